package dev.pagestore.concurrency;

/** How much Lincheck explores. */
final class Effort {
  /** The system property that asks for more than the ordinary build has time for. */
  static final String THOROUGH = "lincheck.thorough";

  /** A run's limit. The first run includes instrumenting the classes, slow on a busy machine. */
  static final long PATIENCE_MILLIS = 180_000;

  private Effort() {}

  static <T> T pick(T quick, T thorough) {
    return Boolean.getBoolean(THOROUGH) ? thorough : quick;
  }
}

package dev.pagestore.concurrency;

/** A failure that a test throws on purpose. */
final class Injected extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Whether it has reached {@code onError}. */
  volatile boolean reported;

  Injected(String where) {
    super(where, null, true, false);
  }
}

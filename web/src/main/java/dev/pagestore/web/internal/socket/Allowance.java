package dev.pagestore.web.internal.socket;

/** A token bucket of messages, for one thread at a time. */
final class Allowance {
  private static final long NANOS_EACH = 1_000_000_000L / Limits.MESSAGES_PER_SECOND;
  private static final long MOST = NANOS_EACH * Limits.MESSAGES_AT_ONCE;

  private long saved = MOST;
  private long last;

  Allowance(long nowNanos) {
    this.last = nowNanos;
  }

  boolean spend(long nowNanos) {
    saved = Math.min(MOST, saved + (nowNanos - last)) - NANOS_EACH;
    last = nowNanos;
    return saved >= 0;
  }
}

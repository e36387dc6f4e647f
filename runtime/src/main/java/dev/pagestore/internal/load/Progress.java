package dev.pagestore.internal.load;

import dev.pagestore.internal.run.Attempt;
import dev.pagestore.internal.run.Inputs;
import org.jspecify.annotations.Nullable;

/**
 * Where one loader of one store stands.
 *
 * @param attempt its run, while it is {@code RUNNING}
 * @param tried the inputs of that run, or of the one that {@code FAILED}
 * @param landed the inputs of the result that the store has; null if it is to load again
 * @param error its last failure, kept until it next succeeds
 * @param result a source's result, kept as long as {@code landed}
 * @param stamp tells a source's latest result from the others, and outlives it
 */
record Progress(
    Status status,
    @Nullable Attempt attempt,
    @Nullable Inputs tried,
    @Nullable Inputs landed,
    @Nullable Throwable error,
    @Nullable Object result,
    long stamp) {
  static final Progress NONE = new Progress(Status.IDLE, null, null, null, null, null, 0);

  enum Status {
    IDLE,
    /** Options or sources are loading first. */
    WAITING,
    RUNNING,
    /** An input is invalid, on a page that loads on change. */
    PARKED,
    /** It, or a loader that it depends on, failed when it was last loaded. */
    FAILED
  }

  boolean isBusy() {
    return status == Status.WAITING || status == Status.RUNNING;
  }

  /** Without any run. */
  Progress at(Status value) {
    return value == status && tried == null
        ? this
        : new Progress(value, null, null, landed, error, result, stamp);
  }

  Progress running(Attempt run, Inputs inputs) {
    return new Progress(Status.RUNNING, run, inputs, landed, error, result, stamp);
  }

  Progress withoutResult() {
    return landed == null ? this : new Progress(status, attempt, tried, null, error, null, stamp);
  }

  Progress withoutError() {
    return error == null ? this : new Progress(status, attempt, tried, landed, null, result, stamp);
  }

  Progress succeeded(@Nullable Object kept) {
    return new Progress(Status.IDLE, null, null, tried, null, kept, stamp + 1);
  }

  Progress failed(Throwable cause) {
    return new Progress(Status.FAILED, null, tried, null, cause, null, stamp);
  }
}

package dev.pagestore.internal.cache;

import dev.pagestore.internal.change.Failures;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Works with users' stages. */
public final class Stages {
  private Stages() {}

  /** A plain future that follows the stage. The stage's own {@code copy} may cancel its source. */
  static CompletableFuture<@Nullable Object> copy(
      CompletionStage<?> stage, UnaryOperator<Throwable> onFailure) {
    CompletableFuture<@Nullable Object> copy = new CompletableFuture<>();
    stage.whenComplete(
        (value, failure) -> {
          if (failure == null) {
            copy.complete(value);
          } else {
            copy.completeExceptionally(onFailure.apply(Failures.unwrap(failure)));
          }
        });
    return copy;
  }

  /**
   * The flag interrupts no thread of a CompletableFuture, but has HttpClient abort its exchange.
   */
  public static void cancel(CompletionStage<?> stage) {
    try {
      (stage instanceof Future<?> future ? future : stage.toCompletableFuture()).cancel(true);
    } catch (UnsupportedOperationException readOnly) {
      // A stage that cannot be cancelled runs on, and its result is ignored.
    }
  }
}

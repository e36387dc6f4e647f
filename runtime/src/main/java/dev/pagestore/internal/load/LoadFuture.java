package dev.pagestore.internal.load;

import dev.pagestore.internal.run.Attempt;
import dev.pagestore.internal.store.Frame;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The future of a load. It throws rather than wait where the load cannot end. */
final class LoadFuture<T extends @Nullable Object> extends CompletableFuture<T> {
  private final Frame frame;

  LoadFuture(Frame frame) {
    this.frame = frame;
  }

  @Override
  public <U extends @Nullable Object> CompletableFuture<U> newIncompleteFuture() {
    return new LoadFuture<>(frame);
  }

  @Override
  public T join() {
    requireAbleToEnd();
    return super.join();
  }

  @Override
  public T get() throws InterruptedException, ExecutionException {
    requireAbleToEnd();
    return super.get();
  }

  @Override
  public T get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    requireAbleToEnd();
    return super.get(timeout, unit);
  }

  private void requireAbleToEnd() {
    if (isDone()) {
      return;
    }
    if (frame.scope.openHere() != null) {
      throw new IllegalStateException(
          frame.about(
              "cannot wait for a load inside a change (a hook, patch or action): it could only end"
                  + " after the change has. Use thenRun, or wait outside."));
    }
    if (frame.scope.authorHere() instanceof Attempt attempt && attempt.home() == frame.owner) {
      throw new IllegalStateException(
          frame.about(attempt.loader + " cannot wait for its own load."));
    }
  }
}

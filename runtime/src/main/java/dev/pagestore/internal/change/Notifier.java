package dev.pagestore.internal.change;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Delivers notices in commit order and outside the lock. One thread at a time delivers; a change
 * that commits meanwhile leaves its notices to that thread.
 */
final class Notifier {
  private final @Nullable Executor executor;
  private final Consumer<Throwable> onRefusal;
  private final Queue<Notice> queue = new ConcurrentLinkedQueue<>();
  private final AtomicInteger undelivered = new AtomicInteger();

  Notifier(@Nullable Executor executor, Consumer<Throwable> onRefusal) {
    this.executor = executor;
    this.onRefusal = onRefusal;
  }

  /** Called under the lock. Returns what the caller must {@link #deliver}, if it is to. */
  @Nullable Notice post(@Nullable Notice notice) {
    if (notice == null) {
      return null;
    }
    // At zero nobody is delivering, and only the holder of the lock counts up.
    if (undelivered.get() == 0) {
      undelivered.setRelease(1);
      return notice;
    }
    queue.add(notice);
    return undelivered.getAndIncrement() == 0 ? queue.remove() : null;
  }

  void deliver(@Nullable Notice claimed) {
    if (executor == null) {
      drain(claimed, Long.MAX_VALUE);
    } else {
      handTo(executor, claimed);
    }
  }

  private void handTo(Executor executor, @Nullable Notice claimed) {
    Notice first = claimed;
    while (first != null) {
      Notice batch = first;
      AtomicReference<@Nullable Thread> caller = new AtomicReference<>(Thread.currentThread());
      try {
        executor.execute(() -> drainOnExecutor(batch, caller.get() == Thread.currentThread()));
        return;
      } catch (RuntimeException | Error refusal) {
        onRefusal.accept(
            new RejectedExecutionException(
                batch.source() + ": the notifyOn executor refused a change; subscribers missed it.",
                refusal));
        first = advance();
      } finally {
        caller.set(null);
      }
    }
  }

  /**
   * Takes only what is already waiting, so that a busy writer cannot occupy a UI thread. If the
   * executor ran the task on the spot, handing the rest back to it would only deepen the stack.
   */
  private void drainOnExecutor(Notice first, boolean onTheSpot) {
    deliver(drain(first, onTheSpot ? Long.MAX_VALUE : undelivered.get()));
  }

  /** Returns the next notice if the limit came first. */
  private @Nullable Notice drain(@Nullable Notice first, long most) {
    Notice notice = first;
    for (long told = 0; notice != null && told < most; told++) {
      tell(notice);
      notice = advance();
    }
    return notice;
  }

  private @Nullable Notice advance() {
    return undelivered.decrementAndGet() == 0 ? null : queue.remove();
  }

  private static void tell(Notice first) {
    for (Notice notice = first; notice != null; notice = notice.next) {
      notice.deliver();
    }
  }
}

package dev.pagestore.internal.load;

import dev.pagestore.internal.change.Cell;
import dev.pagestore.internal.change.Effect;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.Loader;
import dev.pagestore.internal.store.Frame;
import dev.pagestore.internal.store.Invocation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Those who wait for a store's loading to end, or for one loader. */
final class Waiters {
  /** Its future is cancelled if the change that made it is rolled back. */
  private static final class Waiter<T extends @Nullable Object> extends Effect {
    final LoadFuture<T> future;
    final T result;
    final @Nullable Invocation call;
    final @Nullable Loader target;

    /** The stamp of the target's result when it began to wait. */
    final long stamp;

    Waiter(
        LoadFuture<T> future,
        T result,
        @Nullable Invocation call,
        @Nullable Loader target,
        long stamp) {
      super(Phase.REPORT);
      this.future = future;
      this.result = result;
      this.call = call;
      this.target = target;
      this.stamp = stamp;
    }

    @Override
    protected void rolledBack(Throwable cause) {
      future.cancel(false);
    }

    /** The call first, so that whoever joins the future finds its callbacks done. */
    void end(@Nullable Throwable failure) {
      if (call != null) {
        call.end(null, failure);
      }
      if (failure == null) {
        future.complete(result);
      } else {
        future.completeExceptionally(failure);
      }
    }
  }

  private record Entry(Waiter<?> waiter, @Nullable Entry older) {}

  private final Frame frame;
  private final Board board;
  private final Cell<@Nullable Entry> forPage;
  private final Cell<@Nullable Entry> forOne;

  /** The last change in which somebody began to wait. Used under the lock. */
  private long lastJoined;

  Waiters(Board board) {
    this.frame = board.frame;
    this.board = board;
    this.forPage = new Cell<>(frame.owner, null);
    this.forOne = new Cell<>(frame.owner, null);
  }

  /** A future of the given result. Without a target, it waits for all loading to end. */
  <T extends @Nullable Object> CompletableFuture<T> add(
      Transaction change, T result, @Nullable Invocation call, @Nullable Loader target) {
    long stamp = target == null ? 0 : board.of(target).stamp();
    Waiter<T> waiter = new Waiter<>(new LoadFuture<>(frame), result, call, target, stamp);
    Cell<@Nullable Entry> newest = target == null ? forPage : forOne;
    change.write(newest, new Entry(waiter, newest.read()));
    change.add(frame.owner, waiter);
    lastJoined = change.number;
    return waiter.future;
  }

  boolean joinedIn(Transaction change) {
    return lastJoined == change.number;
  }

  boolean await(Loader loader) {
    return oldestFirst(forOne).stream().anyMatch(waiter -> waiter.target == loader);
  }

  private static Deque<Waiter<?>> oldestFirst(Cell<@Nullable Entry> newest) {
    Deque<Waiter<?>> all = new ArrayDeque<>(2);
    for (Entry entry = newest.read(); entry != null; entry = entry.older()) {
      all.addFirst(entry.waiter());
    }
    return all;
  }

  /**
   * Ends the waits for loaders that are done. A chart whose source is polled may never be, so its
   * second result will do: that run began after the wait did.
   *
   * @param otherwise the failure of those whose loader did not fail
   */
  void endFinished(Transaction change, Holdback holdback, @Nullable Throwable otherwise) {
    if (forOne.read() == null) {
      return;
    }
    Entry rest = null;
    for (Waiter<?> waiter : oldestFirst(forOne)) {
      Loader target = Objects.requireNonNull(waiter.target);
      Progress now = board.of(target);
      if (now.isBusy() && !(target.loadsCharts() && now.stamp() > waiter.stamp + 1)) {
        rest = new Entry(waiter, rest);
      } else {
        Throwable failure = now.status() == Progress.Status.FAILED ? now.error() : otherwise;
        afterCommit(change, holdback, () -> waiter.end(failure));
      }
    }
    change.write(forOne, rest);
  }

  /** Ends all that are left, oldest first. */
  void endAll(Transaction change, Holdback holdback, @Nullable Throwable failure) {
    end(change, forOne, holdback, failure);
    end(change, forPage, holdback, failure);
  }

  private void end(
      Transaction change,
      Cell<@Nullable Entry> newest,
      Holdback holdback,
      @Nullable Throwable failure) {
    if (newest.read() != null) {
      Deque<Waiter<?>> all = oldestFirst(newest);
      change.write(newest, null);
      afterCommit(change, holdback, () -> all.forEach(waiter -> waiter.end(failure)));
    }
  }

  private void afterCommit(Transaction change, Holdback holdback, Runnable task) {
    change.onCommit(Effect.Phase.RELEASE, frame.owner, () -> holdback.afterwards(task));
  }

  void cancel(Transaction change) {
    if (forPage.read() != null || forOne.read() != null) {
      endAll(
          change,
          new Holdback(),
          new CancellationException(frame.about("the load was cancelled.")));
    }
  }
}

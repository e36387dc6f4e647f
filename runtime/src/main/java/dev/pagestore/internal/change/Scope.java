package dev.pagestore.internal.change;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The lock, commit order and notification queue of cells that change together. */
public final class Scope {
  /** The body of a change. */
  public interface Work<T extends @Nullable Object> {
    T run(Transaction change) throws Throwable;
  }

  /** The body of a change without a result. */
  public interface Step extends Work<@Nullable Void> {
    void take(Transaction change) throws Throwable;

    @Override
    default @Nullable Void run(Transaction change) throws Throwable {
      take(change);
      return null;
    }
  }

  private static final int OPTIMISTIC_READS = 64;

  private final ReentrantLock lock = new ReentrantLock();
  private final Notifier notifier;
  private final Consumer<? super Throwable> onError;
  private final Map<Thread, Author> authors = new ConcurrentHashMap<>(1);

  /** How many changes have committed. Moving it commits all of a change's drafts at once. */
  private volatile long version;

  /** Read without the lock only to ask whether it is the reader's own. */
  private @Nullable Transaction open;

  public Scope(@Nullable Executor notifyOn, Consumer<? super Throwable> onError) {
    this.notifier = new Notifier(notifyOn, this::report);
    this.onError = onError;
  }

  public long version() {
    return version;
  }

  void advanceTo(long number) {
    version = number;
  }

  /** The change that the calling thread is inside of. */
  public @Nullable Transaction openHere() {
    Transaction change = open;
    return change != null && change.thread == Thread.currentThread() ? change : null;
  }

  /** Whether the calling thread is inside a change that has committed, and so cannot write. */
  public boolean isReadOnly() {
    Transaction change = openHere();
    return change != null && change.committed;
  }

  public void change(String name, Step step) {
    compute(name, step);
  }

  /** Runs the work as a change of its own, or as an all-or-nothing part of the open one. */
  public <T extends @Nullable Object> T compute(String name, Work<T> work) {
    Transaction outer = openHere();
    if (outer != null) {
      return nested(outer, work);
    }
    Author author = authorHere();
    Transaction change = null;
    Notice claimed = null;
    lock.lock();
    try {
      change = new Transaction(this, name, author);
      open = change;
      T result = work.run(change);
      claimed = notifier.post(change.commit());
      return result;
    } catch (Throwable failure) {
      if (change != null) {
        change.rollBack(failure);
      }
      throw Failures.rethrow(failure);
    } finally {
      open = null;
      lock.unlock();
      if (change != null) {
        conclude(change, claimed);
      }
    }
  }

  private static <T extends @Nullable Object> T nested(Transaction change, Work<T> work) {
    if (change.committed) {
      throw new IllegalStateException("An onCommit listener cannot write. Use subscribe for that.");
    }
    Transaction.Savepoint before = change.savepoint();
    try {
      return work.run(change);
    } catch (Throwable failure) {
      change.rollBack(before, failure);
      throw Failures.rethrow(failure);
    }
  }

  private void conclude(Transaction change, @Nullable Notice claimed) {
    if (change.author == null) {
      runEffects(change.effects, claimed);
    } else {
      // What subscribers do on an author's thread is not that author's doing.
      runAs(null, () -> runEffects(change.effects, claimed));
    }
  }

  private void runEffects(@Nullable Effects effects, @Nullable Notice claimed) {
    if (effects != null) {
      effects.run(Effect.Phase.CANCEL, this);
    }
    notifier.deliver(claimed);
    if (effects != null) {
      effects.run(Effect.Phase.REPORT, this);
      effects.run(Effect.Phase.RELEASE, this);
      effects.run(Effect.Phase.START, this);
      effects.release();
    }
  }

  /** Reads several cells as of one commit. The read may run more than once. */
  public <T extends @Nullable Object> T consistently(Supplier<T> read) {
    for (int tries = 0; tries < OPTIMISTIC_READS; tries++) {
      long before = version;
      T result = read.get();
      if (version == before) {
        return result;
      }
    }
    return exclusively(read);
  }

  /** Runs a task that writes no cell while no other thread is inside a change. */
  public <T extends @Nullable Object> T exclusively(Supplier<T> task) {
    lock.lock();
    try {
      return task.get();
    } finally {
      lock.unlock();
    }
  }

  public @Nullable Author authorHere() {
    return authors.isEmpty() ? null : authors.get(Thread.currentThread());
  }

  /** Runs the task with the calling thread counted as the given author's, or as nobody's. */
  public void runAs(@Nullable Author author, Runnable task) {
    Author outer = mark(author);
    try {
      task.run();
    } finally {
      mark(outer);
    }
  }

  private @Nullable Author mark(@Nullable Author author) {
    Thread thread = Thread.currentThread();
    return author == null ? authors.remove(thread) : authors.put(thread, author);
  }

  /** Runs a task that must be no part of whatever change or author the thread is in. */
  public void apart(Runnable task) {
    Transaction change = openHere();
    if (change == null) {
      runAs(null, task);
    } else {
      change.onEnd(Effect.Phase.REPORT, task);
    }
  }

  /** Runs a callback whose failure has no caller to go to. */
  public void guard(Runnable callback) {
    try {
      callback.run();
    } catch (Throwable failure) {
      report(failure);
    }
  }

  /** Passes a failure to {@code onError}, outside the lock. */
  public void report(Throwable failure) {
    apart(
        () -> {
          try {
            onError.accept(failure);
          } catch (Throwable another) {
            Failures.log(failure);
            Failures.log(another);
          }
        });
  }
}

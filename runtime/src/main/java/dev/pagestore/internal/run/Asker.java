package dev.pagestore.internal.run;

import dev.pagestore.internal.change.Failures;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Whoever asked for a load. Its loaders and hooks run as them, on whatever thread. */
public final class Asker {
  private final String page;
  private final @Nullable Executor context;
  private final boolean lendsClassLoader;
  private final @Nullable ClassLoader classLoader;

  /** The calling thread, as it is now. */
  public Asker(String page, RunSettings settings) {
    Supplier<? extends Executor> capture = settings.carryContext();
    this.page = page;
    this.context =
        capture == null
            ? null
            : Objects.requireNonNull(
                capture.get(), () -> page + ": the supplier given to carryContext returned null.");
    // What class loader another executor's threads have is that executor's business.
    this.lendsClassLoader = settings.executor() == null;
    this.classLoader = lendsClassLoader ? Thread.currentThread().getContextClassLoader() : null;
  }

  /** Runs the task now, on this thread, and throws what it throws. */
  public void run(Runnable task) {
    if (!lendsClassLoader) {
      runInContext(task);
      return;
    }
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    if (own == classLoader) {
      runInContext(task);
      return;
    }
    boolean lent = lend(thread, classLoader);
    try {
      runInContext(task);
    } finally {
      if (lent) {
        thread.setContextClassLoader(own);
      }
    }
  }

  private static boolean lend(Thread thread, @Nullable ClassLoader loader) {
    try {
      thread.setContextClassLoader(loader);
      return true;
    } catch (SecurityException fixed) {
      // Some of the JDK's own threads, on which a stage may end, keep theirs.
      return false;
    }
  }

  private void runInContext(Runnable task) {
    if (context == null) {
      task.run();
      return;
    }
    Errand errand = new Errand(task);
    try {
      context.execute(errand);
    } finally {
      errand.open = false;
    }
    if (errand.failure != null) {
      throw Failures.rethrow(errand.failure);
    }
    if (!errand.done) {
      throw new IllegalStateException(
          page
              + ": the executor from carryContext must run a task at once, on the calling thread.");
    }
  }

  /** Runs once, and only on the spot: a hook on another thread would be outside its change. */
  private static final class Errand implements Runnable {
    private final Thread thread = Thread.currentThread();
    private final Runnable task;
    boolean open = true;
    boolean done;
    @Nullable Throwable failure;

    Errand(Runnable task) {
      this.task = task;
    }

    @Override
    public void run() {
      if (Thread.currentThread() == thread && open && !done) {
        done = true;
        try {
          task.run();
        } catch (Throwable thrown) {
          failure = thrown;
        }
      }
    }
  }
}

package dev.pagestore.internal.run;

import java.security.AccessController;
import java.security.PrivilegedAction;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * The default executor: daemon threads that end when idle. It is shared so that a thousand stores
 * do not mean a thousand pools, and between tasks it holds nothing of any store or application.
 */
final class LoaderPool {
  private static final int THREADS = 64;
  private static final int MAX_THREADS = 256;
  private static final int IDLE_SECONDS = 10;
  private static final int PATIENCE_MILLIS = 250;
  private static final int FIRST_JDK_WITHOUT_ACCESS_CONTROL = 24;

  static final LoaderPool SHARED = new LoaderPool();

  private final ThreadPoolExecutor pool =
      new ThreadPoolExecutor(
          THREADS,
          THREADS,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          LoaderPool::newThread);

  /** Not the JDK's timer, whose thread keeps the class loader of whoever used it first. */
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(1, LoaderPool::newThread);

  private int abandoned;

  private LoaderPool() {
    pool.allowCoreThreadTimeOut(true);
    // With an unbounded queue only the core size counts; this is room for it to grow.
    pool.setMaximumPoolSize(MAX_THREADS);
    timer.setRemoveOnCancelPolicy(true);
    timer.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
    timer.allowCoreThreadTimeOut(true);
  }

  /** A thread otherwise inherits the class loaders of all the code on its maker's stack. */
  @SuppressWarnings("removal")
  private static Thread newThread(Runnable task) {
    PrivilegedAction<Thread> make = () -> new Thread(null, task, "pagestore-loader", 0, false);
    Thread thread =
        Runtime.version().feature() < FIRST_JDK_WITHOUT_ACCESS_CONTROL
            ? AccessController.doPrivileged(make)
            : make.run();
    thread.setContextClassLoader(null);
    thread.setDaemon(true);
    return thread;
  }

  void execute(Runnable task) {
    pool.execute(task);
  }

  /** The task gets a thread of its own, since the pool may be full of hung loaders. */
  Future<?> after(Duration delay, Runnable task) {
    return timer.schedule(
        () -> newThread(task).start(), TimeUnit.NANOSECONDS.convert(delay), TimeUnit.NANOSECONDS);
  }

  /** Runs a task that may block for good, and waits for it only briefly. */
  static void aside(Runnable task) {
    Thread thread = newThread(task);
    thread.start();
    try {
      thread.join(PATIENCE_MILLIS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Makes up for threads still inside superseded loaders, so that those hold no newer one up. */
  synchronized void countAbandoned(int more) {
    abandoned += more;
    pool.setCorePoolSize(Math.min(MAX_THREADS, THREADS + abandoned));
  }
}

package dev.pagestore.spring;

import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** What a request's thread had bound, for the threads that work for it later. */
final class CarriedContext {
  private CarriedContext() {}

  static Executor capture(@Nullable ClassLoader classes, List<Addition> additions) {
    Executor all = task -> runWith(classes, task);
    for (Addition addition : additions) {
      Executor outer = all;
      Executor inner = addition.capture();
      all = task -> outer.execute(() -> inner.execute(task));
    }
    return all;
  }

  /** A pooled thread may date from before a DevTools restart, and would find the old classes. */
  private static void runWith(@Nullable ClassLoader classes, Runnable task) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(classes);
    try {
      task.run();
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}

package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.Change;
import dev.pagestore.PageStore;
import dev.pagestore.StoreOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/** A hand-cranked executor, and a record of what reached onError. */
final class Rig implements Executor {
  final List<Runnable> tasks = new ArrayList<>();
  final List<Throwable> errors = new CopyOnWriteArrayList<>();

  @Override
  public void execute(Runnable task) {
    tasks.add(task);
  }

  StoreOptions.Builder builder() {
    return StoreOptions.builder().executor(this).onError(errors::add);
  }

  StoreOptions options() {
    return builder().build();
  }

  void run(int index) {
    tasks.remove(index).run();
  }

  void runAll() {
    while (!tasks.isEmpty()) {
      run(0);
    }
  }

  static List<Change> changesOf(PageStore store) {
    List<Change> changes = new CopyOnWriteArrayList<>();
    store.subscribe(changes::add);
    return changes;
  }

  static Throwable failureOf(CompletableFuture<?> future) {
    assertThat(future.isCompletedExceptionally()).isTrue();
    return assertThrows(ExecutionException.class, future::get).getCause();
  }

  static void assertSucceeded(CompletableFuture<?> future) {
    assertThat(future.isDone()).isTrue();
    future.join();
  }

  /** The message and those of the notes attached to it. */
  static String story(Throwable failure) {
    return failure.getMessage() + Arrays.toString(failure.getSuppressed());
  }

  static <T> T onAnotherThread(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> new Thread(task).start()).join();
  }

  static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}

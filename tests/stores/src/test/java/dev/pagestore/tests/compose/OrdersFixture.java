package dev.pagestore.tests.compose;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.testing.TestBench;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/** A store of {@link OrdersPage} whose loaders run when the test says. */
abstract class OrdersFixture {
  final TestBench bench = new TestBench();
  final OrdersPage page = new OrdersPage();
  final OrdersPageStore store = new OrdersPageStore(page, bench.options());

  /** The loaders that run because of the deed. */
  List<String> runsOf(Runnable deed) {
    page.runs.clear();
    deed.run();
    bench.runLoads();
    return List.copyOf(page.runs);
  }

  void load() {
    runsOf(store::loadData);
  }

  static Throwable failureOf(CompletableFuture<?> future) {
    assertThat(future.isCompletedExceptionally()).isTrue();
    return assertThrows(ExecutionException.class, future::get).getCause();
  }

  static boolean succeeded(CompletableFuture<?> future) {
    return future.isDone() && !future.isCompletedExceptionally();
  }
}

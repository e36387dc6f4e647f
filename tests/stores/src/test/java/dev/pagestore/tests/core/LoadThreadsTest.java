package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.StoreOptions;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class LoadThreadsTest extends SalesFixture {
  @Test
  void supersededLoadersAreNotInterruptedAndHoldTheNewestUpNoMoreThanThePoolIsLarge() {
    CountDownLatch release = new CountDownLatch(1);
    Semaphore started = new Semaphore(0);
    CountDownLatch finished = new CountDownLatch(80);
    page.loader =
        (filters, s, cache, context) -> {
          if (filters.limit() > 0) {
            started.release();
            release.await();
            finished.countDown();
          }
          return SalesPage.done(filters.limit() + " daemon " + Thread.currentThread().isDaemon());
        };
    var pooled = new SalesPageStore(page);
    for (int limit = 80; limit > 0; limit--) {
      pooled.setLimitFilter(limit);
      pooled.loadData();
      started.acquireUninterruptibly();
    }
    pooled.setLimitFilter(0);
    pooled.loadData().join();
    release.countDown();
    Rig.await(finished);
    assertThat(pooled.getNoteChartData()).isEqualTo("0 daemon true");
  }

  @Test
  void aLoaderThatOverrunsItsTimeFailsAndIsCancelled() {
    CompletableFuture<SalesPage.Charts> never = new CompletableFuture<>();
    page.loader = (filters, s, cache, context) -> never;
    var limited =
        new SalesPageStore(
            page,
            rig.builder().executor(Runnable::run).loadTimeout(Duration.ofMillis(200)).build());
    Throwable failure =
        assertThrows(CompletionException.class, limited.loadData()::join).getCause();
    assertThat(failure).isInstanceOf(TimeoutException.class);
    assertThat(failure).hasMessageThat().startsWith("salesPage: the loader of");
    assertThat(limited.isDataLoading()).isFalse();
    assertThat(takeErrors()).containsExactly(failure);
    assertThat(never.isCancelled() || page.loaded.isEmpty()).isTrue();
  }

  @Test
  void aTimeOutMustBePositive() {
    assertThrows(
        IllegalArgumentException.class, () -> StoreOptions.builder().loadTimeout(Duration.ZERO));
  }

  @Test
  void aSubscriberMayWaitForALoad() {
    var pooled = new SalesPageStore(page);
    pooled.regionFilter().subscribe(region -> pooled.loadChanged().join());
    pooled.patch(
        () -> {
          pooled.setRegionFilter("north");
          pooled.loadData();
        });
    assertThat(pooled.getNoteChartData()).isEqualTo("north");
    assertThat(page.loaded).hasSize(1);
  }
}

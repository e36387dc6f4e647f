package dev.pagestore.manual.examples;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.pagestore.RequestCache;
import dev.pagestore.StoreOptions;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CaffeineRecipeTest {
  @Page(title = "Rates")
  static class Rates {
    record Charts(@Chart(title = "Rate") String rate) {}

    private final Callable<CompletionStage<String>> first;
    private final AtomicInteger requests = new AtomicInteger();

    /** Every request but the first succeeds at once. */
    Rates(Callable<CompletionStage<String>> first) {
      this.first = first;
    }

    @LoadData("rate")
    CompletionStage<String> rate(RequestCache cache) {
      return cache.get(
          "rate", () -> requests.incrementAndGet() == 1 ? first.call() : completedFuture("again"));
    }
  }

  private final StoreOptions.Builder options = recipe().toBuilder().onError(failure -> {});
  private final CountDownLatch released = new CountDownLatch(1);

  private static StoreOptions recipe() {
    AsyncCache<Object, Object> caffeine =
        Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofMinutes(5))
            .buildAsync();
    StoreOptions options =
        StoreOptions.builder()
            .requestCache(new CaffeineCache(caffeine))
            .loadTimeout(Duration.ofSeconds(30))
            .build();
    return options;
  }

  @AfterEach
  void release() {
    released.countDown();
  }

  private CaffeineRecipeTest_RatesStore storeOf(Rates page) {
    return new CaffeineRecipeTest_RatesStore(page, options.build());
  }

  private static Throwable failureOf(CompletableFuture<?> load) {
    return assertThrows(CompletionException.class, load::join).getCause();
  }

  @Test
  void twoStoresShareOneRequestUntilTheCacheIsCleared() {
    CompletableFuture<String> answer = new CompletableFuture<>();
    Rates page = new Rates(() -> answer);
    try (var one = storeOf(page);
        var other = storeOf(page)) {
      var both = CompletableFuture.allOf(one.loadData(), other.loadData());
      answer.complete("first");
      both.join();
      assertThat(other.getRateChartData()).isEqualTo("first");
      assertThat(page.requests.get()).isEqualTo(1);

      one.getRequestCache().clear();
      other.loadData().join();
      assertThat(other.getRateChartData()).isEqualTo("again");
    }
  }

  @Test
  void aFailedStageIsNotKept() {
    IOException failure = new IOException("No rates.");
    try (var store = storeOf(new Rates(() -> failedFuture(failure)))) {
      assertThat(failureOf(store.loadData())).isSameInstanceAs(failure);
      store.loadData().join();
      assertThat(store.getRateChartData()).isEqualTo("again");
    }
  }

  @Test
  void aCheckedExceptionFailsTheLoadAsItselfAndIsNotKept() {
    IOException failure = new IOException("No rates.");
    Rates page =
        new Rates(
            () -> {
              throw failure;
            });
    try (var store = storeOf(page)) {
      assertThat(failureOf(store.loadData())).isSameInstanceAs(failure);
      store.loadData().join();
      assertThat(store.getRateChartData()).isEqualTo("again");
    }
  }

  @Test
  void aRequestThatBlocksPastTheTimeOutDoesNotCatchTheNextLoad() {
    assertRecoversFromTimeOut(
        new Rates(
            () -> {
              released.await();
              return completedFuture("late");
            }));
  }

  @Test
  void norDoesAStageThatNeverEnds() {
    assertRecoversFromTimeOut(new Rates(CompletableFuture::new));
  }

  private void assertRecoversFromTimeOut(Rates page) {
    options.loadTimeout(Duration.ofMillis(100));
    try (var store = storeOf(page)) {
      assertThat(failureOf(store.loadData())).isInstanceOf(TimeoutException.class);
      // On a busy machine a sound load may time out too, but not every time.
      while (store.getRateChartData() == null && !Thread.currentThread().isInterrupted()) {
        store.loadData().exceptionally(late -> null).join();
      }
      assertThat(store.getRateChartData()).isEqualTo("again");
    }
  }

  @Test
  void aRequestMayUseTheCacheItself() {
    RequestCache cache = new CaffeineCache(Caffeine.newBuilder().buildAsync());

    // These keys have one hash code, which a synchronous cache would call a recursive update.
    assertThat(cache.<Integer>get("Aa", () -> 1 + cache.<Integer>get("BB", () -> 1))).isEqualTo(2);
  }
}

package dev.pagestore.tests.outside;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.RequestCache;
import dev.pagestore.StoreOptions;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** No cache of somebody else's making can wedge a store. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ForeignCacheTest {
  /** As with Caffeine, a request holds its key, and a failed stage is a value like any other. */
  private static class PlainCache implements RequestCache {
    private final Map<Object, Object> values = new ConcurrentHashMap<>();

    @Override
    @SuppressWarnings("unchecked")
    public <T> T get(Object key, Callable<T> request) {
      return (T)
          values.computeIfAbsent(
              key,
              unused -> {
                try {
                  return request.call();
                } catch (Exception failure) {
                  throw new CompletionException(failure);
                }
              });
    }

    @Override
    public void invalidate(Object key) {
      values.remove(key);
    }

    @Override
    public void clear() {
      values.clear();
    }
  }

  private static class BrokenCache extends PlainCache {
    @Override
    public void invalidate(Object key) {
      throw new IllegalStateException("The cache is away.");
    }
  }

  private final List<Throwable> errors = new CopyOnWriteArrayList<>();
  private final StoreOptions.Builder options =
      StoreOptions.builder().requestCache(new PlainCache()).onError(errors::add);
  private final CountDownLatch started = new CountDownLatch(1);
  private final CountDownLatch released = new CountDownLatch(1);

  @AfterEach
  void release() {
    released.countDown();
  }

  private CompletionStage<String> hang() throws InterruptedException {
    started.countDown();
    released.await();
    throw new IllegalStateException("Given up.");
  }

  /** On a busy machine, a loader's time can be up before it has started. */
  private void timeOutInTheRequest(RemotePageStore store) {
    var failure = assertThrows(CompletionException.class, store.loadData()::join);
    assertThat(failure).hasCauseThat().isInstanceOf(TimeoutException.class);
    while (started.getCount() > 0) {
      assertThrows(CompletionException.class, store.loadData()::join);
    }
  }

  @Test
  void aRequestThatEndsOnlyWhenItIsCancelledIsCancelledByTheTimeOut() throws Exception {
    var page =
        new RemotePage(
            (id, cache, load) ->
                cache.get(
                    "key",
                    () -> {
                      load.onCancel(released::countDown);
                      return hang();
                    }));
    options.loadTimeout(Duration.ofMillis(100));
    try (var store = new RemotePageStore(page, options.build())) {
      timeOutInTheRequest(store);
      released.await();
      assertThat(store.isDataLoading()).isFalse();
    }
  }

  @Test
  void whileARequestHangsForGoodTheStoreNotifiesResetsAndCloses() {
    var page = new RemotePage((id, cache, load) -> cache.get("key", this::hang));
    options.loadTimeout(Duration.ofMillis(100));
    var store = new RemotePageStore(page, options.build());
    timeOutInTheRequest(store);

    CompletableFuture<Integer> heard = new CompletableFuture<>();
    store.idFilter().subscribe(heard::complete);
    store.setIdFilter(7);
    assertThat(heard.join()).isEqualTo(7);
    store.reset();
    store.close();
    assertThat(store.isClosed()).isTrue();
  }

  @Test
  void aStageThatHasFailedOrFailsLaterIsNotKept() {
    CompletableFuture<String> later = new CompletableFuture<>();
    List<CompletionStage<String>> answers =
        List.of(failedFuture(new IOException("At once.")), later, completedFuture("Third."));
    AtomicInteger asked = new AtomicInteger();
    var page =
        new RemotePage(
            (id, cache, load) -> cache.get("key", () -> answers.get(asked.getAndIncrement())));
    try (var store = new RemotePageStore(page, options.executor(Runnable::run).build())) {
      store.loadData();
      store.loadData();
      later.completeExceptionally(new IOException("Later."));
      assertThat(errors.stream().map(Throwable::getMessage)).containsExactly("At once.", "Later.");

      store.loadData().join();
      store.loadData().join();
      assertThat(store.getAnswerChartData()).isEqualTo("Third.");
      assertThat(asked.get()).isEqualTo(3);
    }
  }

  @Test
  void aStageThatFailsAfterItsLoadWasCancelledIsNotKeptEither() {
    CompletableFuture<String> first = new CompletableFuture<>();
    var page =
        new RemotePage(
            (id, cache, load) -> cache.get("key", () -> id == 0 ? first : completedFuture("New.")));
    try (var store = new RemotePageStore(page, options.executor(Runnable::run).build())) {
      store.loadData();
      store.clearData();
      first.completeExceptionally(new IOException("Nobody waits."));

      store.setIdFilter(1);
      store.loadData().join();
      assertThat(store.getAnswerChartData()).isEqualTo("New.");
      assertThat(errors).isEmpty();
    }
  }

  @Test
  void anInvalidateThatThrowsIsReportedAndHidesNeitherTheFailureNorTheTimeOut() {
    var page =
        new RemotePage(
            (id, cache, load) ->
                cache.get(id, id == 0 ? () -> failedFuture(new IOException("No.")) : this::hang));
    CompletableFuture<Throwable> reported = new CompletableFuture<>();
    options.requestCache(new BrokenCache());
    options.onError(
        failure -> {
          if ("The cache is away.".equals(failure.getMessage())) {
            reported.complete(failure);
          }
        });
    try (var store = new RemotePageStore(page, options.build())) {
      var failure = assertThrows(CompletionException.class, store.loadData()::join);
      assertThat(failure).hasCauseThat().isInstanceOf(IOException.class);
    }
    reported.join();

    try (var store =
        new RemotePageStore(page, options.loadTimeout(Duration.ofMillis(100)).build())) {
      store.setIdFilter(1);
      timeOutInTheRequest(store);
      assertThat(store.isDataLoading()).isFalse();
    }
  }
}

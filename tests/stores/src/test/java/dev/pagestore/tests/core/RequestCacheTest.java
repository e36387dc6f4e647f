package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.RequestCache;
import dev.pagestore.StoreOptions;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class RequestCacheTest extends SalesFixture {
  private final RequestCache cache = RequestCache.bounded(2);
  private final List<String> made = new CopyOnWriteArrayList<>();

  private String get(String key) {
    return cache.get(
        key,
        () -> {
          made.add(key);
          return key;
        });
  }

  @Test
  void theLeastRecentlyUsedEntryGoes() {
    List.of("a", "b", "a", "c", "a", "b").forEach(this::get);
    assertThat(made).containsExactly("a", "b", "c", "b").inOrder();
    assertThrows(IllegalArgumentException.class, () -> RequestCache.bounded(0));
  }

  @Test
  void invalidateAndClearForget() {
    List.of("a", "b").forEach(this::get);
    cache.invalidate("a");
    List.of("a", "b").forEach(this::get);
    cache.clear();
    get("b");
    assertThat(made).containsExactly("a", "b", "a", "b").inOrder();
  }

  @Test
  void aKeyIsComputedOnceHoweverManyAskAndOtherKeysDoNotWait() throws Exception {
    List<Thread> others = new ArrayList<>();
    List<String> answers = new CopyOnWriteArrayList<>();
    cache.get(
        "slow",
        () -> {
          for (int i = 0; i < 4; i++) {
            others.add(new Thread(() -> answers.add(get("slow"))));
            others.get(i).start();
          }
          while (others.stream().anyMatch(other -> other.getState() != Thread.State.WAITING)) {
            Thread.onSpinWait();
          }
          Rig.onAnotherThread(() -> get("a") + get("b") + get("c"));
          return "first";
        });
    for (Thread other : others) {
      other.join();
    }
    assertThat(answers).containsExactly("first", "first", "first", "first");
    assertThat(made).containsExactly("a", "b", "c");
  }

  @Test
  void failuresAndFailedStagesAreNotKept() {
    IOException checked = new IOException();
    assertThat(
            assertThrows(
                CompletionException.class,
                () ->
                    cache.get(
                        "a",
                        () -> {
                          throw checked;
                        })))
        .hasCauseThat()
        .isSameInstanceAs(checked);
    assertThat(
            assertThrows(
                RuntimeException.class,
                () ->
                    cache.get(
                        "a",
                        () -> {
                          throw boom;
                        })))
        .isSameInstanceAs(boom);
    CompletableFuture<String> stage = new CompletableFuture<>();
    CompletableFuture<String> retried =
        cache.get("a", () -> stage).exceptionally(failure -> get("a"));
    stage.completeExceptionally(boom);
    assertThat(retried.getNow(null)).isEqualTo("a");
  }

  @Test
  void aRequestThatAsksForItselfFailsRatherThanHangs() {
    assertThrows(IllegalStateException.class, () -> cache.get("a", () -> get("a")));
  }

  @Test
  void supersedingALoadDoesNotCancelTheCachedStage() {
    CompletableFuture<SalesPage.Charts> answer = new CompletableFuture<>();
    page.loader =
        (filters, s, c, context) ->
            c.get(
                "q",
                () -> {
                  made.add("q");
                  return answer;
                });
    store.loadData();
    rig.runAll();
    CompletableFuture<Void> second = store.loadData();
    rig.runAll();
    answer.complete(SalesPage.charts("shared"));
    Rig.assertSucceeded(second);
    assertThat(made).containsExactly("q");
  }

  @Test
  void aRequestGivenUpByASupersededLoadIsMadeAgainByTheNextOne() {
    CompletableFuture<SalesPage.Charts> doomed = new CompletableFuture<>();
    page.loader =
        (filters, s, c, context) ->
            s.getRequestCache()
                .get("q", () -> page.loaded.size() == 1 ? doomed : SalesPage.done("again"));
    store.loadData();
    rig.runAll();
    CompletableFuture<Void> second = store.loadData();
    rig.runAll();
    doomed.completeExceptionally(new IOException("statement cancelled"));
    Rig.assertSucceeded(second);
    assertThat(store.getNoteChartData()).isEqualTo("again");
  }

  @Test
  void aBlockingRequestGivenUpByASupersededLoadIsMadeAgainToo() throws Exception {
    List<CompletableFuture<Void>> second = new ArrayList<>();
    Thread newer = new Thread(() -> rig.run(0));
    page.loader =
        (filters, s, c, context) ->
            SalesPage.done(
                c.get(
                    "q",
                    () -> {
                      if (page.loaded.size() > 1) {
                        return "again";
                      }
                      second.add(Rig.onAnotherThread(s::loadData));
                      newer.start();
                      while (page.loaded.size() < 2 || newer.getState() != Thread.State.WAITING) {
                        Thread.onSpinWait();
                      }
                      throw new IOException("statement cancelled");
                    }));
    store.loadData();
    rig.run(0);
    newer.join();
    Rig.assertSucceeded(second.get(0));
    assertThat(store.getNoteChartData()).isEqualTo("again");
  }

  @Test
  void aRequestThatHangsPastTheTimeOutIsDroppedAndAnAnsweredOneKept() {
    page.loader =
        (filters, s, c, context) -> {
          c.get("answered", () -> SalesPage.done("kept"));
          return c.get("hung", () -> new CompletableFuture<SalesPage.Charts>());
        };
    var limited =
        new SalesPageStore(
            page,
            rig.builder()
                .executor(Runnable::run)
                .requestCache(cache)
                .loadTimeout(Duration.ofMillis(500))
                .build());
    assertThrows(CompletionException.class, limited.loadData()::join);
    assertThat(takeErrors()).hasSize(1);
    assertThat(cache.<Object>get("answered", () -> "again")).isInstanceOf(CompletableFuture.class);
    assertThat(get("hung")).isEqualTo("hung");
  }

  @Test
  void aCacheInTheOptionsIsSharedAndCanBeReplaced() {
    page.loader =
        (filters, s, c, context) -> SalesPage.done(c.get("a", () -> "made " + page.loaded.size()));
    StoreOptions shared = rig.builder().executor(Runnable::run).requestCache(cache).build();
    new SalesPageStore(page, shared).loadData();
    var other = new SalesPageStore(page, shared);
    other.loadData();
    assertThat(other.getNoteChartData()).isEqualTo("made 1");
    other.setRequestCache(RequestCache.bounded(1));
    other.loadData();
    assertThat(other.getNoteChartData()).isEqualTo("made 3");
  }

  @Test
  void anInterruptedRequestLeavesItsThreadInterrupted() {
    RequestCache interrupted = RequestCache.bounded(1);
    RuntimeException failure =
        assertThrows(
            RuntimeException.class,
            () ->
                interrupted.get(
                    "rows",
                    () -> {
                      throw new InterruptedException();
                    }));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(failure).hasCauseThat().isInstanceOf(InterruptedException.class);
  }
}

package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.FilterOption;
import dev.pagestore.LoadContext;
import dev.pagestore.PageStore;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class LoadTest extends SalesFixture {
  private final List<CompletableFuture<SalesPage.Charts>> stages = new ArrayList<>();
  private final List<LoadContext> contexts = new ArrayList<>();

  private void answerByHand() {
    page.loader =
        (filters, s, cache, context) -> {
          contexts.add(context);
          stages.add(new CompletableFuture<>());
          return stages.get(stages.size() - 1);
        };
  }

  private CompletableFuture<Void> load() {
    CompletableFuture<Void> future = store.loadData();
    rig.runAll();
    return future;
  }

  @Test
  void chartsLandInOneChangeThroughTheirHooksAndThenAfterLoadDataRuns() {
    page.beforeLoad = s -> page.log.add("before load " + s.isDataLoading());
    page.afterNote = s -> page.log.add("note beside " + s.getTotalsChartData());
    page.afterLoad = s -> page.log.add("after load " + s.isDataLoading());
    CompletableFuture<Void> future = store.loadData();
    assertThat(store.getNoteChartData()).isNull();
    assertThat(store.noteChart().isLoading()).isTrue();
    assertThat(future.isDone()).isFalse();
    rig.runAll();
    Rig.assertSucceeded(future);
    assertThat(page.log)
        .containsExactly("before load true", "note beside [south]", "after load false")
        .inOrder();
    assertThat(changes).hasSize(2);
    assertThat(changes.get(0).statusKeys()).containsExactly("totals", "note");
    assertThat(changes.get(0).loadStatusChanged()).isTrue();
    assertThat(changes.get(1).keys()).containsExactly("totals", "note");
    assertThat(changes.get(1).isFromLoad()).isTrue();
    assertThat(store.isDataLoading()).isFalse();
  }

  @Test
  void aSetterLoadsNothingAndALoaderSeesTheFiltersOfItsCall() {
    store.setCityFilter("Oslo");
    assertThat(rig.tasks).isEmpty();
    store.loadData();
    store.setRegionFilter("north");
    rig.runAll();
    assertThat(page.loaded).hasSize(1);
    assertThat(store.getNoteChartData()).isEqualTo("south");
  }

  @Test
  void theNewestLoadWinsAndTheOlderEndsWithIt() {
    answerByHand();
    CompletableFuture<Void> first = load();
    List<String> cancelled = new ArrayList<>();
    contexts.get(0).onCancel(() -> cancelled.add("early"));
    CompletableFuture<Void> second = load();
    contexts.get(0).onCancel(() -> cancelled.add("late"));
    assertThat(cancelled).containsExactly("early", "late");
    assertThat(contexts.stream().map(LoadContext::isCancelled))
        .containsExactly(true, false)
        .inOrder();
    assertThat(stages.get(0).isCancelled()).isTrue();
    assertThat(first.isDone()).isFalse();
    assertThat(store.isDataLoading()).isTrue();
    stages.get(1).complete(SalesPage.charts("second"));
    Rig.assertSucceeded(first);
    Rig.assertSucceeded(second);
    assertThat(store.getNoteChartData()).isEqualTo("second");
    assertThat(contexts.get(1).isCancelled()).isFalse();
  }

  @Test
  void aSupersededLoadThatIsStillQueuedNeverStarts() {
    store.loadData();
    store.setRegionFilter("north");
    load();
    assertThat(page.loaded.stream().map(SalesPage.Filters::region)).containsExactly("north");
  }

  @Test
  void cancellingOnesOwnFutureLeavesTheLoadToTheOthers() {
    store.loadData().cancel(true);
    rig.runAll();
    assertThat(store.getNoteChartData()).isEqualTo("south");
  }

  @Test
  void everyKindOfFailureKeepsTheOldDataAndTheNextSuccessClearsIt() {
    SalesPage.Loader good = page.loader;
    Map<String, SalesPage.Loader> failures =
        Map.of(
            "disk",
                (f, s, c, x) -> {
                  throw new IOException("disk");
                },
            "assertion",
                (f, s, c, x) -> {
                  throw new AssertionError("assertion");
                },
            "stage",
                (f, s, c, x) ->
                    CompletableFuture.<SalesPage.Charts>failedFuture(new IOException("stage"))
                        .thenApply(v -> v),
            "salesPage: the loader of chart \"totals\", chart \"note\" returned null.",
                (f, s, c, x) -> null,
            "salesPage: the loader gave null for chart \"note\".",
                (f, s, c, x) ->
                    CompletableFuture.completedFuture(new SalesPage.Charts(List.of("new"), null)));
    failures.forEach(
        (message, loader) -> {
          page.loader = good;
          Rig.assertSucceeded(load());
          assertThat(store.getLoadError()).isEmpty();
          assertThat(store.noteChart().error()).isEmpty();
          page.loader = loader;
          Throwable failure = Rig.failureOf(load());
          assertThat(failure).hasMessageThat().isEqualTo(message);
          assertThat(Rig.story(failure)).contains("salesPage: in the loader of");
          assertThat(store.getLoadError()).hasValue(failure);
          assertThat(store.noteChart().error()).hasValue(failure);
          assertThat(takeErrors()).containsExactly(failure);
          assertThat(store.isDataLoading()).isFalse();
          assertThat(store.charts()).isEqualTo(SalesPage.charts("south"));
        });
  }

  @Test
  void aHookThatThrowsAsChartsLandFailsTheLoadAndKeepsTheOldData() {
    page.afterNote = this::explode;
    assertThat(Rig.failureOf(load())).isSameInstanceAs(boom);
    page.afterNote = s -> {};
    page.afterLoad = this::explode;
    assertThat(Rig.failureOf(load())).isSameInstanceAs(boom);
    assertThat(store.charts()).isEqualTo(new SalesPage.Charts(null, null));
    assertThat(store.isDataLoading()).isFalse();
    assertThat(takeErrors()).containsExactly(boom, boom);
  }

  @Test
  void aThrowingBeforeLoadDataReachesTheCallerAndStartsNothing() {
    page.beforeLoad = this::explode;
    assertThrows(RuntimeException.class, store::loadData);
    assertThat(store.isDataLoading()).isFalse();
    assertThat(rig.tasks).isEmpty();
  }

  @Test
  void whatBeforeLoadDataSetsIsLoadedOnce() {
    page.afterAny = PageStore::loadData;
    page.beforeLoad = s -> s.setRegionFilter("north");
    Rig.assertSucceeded(load());
    assertThat(page.loaded.stream().map(SalesPage.Filters::region)).containsExactly("north");
  }

  @Test
  void aRefusingExecutorFailsTheLoadByName() {
    var refused = new SalesPageStore(page, rig.builder().executor(task -> explode()).build());
    Throwable failure = Rig.failureOf(refused.loadData());
    assertThat(failure)
        .hasMessageThat()
        .startsWith("salesPage: the executor refused the loader of chart \"totals\"");
    assertThat(refused.isDataLoading()).isFalse();
    assertThat(takeErrors()).containsExactly(failure);
  }

  @Test
  void resettingThreeFiltersWhoseHooksEachLoadLoadsOnce() {
    store.setFilters(new SalesPage.Filters("north", "Oslo", 1, List.of()));
    page.afterAny = PageStore::loadData;
    page.beforeLoad = s -> s.setVisits(s.getVisits() + 1);
    store.initializeDefaults();
    assertThat(rig.tasks).hasSize(1);
    assertThat(store.getVisits()).isEqualTo(1);
  }

  @Test
  void waitingForALoadInsideAChangeThrowsRatherThanHangs() {
    store.patch(
        () -> {
          CompletableFuture<Void> future = store.loadData();
          assertThat(assertThrows(IllegalStateException.class, future::join))
              .hasMessageThat()
              .contains("inside a change");
          assertThrows(IllegalStateException.class, future::get);
          assertThrows(IllegalStateException.class, () -> future.get(1, TimeUnit.DAYS));
          assertThrows(IllegalStateException.class, future.thenRun(() -> {})::join);
          assertThat(rig.tasks).isEmpty();
        });
    assertThat(rig.tasks).hasSize(1);
  }

  @Test
  void clearDataCloseAndRestoreCancelTheLoadUnderWay() {
    answerByHand();
    for (Runnable stop :
        List.<Runnable>of(
            store::clearData, store::reset, () -> store.restore(store.snapshot()), store::close)) {
      CompletableFuture<Void> future = load();
      stop.run();
      assertThat(future.isCancelled()).isTrue();
      assertThat(contexts.get(contexts.size() - 1).isCancelled()).isTrue();
      assertThat(store.isDataLoading()).isFalse();
    }
  }

  @Test
  void aRolledBackSupersedingLeavesTheOlderLoadRunning() {
    answerByHand();
    CompletableFuture<Void> future = load();
    assertThrows(
        RuntimeException.class,
        () ->
            store.patch(
                () -> {
                  store.clearData();
                  store.loadData();
                  explode();
                }));
    assertThat(contexts.get(0).isCancelled()).isFalse();
    stages.get(0).complete(SalesPage.charts("kept"));
    Rig.assertSucceeded(future);
  }

  @Test
  void aStageCompletedInsideAFailingChangeStillLands() {
    answerByHand();
    CompletableFuture<Void> future = load();
    assertThrows(
        RuntimeException.class,
        () ->
            store.patch(
                () -> {
                  stages.get(0).complete(SalesPage.charts("landed"));
                  explode();
                }));
    Rig.assertSucceeded(future);
    assertThat(store.getNoteChartData()).isEqualTo("landed");
  }

  @Test
  void aLoadersOwnWritesStartNoLoadAndLeaveItsResultCurrent() {
    page.afterAny = PageStore::loadData;
    page.loader =
        (filters, s, cache, context) -> {
          s.setCityFilter("Oslo");
          assertThrows(IllegalStateException.class, () -> s.loadData().join());
          return SalesPage.done("once");
        };
    Rig.assertSucceeded(load());
    Rig.assertSucceeded(store.loadChanged());
    assertThat(store.getCityFilter()).isEqualTo("Oslo");
    assertThat(page.loaded).hasSize(1);
  }

  @Test
  void aSupersededLoadersWritesAreDropped() {
    page.loader =
        (filters, s, cache, context) -> {
          Rig.onAnotherThread(
              () -> {
                s.close();
                return null;
              });
          s.setRegionFilter("north");
          s.patch(() -> s.setCityOptions(List.of(FilterOption.of("a", "A"))));
          s.applyQuery("limit=1");
          page.log.add("went on");
          return SalesPage.done("late");
        };
    var before = store.snapshot();
    load();
    assertThat(store.snapshot()).isEqualTo(before);
    assertThat(store.getCityOptions()).isEmpty();
    assertThat(page.log).containsExactly("went on");
  }

  @Test
  void aSubscriberOnALoadersThreadMayStartALoad() {
    store.cityFilter().subscribe(city -> store.loadData());
    page.loader =
        (filters, s, cache, context) -> {
          s.setCityFilter("Oslo");
          return SalesPage.done("city " + filters.city());
        };
    Rig.assertSucceeded(load());
    assertThat(store.getNoteChartData()).isEqualTo("city Oslo");
  }

  @Test
  void aChainOfTwentyFiveLoadsFailsAndShowsTheChain() {
    page.afterNote = PageStore::loadData;
    Throwable failure = Rig.failureOf(load());
    assertThat(failure)
        .hasMessageThat()
        .contains("loadData -> setNoteChartData > loadData -> setNoteChartData > loadData");
    assertThat(page.loaded).hasSize(25);
    assertThat(takeErrors()).containsExactly(failure);
    assertThat(store.isDataLoading()).isFalse();
  }

  @Test
  void aShorterChainIsWaitedForToItsEnd() {
    page.afterLoad =
        s -> {
          if (page.loaded.size() < 25) {
            s.loadData();
          }
        };
    Rig.assertSucceeded(load());
    assertThat(page.loaded).hasSize(25);
  }

  @Test
  void loadChangedRunsOnlyWithoutAResultOrAfterAChange() {
    page.afterLoad = s -> page.log.add("loaded");
    List<Runnable> reasons =
        List.of(
            () -> {},
            () -> store.setVisits(1),
            store::clearData,
            () -> store.setNoteChartData(null),
            () -> store.restore(store.snapshot()));
    for (Runnable reason : reasons) {
      reason.run();
      store.loadChanged();
      assertThat(rig.tasks).hasSize(1);
      rig.runAll();
      changes.clear();
      Rig.assertSucceeded(store.loadChanged());
      assertThat(changes).isEmpty();
    }
    assertThat(page.log).hasSize(reasons.size());
  }

  @Test
  void aDirectExecutorLoadsBeforeTheCallReturns() {
    var direct = new SalesPageStore(page, rig.builder().executor(Runnable::run).build());
    Rig.assertSucceeded(direct.loadData());
    assertThat(direct.getNoteChartData()).isEqualTo("south");
  }
}

package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.FilterOption;
import dev.pagestore.PageStore;
import dev.pagestore.annotations.AfterLoadData;
import dev.pagestore.annotations.AfterSet;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Manifest;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.ValidatorFor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class CascadeTest {
  /** Declares children before parents, so that order of declaration cannot do the work. */
  static class Places {
    record Filters(
        @Filter(label = "Streets") List<String> streets,
        @Filter(label = "City", strict = true) String city,
        @Filter(label = "Country", defaultValue = "no") String country,
        @Filter(label = "Year", defaultValue = "2024") int year) {}

    record Charts(@Chart(title = "Map") String map, @Chart(title = "Trend") String trend) {}

    final List<String> ran = new CopyOnWriteArrayList<>();
    final Set<String> failing = new HashSet<>();
    Consumer<PageStore> afterCity = store -> {};
    Consumer<PageStore> afterLoad = store -> {};

    private String run(String name, Object input) {
      ran.add(name + " " + input);
      if (failing.contains(name)) {
        throw new IllegalStateException(name + " is down");
      }
      return String.valueOf(input);
    }

    @OptionsFor("city")
    List<String> cities(String country) {
      run("cities", country);
      return List.of(country + "1", country + "2", "both");
    }

    @OptionsFor("streets")
    CompletionStage<List<FilterOption<String>>> streets(String city) {
      run("streets", city);
      return CompletableFuture.completedFuture(
          List.of(
              FilterOption.of(city + "a", "A"),
              FilterOption.of(city + "b", "B"),
              FilterOption.of("main", "Main")));
    }

    @LoadData("map")
    String map(List<String> streets) {
      return run("map", streets);
    }

    @LoadData("trend")
    String trend(int year) {
      return run("trend", year);
    }

    @ValidatorFor("year")
    boolean positive(int year) {
      return year > 0;
    }

    @AfterSet("city")
    void afterCity(PageStore store) {
      afterCity.accept(store);
    }

    @AfterLoadData
    void afterLoad(PageStore store) {
      afterLoad.accept(store);
    }
  }

  @Page(title = "Manual")
  static class Manual extends Places {}

  @Page(title = "Live", loadOnChange = true)
  static class Live extends Places {}

  @Manifest(Live.class)
  interface App {}

  private final Rig rig = new Rig();
  private final Manual page = new Manual();
  private final CascadeTest_ManualStore store = new CascadeTest_ManualStore(page, rig.options());
  private final Live livePage = new Live();
  private final CascadeTest_LiveStore live = new CascadeTest_LiveStore(livePage, rig.options());

  private List<String> runsOf(Places of, Runnable trigger) {
    of.ran.clear();
    trigger.run();
    rig.runAll();
    return List.copyOf(of.ran);
  }

  @Test
  void theGraphIsReadable() {
    assertThat(store.getFilterDefinition("city").dependsOn()).containsExactly("country");
    assertThat(store.getFilterDefinition("city").loadsOptions()).isTrue();
    assertThat(store.getFilterDefinition("year").dependsOn()).isEmpty();
    assertThat(store.getChartDefinition("map").dependsOn()).containsExactly("streets");
  }

  @Test
  void optionsLoadParentsFirstAndThenChartsSideBySide() {
    store.loadData();
    assertThat(store.streetsFilter().isLoadingOptions()).isTrue();
    assertThat(store.trendChart().isLoading()).isTrue();
    rig.run(0);
    rig.run(0);
    assertThat(rig.tasks).hasSize(2);
    rig.run(1);
    assertThat(store.getTrendChartData()).isEqualTo("2024");
    assertThat(store.trendChart().isLoading()).isFalse();
    assertThat(store.mapChart().isLoading()).isTrue();
    rig.run(0);
    assertThat(page.ran)
        .containsExactly("cities no", "streets no1", "trend 2024", "map [no1a]")
        .inOrder();
  }

  @Test
  void loadChangedRunsExactlyTheLoadersWhoseInputsDiffer() {
    runsOf(page, store::loadData);
    store.setYearFilter(2020);
    assertThat(runsOf(page, store::loadChanged)).containsExactly("trend 2020");
    store.setCityFilter("no2");
    assertThat(runsOf(page, store::loadChanged)).containsExactly("streets no2", "map []").inOrder();
    assertThat(runsOf(page, store::loadData)).hasSize(4);
  }

  @Test
  void aChildStaysOnlyIfItIsStillOffered() {
    store.applyQuery("city=both&streets=botha&streets=main");
    runsOf(page, store::loadData);
    store.setCountryFilter("se");
    assertThat(runsOf(page, store::loadChanged)).containsExactly("cities se");
    store.setCityFilter("se2");
    runsOf(page, store::loadChanged);
    assertThat(store.getStreetsFilter()).containsExactly("main");
    store.setCountryFilter("dk");
    runsOf(page, store::loadChanged);
    assertThat(store.getCityFilter()).isEqualTo("dk1");
  }

  @Test
  void aLinkRestoresAWholeChainInAnyOrderOfKeys() {
    runsOf(livePage, live::loadData);
    assertThat(runsOf(livePage, () -> live.applyQuery("streets=se2b&country=se&city=se2")))
        .containsExactly("cities se", "streets se2", "map [se2b]")
        .inOrder();
  }

  @Test
  void aLinkThatLeavesChildrenOutGivesThemTheDefaultsOfTheirNewOptions() {
    runsOf(livePage, live::loadData);
    runsOf(livePage, () -> live.applyQuery("country=se"));
    assertThat(live.filters()).isEqualTo(new Places.Filters(List.of("se1a"), "se1", "se", 2024));
  }

  @Test
  void aMultipleChildEmptiedByALinkStaysEmpty() {
    store.applyQuery("streets");
    runsOf(page, store::loadData);
    assertThat(store.getStreetsFilter()).isEmpty();
  }

  @Test
  void noLoaderSeesAValueThatCurrentOptionsDoNotOffer() {
    runsOf(page, store::loadData);
    store.setStreetsFilter(List.of("nowhere", "main"));
    store.setCityFilter("atlantis");
    assertThat(store.isFilterValid("city")).isFalse();
    assertThat(runsOf(page, store::loadChanged))
        .containsExactly("cities no", "streets no1", "map [main]");
  }

  @Test
  void aStrictFilterIsNotJudgedOnOptionsThatAreOutOfDate() {
    runsOf(page, store::loadData);
    store.applyQuery("country=se&city=se2");
    assertThat(store.isFilterValid("city")).isTrue();
  }

  @Test
  void aParentSetWhileItsChildsOptionsLoadHasThemLoadedAgain() {
    store.loadData();
    store.setCountryFilter("se");
    rig.runAll();
    assertThat(page.ran).containsExactly("cities se", "streets se1", "map [se1a]", "trend 2024");
  }

  @Test
  void failedOptionsAreReportedByWhatDependsOnThemAndTheRestGoesOn() {
    page.failing.add("cities");
    CompletableFuture<Void> future = store.loadData();
    rig.runAll();
    Throwable failure = Rig.failureOf(future);
    assertThat(page.ran).containsExactly("cities no", "trend 2024");
    assertThat(store.streetsFilter().optionsError()).hasValue(failure);
    assertThat(store.mapChart().error()).hasValue(failure);
    assertThat(store.trendChart().error()).isEmpty();
    assertThat(rig.errors).containsExactly(failure);
    page.failing.clear();
    assertThat(runsOf(page, store::loadChanged))
        .containsExactly("cities no", "streets no1", "map [no1a]");
    assertThat(store.getLoadError()).isEmpty();
    assertThat(store.mapChart().error()).isEmpty();
  }

  @Test
  void aRunningLoaderIsLeftAloneWhileItsInputsHold() {
    runsOf(page, store::loadData);
    store.setYearFilter(1);
    store.loadChanged();
    Runnable trend = rig.tasks.remove(0);
    store.setStreetsFilter(List.of("main"));
    assertThat(runsOf(page, store::loadChanged)).containsExactly("map [main]");
    assertThat(store.isDataLoading()).isTrue();
    trend.run();
    assertThat(store.getTrendChartData()).isEqualTo("1");
    assertThat(store.isDataLoading()).isFalse();
  }

  @Test
  void loadsThatHooksAskForAsOptionsArriveJoinTheLoad() {
    page.afterCity = PageStore::loadData;
    assertThat(runsOf(page, store::loadData)).hasSize(4);
  }

  @Test
  void hooksThatKeepChangingAParentEndInAnError() {
    page.afterCity = s -> s.setFilter("country", s.getFilter("city"));
    CompletableFuture<Void> future = store.loadData();
    rig.runAll();
    assertThat(Rig.failureOf(future)).hasMessageThat().contains("a chain of 25 loads");
    assertThat(store.isDataLoading()).isFalse();
  }

  @Test
  void hooksThatKeepUndoingARepairEndInAnError() {
    page.afterCity = s -> s.setFilter("city", "atlantis");
    CompletableFuture<Void> future = store.loadData();
    rig.runAll();
    assertThat(Rig.failureOf(future)).hasMessageThat().contains("hooks never settle");
    assertThat(store.isDataLoading()).isFalse();
  }

  @Test
  void aThrowingAfterLoadDataFailsTheLoadButChartsWithOwnLoadersStay() {
    page.afterLoad =
        s -> {
          s.setFilter("year", 1);
          throw new ArithmeticException();
        };
    CompletableFuture<Void> future = store.loadData();
    rig.runAll();
    assertThat(rig.errors).containsExactly(Rig.failureOf(future));
    assertThat(store.getLoadError()).hasValue(rig.errors.get(0));
    assertThat(store.charts()).isEqualTo(new Places.Charts("[no1a]", "2024"));
    assertThat(store.getYearFilter()).isEqualTo(2024);
  }

  @Test
  void eachChangeOfFiltersOnALivePageEndsInOneLoadChanged() {
    runsOf(livePage, live::loadData);
    List<String> calls = new ArrayList<>();
    live.onAction(call -> calls.add(call.name()));
    live.patch(
        () -> {
          live.setYearFilter(1);
          live.setYearFilter(2);
        });
    live.patch(
        () -> {
          live.setYearFilter(3);
          live.setYearFilter(2);
        });
    assertThat(Collections.frequency(calls, "loadChanged")).isEqualTo(1);
    assertThat(runsOf(livePage, () -> {})).containsExactly("trend 2");
  }

  @Test
  void onALivePageALoaderWaitsWhileItsOwnInputIsInvalidButLoadDataDoesNot() {
    runsOf(livePage, live::loadData);
    assertThat(runsOf(livePage, () -> live.setYearFilter(-1))).isEmpty();
    assertThat(live.isDataLoading()).isFalse();
    assertThat(runsOf(livePage, () -> live.setStreetsFilter(List.of("main"))))
        .containsExactly("map [main]");
    assertThat(runsOf(livePage, live::loadData)).contains("trend -1");
  }

  @Test
  void aLinkToALivePageLoadsWhatChangedAndIsValid() {
    var router = new CascadeTest_AppStores(livePage, rig.options()).router();
    assertThat(runsOf(livePage, () -> router.navigate("/live"))).hasSize(4);
    assertThat(runsOf(livePage, () -> router.navigate("/live?year=1"))).containsExactly("trend 1");
    assertThat(runsOf(livePage, () -> router.navigate("/live?year=-1"))).isEmpty();
  }

  @Test
  void aWaitingLoaderRunsOnceNewOptionsMakeItsInputValid() {
    runsOf(livePage, live::loadData);
    assertThat(runsOf(livePage, () -> live.setCityFilter("new"))).isEmpty();
    assertThat(live.isFilterValid("city")).isFalse();
    assertThat(runsOf(livePage, () -> live.setCityOptions(List.of(FilterOption.of("new", "New")))))
        .containsExactly("streets new", "map []");
  }

  @Test
  void restoreStartsNoLoadEvenOnALivePageWhoseHooksAsk() {
    livePage.afterCity = PageStore::loadData;
    var snapshot =
        new CascadeTest_LiveStore.Snapshot(
            new Places.Filters(List.of("x"), "y", "z", 1), new Places.Charts("m", "t"));
    live.restore(snapshot);
    assertThat(rig.tasks).isEmpty();
    assertThat(live.snapshot()).isEqualTo(snapshot);
    assertThat(live.isDataLoading()).isFalse();
  }

  @Test
  void aLoadsFutureWaitsUntilSubscribersHaveHeardOfEveryChart() {
    CompletableFuture<Void> future = store.loadData();
    rig.run(0);
    rig.run(0);
    List<Boolean> doneWhenHeard = new ArrayList<>();
    store
        .mapChart()
        .subscribe(
            map ->
                Rig.onAnotherThread(
                    () -> {
                      rig.run(0);
                      return null;
                    }));
    store.trendChart().subscribe(trend -> doneWhenHeard.add(future.isDone()));
    rig.run(0);
    assertThat(doneWhenHeard).containsExactly(false);
    Rig.assertSucceeded(future);
  }
}

package dev.pagestore.tests.compose;

import static com.google.common.truth.Truth.assertThat;
import static dev.pagestore.ChartHandle.Status.EMPTY;
import static dev.pagestore.ChartHandle.Status.FAILED;
import static dev.pagestore.ChartHandle.Status.LOADING;
import static dev.pagestore.ChartHandle.Status.READY;
import static dev.pagestore.ChartHandle.Status.STALE;
import static dev.pagestore.ChartHandle.Status.WAITING;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.Change;
import dev.pagestore.ChartHandle;
import dev.pagestore.StoreOptions;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.testing.TestBench;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class OneChartTest extends OrdersFixture {
  @Page(key = "apply", title = "Apply")
  static class Apply {
    record Filters(
        @Filter(label = "Country", defaultValue = "no") String country,
        @Filter(label = "City") String city) {}

    record Charts(@Chart(title = "A") String a, @Chart(title = "B") String b) {}

    @OptionsFor("city")
    List<String> cities(String country) {
      return List.of(country + "1", country + "2");
    }

    @LoadData
    Charts load(String city) {
      return new Charts("a " + city, "b " + city);
    }
  }

  @Page(key = "tagged", title = "Tagged")
  static class Tagged {
    record Filters(
        @Filter(label = "City") String city,
        @Filter(label = "Year") int year,
        @Filter(label = "Tag") String tag,
        @Filter(label = "Top") int top) {}

    record Charts(@Chart(title = "List") String list) {}

    @OptionsFor("city")
    List<String> cities() {
      return List.of("Oslo");
    }

    @OptionsFor("tag")
    List<String> tags(int year) {
      return List.of("tag" + year);
    }

    @LoadData("list")
    String list(String city, int top) {
      return city + top;
    }
  }

  @Test
  void writesDuringLoadOptionsLeaveARunningChartAloneUntilItIsAskedFor() {
    var tagged = new OneChartTest_TaggedStore(new Tagged(), bench.options());
    tagged.loadData();
    bench.runLoad("city");
    bench.runLoad("tag");
    tagged.setCityFilter("Atlantis");
    tagged.setYearFilter(1);
    tagged.tagFilter().loadOptions();
    tagged.setTopFilter(3);
    bench.runLoads();
    assertThat(tagged.getListChartData()).isEqualTo("Oslo0");

    tagged.setYearFilter(2);
    tagged.tagFilter().loadOptions();
    tagged.listChart().load();
    bench.runLoads();
    assertThat(tagged.getListChartData()).isEqualTo("Oslo3");
  }

  @Test
  void aSubscriberHearsEachStatus() {
    List<ChartHandle.Status> heard = new ArrayList<>();
    assertThat(store.totalChart().status()).isEqualTo(EMPTY);
    store.totalChart().subscribeStatus(heard::add);
    load();
    runsOf(() -> store.setYearFilter(-1));
    page.failing.add("total");
    runsOf(() -> store.setYearFilter(2000));
    page.failing.clear();
    runsOf(store.totalChart()::load);
    store.totalChart().setActive(false);
    runsOf(() -> store.setYearFilter(2001));
    store.clearData();
    assertThat(heard)
        .containsExactly(LOADING, READY, WAITING, LOADING, FAILED, LOADING, READY, STALE, EMPTY)
        .inOrder();
  }

  @Test
  void goingStaleIsNoStatusKeyAndEndsWhenTheInputsAreBack() {
    var apply = new OneChartTest_ApplyStore(new Apply(), bench.options());
    runsOf(apply::loadData);
    List<Change> changes = new ArrayList<>();
    apply.subscribe(changes::add);
    apply.setCityFilter("no2");
    assertThat(apply.aChart().status()).isEqualTo(STALE);
    assertThat(changes.get(0).statusKeys()).isEmpty();
    apply.setCityFilter("no1");
    assertThat(apply.aChart().status()).isEqualTo(READY);
  }

  @Test
  void loadRunsOnlyWhatTheChartNeeds() {
    assertThat(runsOf(store.bestChart()::load))
        .containsExactly("sales", "ranked", "best")
        .inOrder();
    assertThat(runsOf(store.totalChart()::load)).containsExactly("total");
    assertThat(succeeded(store.totalChart().load())).isTrue();
    assertThat(store.byGroupChart().status()).isEqualTo(EMPTY);
  }

  @Test
  void aChartsFutureTellsOfThatChartAlone() {
    page.failing.add("map");
    CompletableFuture<Void> total = store.totalChart().load();
    CompletableFuture<Void> map = store.mapChart().load();
    bench.runLoad("map");
    assertThat(failureOf(map)).hasMessageThat().isEqualTo("map is down");
    assertThat(total.isDone()).isFalse();
    bench.runLoads();
    assertThat(succeeded(total)).isTrue();
  }

  @Test
  void reloadRunsTheChartAndItsSourcesAgain() {
    runsOf(store.bestChart()::load);
    page.edition = 2;
    assertThat(runsOf(store.bestChart()::reload)).containsExactly("sales", "ranked", "best");
    assertThat(store.getBestChartData()).isEqualTo("top of [north2]");
  }

  @Test
  void aTimerCannotStarveASlowChartAtAnyOfItsSteps() {
    CompletableFuture<Void> first = store.bestChart().reload();
    for (String step : List.of("sales", "ranked", "best")) {
      store.bestChart().reload();
      assertThat(bench.pendingLoads()).containsExactly(step);
      bench.runLoad(step);
    }
    assertThat(succeeded(first)).isTrue();
    assertThat(store.isDataLoading()).isFalse();
  }

  @Test
  void aQuickChartsTimerCannotStarveASlowChartOnTheSameSource() {
    store.loadData();
    for (String step : List.of("catalogue", "product", "sales", "total")) {
      bench.runLoad(step);
    }
    page.edition = 2;
    store.totalChart().reload();
    bench.runLoad("byGroup");
    assertThat(store.getByGroupChartData()).isEqualTo("[north1] by day");
    bench.runLoads();
    assertThat(store.getByGroupChartData())
        .isEqualTo(store.getTotalChartData().substring(9) + " by day");
  }

  @Test
  void anInactiveChartIsLeftOutUntilItIsActivatedOrAskedFor() {
    store.mapChart().setActive(false);
    assertThat(runsOf(store::loadData)).doesNotContain("map");
    assertThat(runsOf(store.mapChart()::load)).containsExactly("map");
    assertThat(runsOf(() -> store.setZoom(1))).isEmpty();
    assertThat(runsOf(() -> store.mapChart().setActive(true))).containsExactly("map");
  }

  @Test
  void deactivatingCancelsNothing() {
    store.mapChart().load();
    store.mapChart().setActive(false);
    bench.runLoads();
    assertThat(store.mapChart().status()).isEqualTo(READY);
  }

  @Test
  void aRollbackTakesActivityBack() {
    Runnable failing =
        () -> {
          store.mapChart().setActive(false);
          throw new ArithmeticException();
        };
    assertThrows(ArithmeticException.class, () -> store.patch(failing));
    assertThat(store.mapChart().isActive()).isTrue();
  }

  @Test
  void loadOptionsKeepsACascadeLiveAndLoadsNoChart() {
    var apply = new OneChartTest_ApplyStore(new Apply(), bench.options());
    runsOf(apply::loadData);
    apply.setCountryFilter("se");
    runsOf(apply.cityFilter()::loadOptions);
    assertThat(apply.getCityFilter()).isEqualTo("se1");
    assertThat(apply.getAChartData()).isEqualTo("a no1");
    assertThat(apply.aChart().status()).isEqualTo(STALE);
  }

  @Test
  void loadOptionsLoadsNoChartOnAPageThatHasYetToLoadOnChange() {
    assertThat(runsOf(store.productFilter()::loadOptions)).containsExactly("catalogue", "product");
  }

  @Test
  void aWholePageLoaderServesOneChartAndIgnoresActivity() {
    var apply = new OneChartTest_ApplyStore(new Apply(), bench.options());
    apply.bChart().setActive(false);
    runsOf(apply.aChart()::load);
    assertThat(apply.getBChartData()).isEqualTo("b no1");
    apply.bChart().reload();
    assertThat(bench.pendingLoads()).containsExactly("apply");
  }

  @Test
  void chartsWaitForAllOptionsUnlessToldNotTo() {
    store.loadData();
    assertThat(bench.pendingLoads()).containsExactly("catalogue");

    var eager = new TestBench(StoreOptions.builder().chartsWaitForAllOptions(false).build());
    new OrdersPageStore(page, eager.options()).loadData();
    assertThat(eager.pendingLoads()).containsExactly("catalogue", "sales", "map");
  }
}

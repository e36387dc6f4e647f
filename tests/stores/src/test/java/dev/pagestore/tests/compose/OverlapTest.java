package dev.pagestore.tests.compose;

import static com.google.common.truth.Truth.assertThat;
import static dev.pagestore.ChartHandle.Status.STALE;
import static dev.pagestore.ChartHandle.Status.WAITING;

import dev.pagestore.StoreOptions;
import dev.pagestore.annotations.AfterSet;
import dev.pagestore.annotations.BeforeLoadData;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.LoadSource;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.ValidatorFor;
import dev.pagestore.testing.TestBench;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;

/** Loads of one chart, or of one filter's options, that meet another load under way. */
class OverlapTest {
  abstract static class Shop {
    final OverlapTest test;

    Shop(OverlapTest test) {
      this.test = test;
    }

    @OptionsFor("city")
    List<String> cities(String country) {
      return country.equals("se") ? List.of("Lund") : List.of("Oslo");
    }

    @ValidatorFor("top")
    boolean isPositive(int top) {
      return top >= 0;
    }

    @LoadSource
    String rows(String city) {
      test.runs.add("rows as " + test.user);
      if (test.down) {
        throw new ArithmeticException();
      }
      return city + test.edition;
    }

    @LoadData("total")
    String total(String rows) {
      test.runs.add("total as " + test.user);
      return rows;
    }

    @LoadData("best")
    String best(String rows, int top) {
      return rows + " top " + top;
    }

    @LoadData("clock")
    Integer clock() {
      test.runs.add("clock as " + test.user);
      return test.edition;
    }

    @AfterSet("city")
    void cityChanged() {
      test.runs.add("hook as " + test.user);
      test.onCity.run();
    }

    @BeforeLoadData
    void opening() {
      test.onOpening.run();
    }
  }

  @Page(key = "apply", title = "Apply")
  static class Apply extends Shop {
    record Filters(
        @Filter(label = "Country", defaultValue = "no") String country,
        @Filter(label = "City") String city,
        @Filter(label = "Top") int top) {}

    record Charts(
        @Chart(title = "Total") String total,
        @Chart(title = "Best") String best,
        @Chart(title = "Clock") Integer clock) {}

    Apply(OverlapTest test) {
      super(test);
    }
  }

  @Page(key = "live", title = "Live", loadOnChange = true)
  static class Live extends Shop {
    record Filters(
        @Filter(label = "Country", defaultValue = "no") String country,
        @Filter(label = "City") String city,
        @Filter(label = "Top") int top) {}

    record Charts(
        @Chart(title = "Total") String total,
        @Chart(title = "Best") String best,
        @Chart(title = "Clock") Integer clock) {}

    Live(OverlapTest test) {
      super(test);
    }
  }

  private final List<String> runs = new ArrayList<>();
  private String user = "nobody";
  private int edition = 1;
  private boolean down;
  private Runnable onCity = () -> {};
  private Runnable onOpening = () -> {};
  private final TestBench bench =
      new TestBench(StoreOptions.builder().carryContext(this::capture).build());
  private final OverlapTest_ApplyStore apply =
      new OverlapTest_ApplyStore(new Apply(this), bench.options());
  private final OverlapTest_LiveStore live =
      new OverlapTest_LiveStore(new Live(this), bench.options());

  private Executor capture() {
    String asker = user;
    return task -> as(asker, task);
  }

  private void as(String somebody, Runnable task) {
    String outer = user;
    user = somebody;
    try {
      task.run();
    } finally {
      user = outer;
    }
  }

  private void finish(Runnable deed) {
    deed.run();
    bench.runLoads();
  }

  @Test
  void loadOptionsLoadsNoChartWhileASlowOneIsStillRunning() {
    CompletableFuture<Void> applied = apply.loadData();
    List.of("city", "rows", "total", "clock").forEach(bench::runLoad);
    for (String country : List.of("dk", "se")) {
      apply.setCountryFilter(country);
      apply.cityFilter().loadOptions();
    }
    bench.runLoad("city");
    assertThat(apply.getCityFilter()).isEqualTo("Lund");
    assertThat(bench.pendingLoads()).containsExactly("best");

    bench.runLoads();
    assertThat(OrdersFixture.succeeded(applied)).isTrue();
    assertThat(apply.getBestChartData()).isEqualTo("Oslo1 top 0");
    assertThat(apply.totalChart().status()).isEqualTo(STALE);
    finish(apply::loadChanged);
    assertThat(apply.getTotalChartData()).isEqualTo("Lund1");
  }

  @Test
  void aReloadIsNotLostWhileOptionsLoadThatLeaveTheValueAsItIs() {
    finish(live::loadData);
    live.setCountryFilter("dk");
    edition++;
    finish(live.totalChart()::reload);
    assertThat(live.getTotalChartData()).isEqualTo("Oslo2");
    assertThat(live.getBestChartData()).isEqualTo("Oslo2 top 0");
  }

  @Test
  void aReloadFromAHookOfTheLoadRunsTheSourcesToo() {
    finish(live::loadData);
    edition++;
    onOpening = live.totalChart()::reload;
    finish(live.clockChart()::reload);
    assertThat(live.getTotalChartData()).isEqualTo("Oslo2");
    assertThat(live.getBestChartData()).isEqualTo("Oslo2 top 0");
  }

  @Test
  void aTimerCannotStarveAChartOnAPageThatBlanksItselfForEachLoad() {
    onOpening = live::clearData;
    finish(live::loadData);
    edition++;
    for (String step : List.of("rows", "total")) {
      live.totalChart().reload();
      live.totalChart().reload();
      bench.runLoad(step);
    }
    assertThat(live.getTotalChartData()).isEqualTo("Oslo2");
  }

  @Test
  void aTimersReloadDoesNotLendItsContextToAnotherLoad() {
    as("Ada", apply::loadData);
    as("timer", apply.totalChart()::reload);
    bench.runLoads();
    assertThat(runs).contains("clock as Ada");

    runs.clear();
    apply.setCountryFilter("se");
    as("Ada", apply::loadChanged);
    as("timer", apply.clockChart()::reload);
    as("timer", apply.clockChart()::reload);
    bench.runLoads();
    assertThat(runs)
        .containsExactly("hook as Ada", "rows as Ada", "total as Ada", "clock as timer");
  }

  @Test
  void aChartThatWaitsForValidInputStillDoesWhenItsSourceFails() {
    finish(live::loadData);
    live.setTopFilter(-1);
    down = true;
    finish(live.totalChart()::reload);
    assertThat(live.bestChart().status()).isEqualTo(WAITING);
    assertThat(live.bestChart().error()).isEqualTo(live.totalChart().error());

    down = false;
    finish(live.totalChart()::reload);
    assertThat(live.bestChart().status()).isEqualTo(WAITING);
    assertThat(live.bestChart().error()).isEmpty();
    assertThat(live.getLoadError()).isEmpty();
  }

  @Test
  void aHookCanLoadAChartAsOptionsArrive() {
    onCity = apply.totalChart()::load;
    finish(apply.cityFilter()::loadOptions);
    assertThat(apply.getTotalChartData()).isEqualTo("Oslo1");
    assertThat(apply.getClockChartData()).isNull();
  }
}

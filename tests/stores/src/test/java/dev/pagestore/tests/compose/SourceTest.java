package dev.pagestore.tests.compose;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.ChartHandle;
import dev.pagestore.PageCall;
import dev.pagestore.PageStore;
import dev.pagestore.StoreOptions;
import dev.pagestore.StorePlugin;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SourceTest extends OrdersFixture {
  @Test
  void itRunsOnceForAllThatNeedIt() {
    assertThat(runsOf(store::loadData))
        .containsExactly(
            "catalogue", "product", "sales", "ranked", "total", "byGroup", "best", "map");
    assertThat(store.getBestChartData()).isEqualTo("top of [north1]");
    assertThat(store.getProductFilter()).isEqualTo("tea");
  }

  @Test
  void itDoesNotRunIfNothingNeedsIt() {
    store.bestChart().setActive(false);
    assertThat(runsOf(store::loadData)).containsNoneOf("ranked", "best");
  }

  @Test
  void itsResultIsKeptWhileItsInputsHold() {
    load();
    assertThat(runsOf(() -> store.setGroupByFilter("week"))).containsExactly("byGroup");
    assertThat(runsOf(store::loadData)).contains("sales");
  }

  @Test
  void clearingResettingAndRestoringDropIt() {
    List<Runnable> deeds =
        List.of(store::clearData, store::reset, () -> store.restore(store.snapshot()));
    for (Runnable deed : deeds) {
      load();
      assertThat(
              runsOf(
                  () -> {
                    deed.run();
                    store.setGroupByFilter("edition " + page.edition++);
                  }))
          .contains("sales");
    }
  }

  @Test
  void closingLetsGoOfItsResult() {
    List<WeakReference<Object>> given = new ArrayList<>();
    StorePlugin spy =
        new StorePlugin() {
          @Override
          public void install(PageStore store) {}

          @Override
          public Object around(PageCall call) throws Exception {
            if (call.name().equals("total")) {
              given.add(new WeakReference<>(call.args().get(0)));
            }
            return call.proceed();
          }
        };
    var direct =
        new OrdersPageStore(
            page, StoreOptions.builder().executor(Runnable::run).plugin(spy).build());
    direct.loadData();
    System.gc();
    assertThat(given.get(0).get()).isNotNull();
    direct.close();
    System.gc();
    assertThat(given.get(0).get()).isNull();
    assertThat(direct.getTotalChartData()).isNotNull();
  }

  @Test
  void aNewResultRerunsActiveChartsAndLeavesTheOthersStale() {
    load();
    store.bestChart().setActive(false);
    assertThat(runsOf(store.totalChart()::reload)).containsExactly("sales", "total", "byGroup");
    assertThat(store.bestChart().status()).isEqualTo(ChartHandle.Status.STALE);
    assertThat(runsOf(() -> store.bestChart().setActive(true))).containsExactly("ranked", "best");
  }

  @Test
  void itsFailureIsThatOfEachChartBelowAndIsReportedOnce() {
    page.failing.add("sales");
    CompletableFuture<Void> load = store.loadData();
    bench.runLoads();
    Throwable failure = failureOf(load);
    assertThat(bench.errors()).containsExactly(failure);
    for (ChartHandle<String> chart :
        List.of(store.totalChart(), store.byGroupChart(), store.bestChart())) {
      assertThat(chart.error()).hasValue(failure);
    }
    assertThat(store.mapChart().status()).isEqualTo(ChartHandle.Status.READY);

    page.failing.clear();
    runsOf(store::loadChanged);
    assertThat(store.bestChart().status()).isEqualTo(ChartHandle.Status.READY);
    assertThat(store.getLoadError()).isEmpty();
  }

  @Test
  void itsFailureIsThatOfTheOptionsBelow() {
    page.failing.add("catalogue");
    load();
    assertThat(store.productFilter().optionsError().orElseThrow())
        .hasMessageThat()
        .isEqualTo("catalogue is down");
    assertThat(bench.errors()).hasSize(1);
  }

  @Test
  void itIsCancelledOnlyWhenNothingAwaitsIt() {
    load();
    CompletableFuture<List<String>> slow = new CompletableFuture<>();
    bench.stubSource(store, "sales", call -> slow);
    runsOf(() -> store.setRegionFilter("south"));
    runsOf(() -> store.setGroupByFilter("week"));
    assertThat(slow.isCancelled()).isFalse();

    store.setRegionFilter("east");
    assertThat(slow.isCancelled()).isTrue();
  }

  @Test
  void aResultForOldInputsReachesNoLoader() {
    load();
    store.setRegionFilter("south");
    bench.runLoad("sales");
    store.setRegionFilter("east");
    assertThat(bench.pendingLoads()).containsExactly("sales");
    bench.runLoads();
    assertThat(store.getTotalChartData()).isEqualTo("total of [east1]");
  }

  @Test
  void oneChartCannotSpoilTheRowsOfAnother() {
    bench.stubLoader(
        store.totalChart(),
        call -> {
          ((List<?>) call.args().get(0)).clear();
          return "";
        });
    load();
    assertThat(store.totalChart().error().orElseThrow())
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(store.getByGroupChartData()).isEqualTo("[north1] by day");
  }

  @Test
  void aBenchStandsInForItAndNamesAnUnknownOne() {
    bench.stubSource(store, "sales", call -> List.of("stub"));
    assertThat(runsOf(store::loadData)).doesNotContain("sales");
    assertThat(store.getTotalChartData()).isEqualTo("total of [stub]");
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> bench.stubSource(store, "sale", call -> 1)))
        .hasMessageThat()
        .contains("sales");
  }
}

package dev.pagestore.manual.examples;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.ChartHandle;
import dev.pagestore.ChartHandle.Status;
import dev.pagestore.StoreOptions;
import dev.pagestore.manual.examples.ShopPage.Grouping;
import dev.pagestore.manual.examples.ShopPage.Sale;
import dev.pagestore.manual.examples.ShopPage.Selection;
import dev.pagestore.testing.TestBench;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LoadingTest {
  private static final ThreadLocal<String> USER = new ThreadLocal<>();
  private static final List<Sale> SALES =
      List.of(new Sale("Skis", "Ada", 2), new Sale("Skis", "Bo", 3));

  private final List<Selection> queries = new CopyOnWriteArrayList<>();
  private final ShopPage page =
      new ShopPage(
          selection -> {
            queries.add(selection);
            return SALES;
          });
  private final TestBench bench = new TestBench();

  private ShopPageStore loadedAtOnce() {
    var store = new ShopPageStore(page, StoreOptions.builder().executor(Runnable::run).build());
    store.loadData().join();
    return store;
  }

  @Test
  void oneQueryFeedsBothChartsAndANewGroupingRunsNone() {
    var store = loadedAtOnce();
    store.setGroupByFilter(Grouping.SELLER);
    assertThat(store.getTotalChartData()).isEqualTo(5);
    assertThat(store.getByGroupChartData()).containsExactly("Ada", 2, "Bo", 3);
    assertThat(queries).hasSize(1);

    store.setWithReturns(true);
    assertThat(queries)
        .containsExactly(new Selection("north", false), new Selection("north", true));
    assertThat(store.byGroupChart().definition().dependsOn()).containsExactly("region", "groupBy");
  }

  @Test
  void aFailedSourceIsTheErrorOfEachChartAndIsReportedOnce() {
    SQLException failure = new SQLException("No such table.");
    var store =
        new ShopPageStore(
            new ShopPage(
                selection -> {
                  throw failure;
                }),
            bench.options());
    store.loadData();
    bench.runLoads();

    assertThat(store.totalChart().error()).hasValue(failure);
    assertThat(store.byGroupChart().error()).hasValue(failure);
    assertThat(bench.errors()).containsExactly(failure);
  }

  @Test
  void aHiddenChartFallsBehindAndCatchesUpAlone() {
    var store = loadedAtOnce();
    ChartHandle<Map<String, Integer>> byGroup = store.byGroupChart();
    byGroup.setActive(false);
    store.setRegionFilter("south");
    assertThat(byGroup.status()).isEqualTo(Status.STALE);

    byGroup.load().join();
    assertThat(byGroup.status()).isEqualTo(Status.READY);
    assertThat(queries).hasSize(2);
  }

  @Test
  void reloadingOneChartRunsItsSourceAndWithItTheOtherChart() {
    var store = new ShopPageStore(page, bench.options());
    store.loadData();
    bench.runLoads();

    store.totalChart().reload();
    store.totalChart().reload();
    assertThat(bench.pendingLoads()).containsExactly("sales");
    bench.runLoad("sales");
    assertThat(bench.pendingLoads()).containsExactly("total", "byGroup");
  }

  @Test
  void anInactiveChartsFailureIsNotThePagesOnceTheRestHasLoaded() {
    var store = new ShopPageStore(page, bench.options());
    bench.stubLoader(
        store.byGroupChart(),
        call -> {
          throw new IllegalStateException("Broken.");
        });
    store.loadData();
    bench.runLoads();
    store.byGroupChart().setActive(false);
    store.loadData();
    bench.runLoads();

    assertThat(store.byGroupChart().status()).isEqualTo(Status.FAILED);
    assertThat(store.getLoadError()).isEmpty();
  }

  @Test
  void aCascadeStaysLiveBehindAnApplyButton() {
    try (var store = new StockPageStore()) {
      store.loadData().join();

      store.setCountryFilter("Sweden");
      store.cityFilter().loadOptions().join();
      assertThat(store.getCityFilter()).isEqualTo("Lund");
      assertThat(store.stockChart().status()).isEqualTo(Status.STALE);

      store.loadChanged().join(); // Apply
      assertThat(store.getStockChartData()).isEqualTo("Stock in Lund");
    }
  }

  @Test
  void aStubStandsInForASource() {
    var store = new ShopPageStore(page, bench.options());
    List<Object> args = new ArrayList<>();
    bench.stubSource(store, "sales", call -> List.of(new Sale("Wax", "Cy", 9)));
    bench.stubLoader(
        store.byGroupChart(),
        call -> {
          args.addAll(call.args());
          return Map.of();
        });
    store.loadData();
    bench.runLoads();

    assertThat(store.getTotalChartData()).isEqualTo(9);
    assertThat(args).containsExactly(Grouping.PRODUCT, List.of(new Sale("Wax", "Cy", 9))).inOrder();
    assertThat(queries).isEmpty();
  }

  static Executor asCurrentUser() {
    String asker = USER.get();
    return task -> {
      String own = USER.get();
      USER.set(asker);
      try {
        task.run();
      } finally {
        USER.set(own);
      }
    };
  }

  @Test
  void aLoaderRunsAsWhoeverAsked() {
    CompletableFuture<String> seen = new CompletableFuture<>();
    var watched =
        new ShopPage(
            selection -> {
              seen.complete(USER.get());
              return SALES;
            });
    StoreOptions options = StoreOptions.builder().carryContext(() -> asCurrentUser()).build();
    try (var store = new ShopPageStore(watched, options)) {
      USER.set("ada");
      store.loadData().join();
    } finally {
      USER.remove();
    }
    assertThat(seen.join()).isEqualTo("ada");
  }
}

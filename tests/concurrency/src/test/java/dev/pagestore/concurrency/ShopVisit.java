package dev.pagestore.concurrency;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.pagestore.ChartHandle;
import dev.pagestore.PageStore;
import java.util.List;
import java.util.Map;

/** The part of a soak's session that works on the pages with sources and a shared group. */
final class ShopVisit {
  static final int CHOICES = 7;

  private final Ledger ledger;
  private final SalesPage page;
  private final SalesPageStore sales;
  private final StockPageStore stock;

  ShopVisit(Ledger ledger, SalesPage page, EverythingStores stores) {
    this.ledger = ledger;
    this.page = page;
    this.sales = stores.sales();
    this.stock = stores.stock();
    for (PageStore store : List.of(sales, stock)) {
      store.subscribe(change -> ledger.strike("subscriber"));
      store.subscribe(change -> ledger.wake());
    }
  }

  void perform(int choice, int value) {
    ChartHandle<Integer> chart = value % 2 == 0 ? sales.totalChart() : sales.bestChart();
    switch (choice) {
      case 0 -> sales.setRegionFilter(value);
      case 1 -> stock.setPlace(new Place(value));
      case 2 -> sales.setUnitFilter(value);
      case 3 -> ledger.follow(chart.load());
      case 4 -> ledger.follow(chart.reload());
      case 5 -> chart.setActive(value >= 2);
      default -> requireNothingTorn();
    }
  }

  /** Part of a change that is about to be rolled back. */
  void spoil() {
    sales.setRegionFilter(-1);
    ledger.follow(sales.bestChart().reload());
  }

  void requireNothingTorn() {
    StockPageStore.Snapshot seen = stock.snapshot();
    assertThat(seen.state().heard()).isEqualTo(seen.filters().place().region());
    assertThat(sales.getRegionFilter()).isNotEqualTo(-1);
    assertThat(sales.getBestChartData()).isNotEqualTo(-1);
    assertWithMessage("a loader saw another region's rows").that(page.sawForeignResult).isFalse();
  }

  boolean isLoading() {
    return sales.isDataLoading() || stock.isDataLoading();
  }

  /** Called at rest. */
  void requireReadyChartsRight() {
    int region = stock.getRegionFilter();
    assertThat(sales.getRegionFilter()).isEqualTo(region);
    expected(region)
        .forEach(
            (chart, data) -> {
              assertThat(chart.status()).isNotEqualTo(ChartHandle.Status.LOADING);
              if (chart.status() == ChartHandle.Status.READY) {
                assertThat(chart.get()).isEqualTo(data);
              }
            });
  }

  /** Called at rest, once nothing fails any more. */
  void requireRecovery() throws InterruptedException {
    Map<ChartHandle<Integer>, Integer> expected = expected(stock.getRegionFilter());
    expected.keySet().forEach(chart -> ledger.follow(chart.load()));
    ledger.awaitAllOwed();
    ledger.await("loading has ended", () -> !isLoading());
    expected.forEach((chart, data) -> assertThat(chart.get()).isEqualTo(data));
  }

  private Map<ChartHandle<Integer>, Integer> expected(int region) {
    return Map.of(
        sales.totalChart(), 10 * region + sales.getUnitFilter(),
        sales.bestChart(), region,
        stock.levelChart(), region);
  }
}

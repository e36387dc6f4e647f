package dev.pagestore.tests.compose;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.Change;
import dev.pagestore.ChartHandle;
import dev.pagestore.PageStore;
import dev.pagestore.RouteDecision;
import dev.pagestore.annotations.AfterSet;
import dev.pagestore.annotations.BeforeEnter;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.FilterGroup;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Manifest;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.testing.TestBench;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SharedGroupTest {
  record Where(@Filter(label = "Region", defaultValue = "north") String region) {}

  /** Its options, and the regions that its hook has heard of. */
  abstract static class Base {
    final List<String> heard = new ArrayList<>();
    List<String> regions = List.of("north", "south", "east");
    String refused = "";

    @OptionsFor("region")
    List<String> regions() {
      return regions;
    }

    @LoadData("figure")
    String figure(Where where) {
      return where.region();
    }

    @AfterSet("region")
    void hear(PageStore store) {
      String region = (String) store.getFilter("region");
      if (region.equals(refused)) {
        throw new ArithmeticException();
      }
      heard.add(region);
    }
  }

  @Page(key = "sales", title = "Sales", loadOnChange = true)
  static class Sales extends Base {
    record Filters(@FilterGroup(shared = true) Where where, @Filter(label = "Top") int top) {}

    record Charts(@Chart(title = "Figure") String figure) {}
  }

  @Page(key = "stock", title = "Stock", loadOnChange = true)
  static class Stock extends Base {
    record Filters(@FilterGroup(shared = true) Where where) {}

    record Charts(@Chart(title = "Figure") String figure) {}

    boolean closed;

    @BeforeEnter
    RouteDecision guard(PageStore store) {
      store.loadChanged();
      return closed ? RouteDecision.redirect("/sales") : RouteDecision.proceed();
    }
  }

  @Page(key = "own", title = "Own")
  static class Own {
    record Filters(@FilterGroup Where where) {}
  }

  @Manifest({Sales.class, Stock.class, Own.class})
  interface Shop {}

  private final TestBench bench = new TestBench();
  private final Sales sales = new Sales();
  private final Stock stock = new Stock();
  private final SharedGroupTest_ShopStores shop =
      new SharedGroupTest_ShopStores(sales, stock, new Own(), bench.options());

  private void visit(String... links) {
    for (String link : links) {
      shop.router().navigate(link);
      bench.runLoads();
    }
  }

  @Test
  void aWriteIsOneChangeWithEachPagesHooks() {
    visit("/stock", "/sales");
    List<String> seen = new ArrayList<>();
    shop.sales().regionFilter().subscribe(region -> seen.add(shop.stock().getRegionFilter()));
    shop.stock().regionFilter().subscribe(region -> seen.add(shop.sales().getRegionFilter()));
    shop.sales().setRegionFilter("south");
    assertThat(seen).containsExactly("south", "south");
    assertThat(sales.heard).containsExactly("south");
    assertThat(stock.heard).containsExactly("south");
    assertThat(shop.own().getRegionFilter()).isEqualTo("north");
  }

  @Test
  void onlyTheWrittenStoreLoadsAndTheOtherIsStaleUntilEntered() {
    shop.stock().loadData();
    visit("/sales");
    shop.sales().setRegionFilter("south");
    bench.runLoads();
    assertThat(shop.sales().getFigureChartData()).isEqualTo("south");
    assertThat(shop.stock().figureChart().status()).isEqualTo(ChartHandle.Status.STALE);
    visit("/stock");
    assertThat(shop.stock().getFigureChartData()).isEqualTo("south");
  }

  @Test
  void everyKindOfWriteReachesTheOtherPage() {
    visit("/stock", "/sales");
    var written = shop.sales();
    written.applyQuery("region=east");
    assertThat(shop.stock().getRegionFilter()).isEqualTo("east");
    var east = written.snapshot();
    written.reset();
    assertThat(shop.stock().getRegionFilter()).isEqualTo("north");
    written.restore(east);
    assertThat(shop.stock().getRegionFilter()).isEqualTo("east");
    sales.regions = List.of("south");
    written.loadData();
    bench.runLoads();
    assertThat(shop.stock().getRegionFilter()).isEqualTo("south");
  }

  @Test
  void theOtherPagesHookCanRollItBackEverywhere() {
    visit("/stock", "/sales");
    stock.refused = "south";
    assertThrows(ArithmeticException.class, () -> shop.sales().setRegionFilter("south"));
    assertThat(shop.sales().getRegionFilter()).isEqualTo("north");
    assertThat(shop.stock().getRegionFilter()).isEqualTo("north");
    assertThat(bench.pendingLoads()).isEmpty();
  }

  @Test
  void aRedirectRestoresItEverywhere() {
    visit("/sales?region=south");
    stock.closed = true;
    visit("/stock?region=east");
    assertThat(shop.sales().getRegionFilter()).isEqualTo("south");
    assertThat(shop.stock().getRegionFilter()).isEqualTo("south");
  }

  @Test
  void aStoreMadeLaterStartsFromTheValueAndChangesNoOtherPage() {
    shop.sales().setRegionFilter("south");
    bench.runLoads();
    List<Change> changes = new ArrayList<>();
    shop.sales().subscribe(changes::add);
    visit("/stock");
    assertThat(shop.stock().getFigureChartData()).isEqualTo("south");
    assertThat(changes).isEmpty();
  }

  @Test
  void aStoreThatIsClosedAndMadeAgainKeepsTheValue() {
    visit("/sales?region=south");
    shop.sales().close();
    assertThat(shop.sales().getRegionFilter()).isEqualTo("south");
  }

  @Test
  void twoPagesOptionsNeverFight() {
    sales.regions = List.of("south");
    stock.regions = List.of("east");
    CompletableFuture<Void> both =
        CompletableFuture.allOf(shop.sales().loadData(), shop.stock().loadData());
    bench.runLoads();
    assertThat(both.isDone()).isTrue();
    assertThat(shop.sales().getRegionFilter()).isEqualTo(shop.stock().getRegionFilter());
    assertThat(bench.errors()).isEmpty();
  }

  @Test
  void aPageThatIsStillLoadingDoesNotTakeBackAChoiceThatItsOptionsLack() {
    stock.regions = List.of("north");
    shop.stock().loadData();
    bench.runLoad("region");
    shop.sales().setRegionFilter("south");
    bench.runLoads();
    assertThat(shop.sales().getFigureChartData()).isEqualTo("south");
    assertThat(shop.stock().figureChart().status()).isEqualTo(ChartHandle.Status.STALE);
  }

  @Test
  void anotherStoresHasAValueOfItsOwn() {
    shop.sales().setRegionFilter("south");
    var other = new SharedGroupTest_ShopStores(sales, stock, new Own(), bench.options());
    assertThat(other.stock().getRegionFilter()).isEqualTo("north");
  }

  @Test
  void anEmptyTextThatAFormSendsIsNoProblem() {
    shop.router().navigate("/sales?region=");
    bench.runLoads();
    assertThat(shop.sales().getRegionFilter()).isEqualTo("north");
    assertThat(shop.router().current().problems()).isEmpty();
  }
}

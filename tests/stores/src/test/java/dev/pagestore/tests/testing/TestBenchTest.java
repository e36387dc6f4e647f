package dev.pagestore.tests.testing;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Manifest;
import dev.pagestore.annotations.Page;
import dev.pagestore.testing.TestBench;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class TestBenchTest {
  @Page(key = "whole", title = "Whole")
  static class Whole {
    record Charts(@Chart(title = "Total") Integer total) {}

    @LoadData
    Charts load() {
      return new Charts(1);
    }
  }

  @Manifest({SalesPage.class, Whole.class})
  interface Shop {}

  private final SalesPage page = new SalesPage();
  private final TestBench bench = new TestBench();
  private final SalesPageStore store = new SalesPageStore(page, bench.options());
  private final TestBenchTest_WholeStore whole =
      new TestBenchTest_WholeStore(new Whole(), bench.options());

  private static String refusalOf(Executable call) {
    return assertThrows(IllegalArgumentException.class, call).getMessage();
  }

  @Test
  void aPageIsTestedWithoutThreadsOrItsDatabase() {
    TestBench bench = new TestBench();
    var store = new SalesPageStore(new SalesPage(), bench.options());
    bench.seed(store, Map.of("region", "east", "exports", 2));
    bench.stubOptions(store.shopFilter(), call -> List.of("corner"));
    bench.stubLoader(store.totalChart(), call -> 42);

    store.loadData();
    bench.runLoad("shop");
    assertThat(bench.pendingLoads()).containsExactly("total", "best");
    bench.runLoad("total");

    assertThat(store.getTotalChartData()).isEqualTo(42);
    assertThat(store.bestChart().isLoading()).isTrue();
    assertThat(bench.errors()).isEmpty();
  }

  @Test
  void loadersRunOnlyWhenToldAndInTheOrderTold() {
    var load = store.loadData();
    assertThat(page.reallyRun).isEmpty();
    List.of("shop", "best").forEach(bench::runLoad);
    assertThat(load.isDone()).isFalse();
    bench.runLoad("total");

    assertThat(page.reallyRun).containsExactly("shops", "best", "total").inOrder();
    assertThat(load.isDone()).isTrue();
  }

  @Test
  void aSupersededLoaderNoLongerWaits() {
    store.loadData();
    store.setRegionFilter("north");
    store.loadData();
    assertThat(bench.pendingLoads()).containsExactly("shop");

    bench.runLoads();
    assertThat(store.charts()).isEqualTo(new SalesPage.Charts(5, "best of north-1"));
    assertThat(bench.pendingLoads()).isEmpty();
  }

  @Test
  void aStubThatThrowsFailsItsChartAlone() {
    IOException down = new IOException("down");
    bench.stubLoader(
        store.totalChart(),
        call -> {
          throw down;
        });
    store.loadData();
    bench.runLoads();

    assertThat(store.totalChart().error()).hasValue(down);
    assertThat(bench.errors()).containsExactly(down);
    assertThat(store.getBestChartData()).isEqualTo("best of west-1");
  }

  @Test
  void aFailedAssertionInAStubFailsTheTest() {
    bench.stubLoader(
        store.totalChart(),
        call -> {
          assertThat(call.args()).containsExactly("east");
          return 1;
        });
    store.loadData();
    assertThat(assertThrows(AssertionError.class, bench::runLoads))
        .hasMessageThat()
        .contains("west");
  }

  @Test
  void aWholePageStubMayAnswerLater() {
    var answer = new CompletableFuture<Whole.Charts>();
    bench.stubLoader(whole, call -> answer);
    whole.loadData();
    bench.runLoad("whole");
    assertThat(whole.isDataLoading()).isTrue();

    answer.complete(new Whole.Charts(9));
    assertThat(whole.getTotalChartData()).isEqualTo(9);
  }

  @Test
  void aStubbedActionIsRecordedAndNotRun() {
    bench.stubAction(store, "export", call -> "stub." + call.args().get(0));

    assertThat(store.export("csv")).isEqualTo("stub.csv");
    assertThat(bench.callNames(store)).containsExactly("export");
    assertThat(bench.calls(store).get(0).args()).containsExactly("csv");
    assertThat(page.reallyRun).isEmpty();
  }

  @Test
  void aStubMayRunTheRealMethod() {
    bench.stubAction(store, "export", call -> call.proceed() + ".gz");
    assertThat(store.export("csv")).isEqualTo("sales.csv.gz");
    assertThat(bench.callNames(store)).containsExactly("export", "setExports").inOrder();
  }

  @Test
  void stubsAndCallsBelongToOneStore() {
    var stores = new TestBenchTest_ShopStores(page, new Whole(), bench.options());
    bench.stubLoader(store.totalChart(), call -> 42);
    bench.stubLoader(whole, call -> new Whole.Charts(42));
    stores.router().navigate("/sales");
    stores.whole().loadData();
    bench.runLoads();

    assertThat(stores.sales().getTotalChartData()).isEqualTo(4);
    assertThat(stores.whole().getTotalChartData()).isEqualTo(1);
    assertThat(bench.calls(store)).isEmpty();
  }

  @Test
  void seedingSetsAnyKindOfKeyAndIsNotRecorded() {
    bench.seed(store, Map.of("region", "east", "exports", 2, "total", 7));
    assertThat(store.getRegionFilter()).isEqualTo("east");
    assertThat(store.getExports()).isEqualTo(2);
    assertThat(store.getTotalChartData()).isEqualTo(7);
    assertThat(bench.calls(store)).isEmpty();
  }

  @Test
  void aMisspeltNameIsRefusedAtOnce() {
    assertThat(refusalOf(() -> bench.stubAction(store, "exprot", call -> "")))
        .isEqualTo("sales: there is no action \"exprot\". There are [export].");
    assertThat(refusalOf(() -> bench.seed(store, Map.of("regoin", "east")))).contains("\"region\"");
    assertThat(refusalOf(() -> bench.stubOptions(store.regionFilter(), call -> List.of())))
        .contains("no @OptionsFor(\"region\")");
    store.loadData();
    assertThat(refusalOf(() -> bench.runLoad("shpo"))).endsWith("These do: [shop].");
  }

  @Test
  void aStubForTheWrongKindOfLoaderFailsRatherThanRunTheRealOne() {
    bench.stubLoader(whole.totalChart(), call -> 42);
    whole.loadData();
    assertThat(assertThrows(AssertionError.class, bench::runLoads))
        .hasMessageThat()
        .contains("stub its whole-page loader");

    bench.stubLoader(store, call -> new SalesPage.Charts(42, ""));
    store.loadData();
    assertThrows(AssertionError.class, bench::runLoads);
    assertThat(page.reallyRun).containsExactly("shops");
  }

  @Test
  void aStoreMadeWithOtherOptionsIsRefused() {
    var stranger = new SalesPageStore();
    assertThat(refusalOf(() -> bench.calls(stranger))).contains("not made with");
    assertThat(refusalOf(() -> bench.stubLoader(stranger, call -> null))).contains("not made with");
    assertThat(refusalOf(() -> bench.stubLoader(stranger.totalChart(), call -> 1)))
        .contains("not made with");
  }

  @Test
  void loadsThatNeverEndFailTheTestRatherThanHangIt() {
    whole.totalChart().subscribe(total -> whole.loadData());
    whole.loadData();
    assertThat(assertThrows(IllegalStateException.class, bench::runLoads))
        .hasMessageThat()
        .contains("[whole]");
  }
}

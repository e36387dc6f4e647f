package dev.pagestore.tests.plugins;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.PageStore;
import dev.pagestore.StoreOptions;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.FilterGroup;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Manifest;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.plugins.SavedFilters;
import dev.pagestore.plugins.UndoHistory;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.testing.TestBench;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Saved filters and undo, on pages that share a group with a relative range in it. */
class SharedGroupPluginsTest {
  private static final String GROUP = "group:" + Where.class.getName();

  record Where(
      @Filter(label = "Region", formerly = "area") String region,
      @Filter(label = "Dates", defaultValue = "today") DateRange dates) {}

  @Page(key = "sales", title = "Sales")
  static class Sales {
    record Filters(
        @FilterGroup(shared = true) Where where,
        @Filter(label = "Top") int top,
        @Filter(label = "Compared with") List<DateRange> others) {}

    record Charts(@Chart(title = "First day") LocalDate first) {}

    @LoadData("first")
    LocalDate first(DateRange dates) {
      return dates.from();
    }
  }

  @Page(key = "stock", title = "Stock")
  static class Stock {
    record Filters(@FilterGroup(shared = true) Where where, @Filter(label = "Least") int least) {}

    @OptionsFor("region")
    List<String> regions() {
      return List.of("north", "south");
    }
  }

  @Page(key = "live", title = "Live", loadOnChange = true)
  static class Live {
    record Filters(@FilterGroup(shared = true) Where where, @Filter(label = "Least") int least) {}

    @OptionsFor("region")
    List<String> regions() {
      return List.of("north");
    }
  }

  @Manifest({Sales.class, Stock.class, Live.class})
  interface Shop {}

  private Instant now = Instant.parse("2024-03-10T12:00:00Z");
  private final Clock clock =
      new Clock() {
        @Override
        public Instant instant() {
          return now;
        }

        @Override
        public ZoneId getZone() {
          return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
          return Clock.fixed(now, zone);
        }
      };

  private final MemoryStorage storage = new MemoryStorage();
  private final UndoHistory history = new UndoHistory(10);
  private final TestBench bench =
      new TestBench(
          StoreOptions.builder()
              .clock(clock)
              .plugin(new SavedFilters(storage))
              .plugin(history)
              .build());

  private SharedGroupPluginsTest_ShopStores visit() {
    return new SharedGroupPluginsTest_ShopStores(
        new Sales(), new Stock(), new Live(), bench.options());
  }

  private void load(PageStore store) {
    store.loadData();
    bench.runLoads();
  }

  @Test
  void theLatestValueComesBackWhicheverPageIsOpenedFirst() {
    visit().stock().applyQuery("region=north&least=2");
    visit().sales().setRegionFilter("south");

    assertThat(visit().sales().getRegionFilter()).isEqualTo("south");
    var stock = visit().stock();
    assertThat(stock.getRegionFilter()).isEqualTo("south");
    assertThat(stock.getLeastFilter()).isEqualTo(2);
    assertThat(bench.errors()).isEmpty();
  }

  @Test
  void aGroupThatWasResetStaysSoOnAPageThatSavedAnEarlierValue() {
    storage.queries.put("stock", "area=south&least=2");
    visit().sales().initializeDefaults();
    assertThat(visit().stock().getRegionFilter()).isNull();
  }

  @Test
  void aStoreMadeLaterChangesNoOtherPageAndSavesNothing() {
    var stores = visit();
    stores.sales().setRegionFilter("north");
    storage.queries.put(GROUP, "region=south");
    storage.queries.put("stock", "region=south&least=2");
    int writes = storage.writes;

    assertThat(stores.stock().getLeastFilter()).isEqualTo(2);
    assertThat(stores.stock().getRegionFilter()).isEqualTo("north");
    assertThat(stores.sales().getRegionFilter()).isEqualTo("north");
    assertThat(storage.writes).isEqualTo(writes);
  }

  @Test
  void norDoesTheLoadThatItsOwnSavedFiltersWouldStart() {
    storage.queries.put("live", "least=2");
    var stores = visit();
    stores.sales().setRegionFilter("south");
    assertThat(stores.live().getLeastFilter()).isEqualTo(2);
    bench.runLoads();
    assertThat(stores.sales().getRegionFilter()).isEqualTo("south");

    assertThat(visit().live().isDataLoading()).isTrue();
  }

  @Test
  void aLinkToAnotherPageIsNoStepOfThePageThatIsLeft() {
    var stores = visit();
    stores.router().navigate("/sales");
    bench.runLoads();
    stores.router().navigate("/stock?region=south");
    assertThat(stores.sales().getFirstChartData()).isNull();
    assertThat(history.canUndo(stores.sales())).isFalse();
    assertThat(history.canUndo(stores.stock())).isTrue();
    assertThat(storage.queries).doesNotContainKey("sales");
  }

  @Test
  void whatAPageSavedBeforeItsFiltersWereGroupedIsRestoredFromEitherPage() {
    storage.queries.put("stock", "area=south&least=2");
    assertThat(visit().stock().getRegionFilter()).isEqualTo("south");
    var stores = visit();
    assertThat(stores.sales().getRegionFilter()).isEqualTo("south");
    assertThat(stores.stock().getLeastFilter()).isEqualTo(2);
    assertThat(storage.writes).isEqualTo(0);
  }

  @Test
  void aChoiceIsWrittenByItsOwnPageAlone() {
    var stores = visit();
    stores.stock();
    stores.sales().setRegionFilter("south");
    assertThat(storage.queries).containsExactly(GROUP, "region=south", "sales", "region=south");
    assertThat(storage.writes).isEqualTo(2);
  }

  @Test
  void anotherPagesRepairOfAChoiceIsSaved() {
    var stores = visit();
    stores.sales().setRegionFilter("west");
    load(stores.stock());
    assertThat(stores.sales().getRegionFilter()).isEqualTo("north");
    assertThat(visit().sales().getRegionFilter()).isEqualTo("north");
  }

  @Test
  void aChoiceThatIsOnlyOnePagesDefaultReachesTheOthers() {
    var stock = visit().stock();
    load(stock);
    stock.setRegionFilter("south");
    stock.setRegionFilter("north");
    assertThat(visit().sales().getRegionFilter()).isEqualTo("north");
  }

  @Test
  void anUnreadableGroupIsKeptAsideAndThePagesOwnFiltersAreRestored() {
    storage.queries.put(GROUP, "dates=soon");
    storage.queries.put("sales", "top=3");
    var sales = visit().sales();
    assertThat(sales.getTopFilter()).isEqualTo(3);
    assertThat(bench.errors()).hasSize(1);
    sales.setRegionFilter("south");
    assertThat(storage.aside).containsExactly("dates=soon");
  }

  @Test
  void onlyTheStoreThatWasWrittenRecordsAStep() {
    var stores = visit();
    stores.stock().setLeastFilter(2);
    history.undo(stores.stock());
    stores.sales().setRegionFilter("south");
    assertThat(history.canUndo(stores.stock())).isFalse();

    history.undo(stores.sales());
    assertThat(stores.stock().getRegionFilter()).isNull();
    assertThat(history.canUndo(stores.stock())).isFalse();
    assertThat(history.canRedo(stores.stock())).isTrue();
    assertThat(visit().stock().getRegionFilter()).isNull();
  }

  @Test
  void undoingAPagesOwnFilterLeavesWhatAnotherPageChoseSince() {
    var stores = visit();
    stores.stock().setLeastFilter(2);
    stores.sales().setRegionFilter("south");
    history.undo(stores.stock());
    assertThat(stores.stock().getLeastFilter()).isEqualTo(0);
    assertThat(stores.sales().getRegionFilter()).isEqualTo("south");
  }

  @Test
  void newDaysMakeNoStepAndSaveNothing() {
    var sales = visit().sales();
    sales.setDatesFilter(DateRange.parse("last-7-days"));
    sales.setOthersFilter(List.of(DateRange.parse("yesterday")));
    history.clear(sales);
    int writes = storage.writes;

    now = now.plus(Duration.ofDays(1));
    load(sales);
    assertThat(sales.getFirstChartData()).isEqualTo(LocalDate.of(2024, 3, 5));
    now = now.plus(Duration.ofDays(1));
    sales.setDatesFilter(DateRange.parse("last-7-days"));
    sales.close();

    assertThat(history.canUndo(sales)).isFalse();
    assertThat(storage.writes).isEqualTo(writes);
    assertThat(visit().sales().getDatesFilter().to()).isEqualTo(LocalDate.of(2024, 3, 12));
  }

  @Test
  void undoAndRedoGiveARelativeRangeTheDaysOfToday() {
    var sales = visit().sales();
    sales.setOthersFilter(List.of(DateRange.parse("yesterday")));
    sales.applyQuery("dates=last-7-days");
    now = now.plus(Duration.ofDays(1));

    sales.patch(() -> history.undo(sales));
    assertThat(sales.getDatesFilter()).isEqualTo(DateRange.parse("today", clock));
    assertThat(sales.getOthersFilter()).containsExactly(DateRange.parse("yesterday", clock));
    now = now.plus(Duration.ofDays(1));
    load(sales);
    assertThat(history.redo(sales)).isTrue();
    assertThat(sales.getDatesFilter()).isEqualTo(DateRange.parse("last-7-days", clock));
  }
}

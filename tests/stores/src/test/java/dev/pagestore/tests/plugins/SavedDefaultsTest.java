package dev.pagestore.tests.plugins;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.annotations.DefaultFor;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.plugins.SavedFilters;
import dev.pagestore.testing.TestBench;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What is saved of filters whose defaults move. */
class SavedDefaultsTest {
  private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);

  @Page(key = "report", title = "Report")
  static class Report {
    LocalDate today = MONDAY;
    List<Integer> years = List.of(2024, 2023);

    record Filters(
        @Filter(label = "Region") String region,
        @Filter(label = "To", formerly = "until") LocalDate to,
        @Filter(label = "Year") Integer year,
        @Filter(label = "Shop") String shop) {}

    @DefaultFor("to")
    LocalDate to() {
      return today;
    }

    @OptionsFor("year")
    List<Integer> years() {
      return years;
    }

    @OptionsFor("shop")
    List<String> shops(String region) {
      return "south".equals(region) ? List.of("beach", "web") : List.of("web");
    }
  }

  private final MemoryStorage storage = new MemoryStorage();
  private final TestBench bench = new TestBench();
  private final Report page = new Report();

  private SavedDefaultsTest_ReportStore openOn(LocalDate day) {
    page.today = day;
    var store =
        new SavedDefaultsTest_ReportStore(
            page, bench.options().toBuilder().plugin(new SavedFilters(storage)).build());
    store.loadData();
    bench.runLoads();
    assertThat(bench.errors()).isEmpty();
    return store;
  }

  @Test
  void whatWasLeftAtItsDefaultFollowsTheDefault() {
    openOn(MONDAY).setRegionFilter("north");
    page.years = List.of(2025, 2024);
    assertThat(openOn(MONDAY.plusDays(1)).filters())
        .isEqualTo(new Report.Filters("north", MONDAY.plusDays(1), 2025, "web"));
  }

  @Test
  void aDefaultThatMovesAwayInAnOpenStoreMakesNoChoice() {
    var store = openOn(MONDAY);
    page.years = List.of(2025, 2024);
    store.loadData();
    bench.runLoads();
    store.setRegionFilter("north");
    assertThat(store.getYearFilter()).isEqualTo(2024);
    assertThat(openOn(MONDAY).getYearFilter()).isEqualTo(2025);
  }

  @Test
  void aChoiceOutlivesTheDayOnWhichItIsTheDefault() {
    openOn(MONDAY).setToFilter(MONDAY.plusDays(1));
    openOn(MONDAY.plusDays(1)).setRegionFilter("north");
    assertThat(openOn(MONDAY.plusDays(2)).getToFilter()).isEqualTo(MONDAY.plusDays(1));
  }

  @Test
  void aFilterThatIsResetFollowsTheDefaultAgain() {
    openOn(MONDAY).setToFilter(null);
    var store = openOn(MONDAY.plusDays(1));
    assertThat(store.getToFilter()).isNull();
    store.toFilter().reset();
    assertThat(openOn(MONDAY.plusDays(2)).getToFilter()).isEqualTo(MONDAY.plusDays(2));
  }

  @Test
  void resettingThePageAlsoReleasesAChoiceThatIsTodaysDefault() {
    storage.queries.put("report", "region=north&to=2024-01-01");
    openOn(MONDAY).initializeDefaults();
    assertThat(storage.queries).containsExactly("report", "");
  }

  @Test
  void anEntryOfVersionOneKeepsAllThatItNames() {
    storage.queries.put("report", "until=2024-01-01&year=2024&region");
    openOn(MONDAY).setRegionFilter("north");
    assertThat(storage.queries).containsExactly("report", "region=north&to=2024-01-01&year=2024");
  }

  @Test
  void anUnreadableValueDoesNotFreezeTheDefaultThatReplacedIt() {
    storage.queries.put("report", "to=soon");
    new SavedDefaultsTest_ReportStore(
            page, bench.options().toBuilder().plugin(new SavedFilters(storage)).build())
        .setRegionFilter("north");
    assertThat(storage.queries).containsExactly("report", "region=north");
  }

  @Test
  void aChildThatOutlastedAChangeOfItsParentComesBackWithIt() {
    var store = openOn(MONDAY);
    store.setRegionFilter("south");
    store.loadData();
    bench.runLoads();
    assertThat(store.getShopFilter()).isEqualTo("web");
    assertThat(openOn(MONDAY).getShopFilter()).isEqualTo("web");
  }
}

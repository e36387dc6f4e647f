package dev.pagestore.tests.tables;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.Table;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.LoadSource;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.TableFor;
import dev.pagestore.testing.TestBench;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A table's headings speak of the filters that its data was loaded for. */
class HeadingsTest {
  record Filters(
      @Filter(label = "Currency", defaultValue = "EUR") String currency,
      @Filter(label = "Caption", defaultValue = "Total") String caption) {}

  record Charts(@Chart(title = "Total") String total) {}

  abstract static class Priced {
    @TableFor("total")
    Table table(String total, Filters filters) {
      return Table.of(
          List.of(filters.caption() + " in " + filters.currency()), List.of(List.of(total)));
    }
  }

  @Page(title = "By chart", filters = Filters.class, charts = Charts.class)
  static class ByChart extends Priced {
    @LoadSource
    String price(String currency) {
      return "5 " + currency;
    }

    @LoadData("total")
    String total(String price) {
      return price;
    }
  }

  @Page(title = "Whole", filters = Filters.class, charts = Charts.class)
  static class Whole extends Priced {
    @LoadData
    Charts load(Filters filters) {
      return new Charts("5 " + filters.currency());
    }
  }

  private static final String EUROS = "Total in EUR\r\n5 EUR\r\n";
  private static final String DOLLARS = "Total in USD\r\n5 USD\r\n";

  private final TestBench bench = new TestBench();
  private final HeadingsTest_ByChartStore store =
      new HeadingsTest_ByChartStore(new ByChart(), bench.options());

  @BeforeEach
  void loadEuros() {
    store.loadData();
    bench.runLoads();
  }

  @Test
  void theHeadingChangesOnlyWhenTheDataDoes() {
    store.setCurrencyFilter("USD");
    assertThat(store.totalChart().toCsv()).isEqualTo(EUROS);
    store.loadChanged();
    bench.runLoad("price");
    assertThat(store.totalChart().toCsv()).isEqualTo(EUROS);
    bench.runLoad("total");
    assertThat(store.totalChart().toCsv()).isEqualTo(DOLLARS);
  }

  @Test
  void aFailedLoadLeavesTheOldHeadingOverTheOldData() {
    bench.stubLoader(
        store.totalChart(),
        call -> {
          throw new IllegalStateException("No rates today.");
        });
    store.setCurrencyFilter("USD");
    store.loadData();
    bench.runLoads();

    assertThat(store.totalChart().error()).isPresent();
    assertThat(store.totalChart().toCsv()).isEqualTo(EUROS);
  }

  @Test
  void aChangeWhileTheLoaderRunsDoesNotRelabelItsResult() {
    store.loadData();
    bench.runLoad("price");
    store.setCurrencyFilter("USD");
    bench.runLoads();

    assertThat(store.totalChart().toCsv()).isEqualTo(EUROS);
  }

  @Test
  void aFilterThatTheLoaderDoesNotTakeIsAsItIsNow() {
    store.setCurrencyFilter("USD");
    store.setCaptionFilter("Sum");

    assertThat(store.totalChart().toCsv()).isEqualTo("Sum in EUR\r\n5 EUR\r\n");
  }

  @Test
  void dataThatIsSetOrRestoredBelongsToTheFiltersOfThatMoment() {
    var euros = store.snapshot();
    store.setCurrencyFilter("USD");
    store.setTotalChartData("5 USD");
    store.setCurrencyFilter("CHF");
    assertThat(store.totalChart().toCsv()).isEqualTo(DOLLARS);

    store.restore(euros);
    store.setCurrencyFilter("CHF");
    assertThat(store.totalChart().toCsv()).isEqualTo(EUROS);
  }

  @Test
  void aWholePageLoadersTablesAreNoDifferent() {
    var whole = new HeadingsTest_WholeStore(new Whole(), bench.options());
    whole.loadData();
    bench.runLoads();
    whole.setCurrencyFilter("USD");
    whole.loadData();
    assertThat(whole.totalChart().toCsv()).isEqualTo(EUROS);
    bench.runLoads();
    assertThat(whole.totalChart().toCsv()).isEqualTo(DOLLARS);
  }
}

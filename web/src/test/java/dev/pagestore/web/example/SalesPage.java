package dev.pagestore.web.example;

import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.LoadSource;
import dev.pagestore.annotations.Page;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.web.widgets.Button;
import dev.pagestore.web.widgets.Card;
import dev.pagestore.web.widgets.DataTable;
import dev.pagestore.web.widgets.Figures;
import dev.pagestore.web.widgets.Format;
import dev.pagestore.web.widgets.Line;
import dev.pagestore.web.widgets.Radio;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;

/** The manual's example of widgets. */
@Page(key = "sales", title = "Sales", loadOnChange = true)
class SalesPage {
  enum Region {
    NORTH,
    SOUTH
  }

  record Sale(LocalDate day, Region region, @Format(currency = "USD") BigDecimal revenue) {}

  record Totals(@Format(label = "Orders") int count, int countBefore) {}

  record Filters(
      @Filter(
              label = "Region",
              defaultValue = {})
          @Radio
          Region region,
      @Filter(label = "Days", defaultValue = "last-30-days") DateRange days) {}

  record Charts(
      @Chart(title = "At a glance") @Figures(earlier = "countBefore") @Card(refreshSeconds = 60)
          Totals totals,
      @Chart(title = "Revenue")
          @Line(x = "day", y = "revenue", series = "region")
          @Card(section = "Trend")
          List<Sale> trend,
      @Chart(title = "Orders")
          @DataTable(sort = "day", descending = true, onClick = "region")
          @Card(section = "Orders")
          List<Sale> orders) {}

  @LoadSource
  List<Sale> sales(Region region, DateRange days) {
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    return IntStream.range(0, 730)
        .mapToObj(
            i ->
                new Sale(
                    today.minusDays(i / 2),
                    Region.values()[i % 2],
                    BigDecimal.valueOf(9_000 + i * 7_919 % 4_000, 1)))
        .filter(sale -> region == null || sale.region() == region)
        .filter(sale -> days == null || days.contains(sale.day()))
        .toList();
  }

  @LoadData("totals")
  Totals totals(List<Sale> sales) {
    return new Totals(sales.size(), 50);
  }

  @LoadData("trend")
  List<Sale> trend(List<Sale> sales) {
    return sales;
  }

  @LoadData("orders")
  List<Sale> orders(List<Sale> sales) {
    return sales;
  }

  @Action
  @Button(label = "Reload all")
  void reloadAll(SalesPageStore store) {
    store.loadData();
  }
}

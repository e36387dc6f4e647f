package dev.pagestore.browser.pages;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import dev.pagestore.web.widgets.Bar;
import dev.pagestore.web.widgets.Card;
import dev.pagestore.web.widgets.DataTable;
import dev.pagestore.web.widgets.Figures;
import dev.pagestore.web.widgets.Format;
import java.math.BigDecimal;
import java.util.List;

@Page(title = "Numbers", routePath = "numbers")
public class NumbersPage {
  public record Summary(
      @Format(label = "Turnover", currency = "EUR") BigDecimal sum,
      @Format(unit = "km", decimals = 1) double distance,
      @Format(percent = true) double returns,
      int year,
      BigDecimal sumBefore,
      double distanceBefore,
      double returnsBefore) {}

  public record Exact(long count, BigDecimal amount) {}

  public record Charts(
      @Chart(title = "Summary")
          @Figures(
              earlier = {"sumBefore", "distanceBefore", "returnsBefore"},
              lowerIsBetter = "returns")
          Summary summary,
      @Chart(title = "Exact figures") Exact exact,
      @Chart(title = "Exact cells") @Card(width = 6) @DataTable List<Exact> cells,
      @Chart(title = "Exact bars") @Card(width = 6) @Bar(x = "amount", y = "count")
          List<Exact> bars) {}

  @LoadData
  Charts load() {
    Exact exact =
        new Exact(9_007_199_254_740_993L, new BigDecimal("12345678901234567890.123456789"));
    return new Charts(
        new Summary(
            new BigDecimal("12345.50"),
            1234.56,
            0.125,
            2024,
            new BigDecimal("10000"),
            2469.12,
            0.15),
        exact,
        List.of(exact),
        List.of(exact));
  }
}

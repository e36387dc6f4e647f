package shop;

import dev.pagestore.*;
import dev.pagestore.annotations.*;
import java.util.List;

/** Has a whole-page loader, and a guard that decides. */
@Page(key = "stock", title = "Stock")
public class StockPage {
  public record Row(String name, long count) {}

  public record Filters(@Filter(label = "Closed") boolean closed) {}

  public record Charts(
      @Chart(title = "Low") List<Row> low, @Chart(title = "High") List<Row> high) {}

  private final List<String> said;

  public StockPage(List<String> said) {
    this.said = said;
  }

  @LoadData
  Charts load(Filters filters, PageDefinition definition) {
    return new Charts(
        List.of(new Row(definition.title(), 1)), List.of(new Row(filters.toString(), 9)));
  }

  @BeforeLoadData
  void beforeLoad() {
    said.add("stock loads");
  }

  @AfterLoadData
  void afterLoad(PageStore store) {
    said.add("stock loaded " + store.getChartData("low"));
  }

  @BeforeEnter
  RouteDecision guard(StockPageStore store) {
    return store.getClosedFilter()
        ? RouteDecision.redirect("/reports/sales")
        : RouteDecision.proceed();
  }
}

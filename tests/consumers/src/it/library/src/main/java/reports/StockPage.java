package reports;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;

@Page(key = "stock", title = "Stock", routePath = "reports/stock")
public class StockPage extends RegionalPage {
  public record Charts(@Chart(title = "Summary") String summary) {}

  @LoadData
  Charts load(String region) {
    return new Charts("stock in the " + region);
  }
}

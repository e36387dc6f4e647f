package shop;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import reports.RegionalPage;

@Page(key = "sales", title = "Sales")
public class SalesPage extends RegionalPage {
  public record Charts(@Chart(title = "Summary") String summary) {}

  @LoadData
  Charts load(String region, int top) {
    return new Charts("top " + top + " in the " + region);
  }
}

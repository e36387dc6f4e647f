package shop;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.FilterGroup;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import dev.pagestore.web.widgets.DataTable;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
@Page(title = "Stock", routePath = "stock", loadOnChange = true)
class StockPage {
  record Filters(@FilterGroup(shared = true) Where where, @Filter(label = "Weeks") int weeks) {}

  record Charts(@Chart(title = "To order") @DataTable List<Ledger.Amount> needed) {}

  @LoadData("needed")
  List<Ledger.Amount> needed(Where where, int weeks) {
    return List.of(new Ledger.Amount(where.region(), 10 * weeks));
  }
}

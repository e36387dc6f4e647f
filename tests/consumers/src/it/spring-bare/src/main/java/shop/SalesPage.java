package shop;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import dev.pagestore.web.widgets.Bar;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
@Page(title = "Sales", routePath = "sales", loadOnChange = true)
class SalesPage {
  record Filters(@Filter(label = "Least units") int least) {}

  record Charts(@Chart(title = "Units") @Bar(x = "product", y = "units") List<Sales.Sale> units) {}

  private final Sales sales;

  SalesPage(Sales sales) {
    this.sales = sales;
  }

  @LoadData("units")
  List<Sales.Sale> units(int least) {
    return sales.atLeast(least);
  }
}

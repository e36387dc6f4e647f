package shop;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Page(key = "sales", title = "Sales")
class SalesPage {
  enum Region {
    NORTH,
    SOUTH
  }

  record Row(Region region, int amount) {}

  record Filters(
      @Filter(label = "Region") Region region, @Filter(label = "Search") @Nullable String search) {}

  record Charts(@Chart(title = "Rows") List<Row> rows) {}

  @LoadData("rows")
  List<Row> rows(Region region) {
    return List.of(new Row(region, 3));
  }
}

package dev.pagestore.manual.examples;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingInt;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Computed;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.LoadSource;
import dev.pagestore.annotations.Page;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;

@Page(title = "Shop", loadOnChange = true)
class ShopPage {
  record Filters(
      @Filter(label = "Region", defaultValue = "north") String region,
      @Filter(label = "Group by") Grouping groupBy) {}

  record State(boolean withReturns) {}

  record Charts(
      @Chart(title = "Total") Integer total,
      @Chart(title = "By group") Map<String, Integer> byGroup) {}

  record Selection(String region, boolean withReturns) {}

  @Computed
  Selection selection(String region, boolean withReturns) {
    return new Selection(region, withReturns);
  }

  @LoadSource
  List<Sale> sales(Selection selection) throws SQLException {
    return database.sales(selection);
  }

  @LoadData("total")
  Integer total(List<Sale> sales) {
    return sales.stream().mapToInt(Sale::units).sum();
  }

  @LoadData("byGroup")
  Map<String, Integer> byGroup(List<Sale> sales, Grouping groupBy) {
    return sales.stream().collect(groupingBy(groupBy::of, summingInt(Sale::units)));
  }

  record Sale(String product, String seller, int units) {}

  enum Grouping {
    PRODUCT,
    SELLER;

    String of(Sale sale) {
      return this == PRODUCT ? sale.product() : sale.seller();
    }
  }

  interface Database {
    List<Sale> sales(Selection selection) throws SQLException;
  }

  private final Database database;

  ShopPage(Database database) {
    this.database = database;
  }
}

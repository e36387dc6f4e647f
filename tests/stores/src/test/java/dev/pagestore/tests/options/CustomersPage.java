package dev.pagestore.tests.options;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import java.util.ArrayList;
import java.util.List;

/** Its options come from a table that tests alter. */
@Page(title = "Customers", key = "customers", loadOnChange = true)
class CustomersPage {
  record Filters(
      @Filter(label = "Customer") String customer,
      @Filter(label = "Year", defaultValue = "2024") int year) {}

  record Charts(@Chart(title = "Orders") String orders) {}

  final List<String> table = new ArrayList<>(List.of("Ada", "Bo"));

  /** The customer of each run of the chart's loader. */
  final List<String> seen = new ArrayList<>();

  int queries;

  @OptionsFor("customer")
  List<String> customers() {
    queries++;
    return new ArrayList<>(table);
  }

  @LoadData("orders")
  String orders(String customer, int year) {
    seen.add(customer);
    return customer + " " + year;
  }
}

package dev.pagestore.manual.examples;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import java.util.List;

/** A cascade on a page that loads only when asked. */
@Page(title = "Stock")
class StockPage {
  record Filters(
      @Filter(label = "Country", defaultValue = "Norway") String country,
      @Filter(label = "City") String city) {}

  record Charts(@Chart(title = "Stock") String stock) {}

  @OptionsFor("city")
  List<String> cities(String country) {
    return country.equals("Norway") ? List.of("Bergen", "Oslo") : List.of("Lund", "Umeå");
  }

  @LoadData("stock")
  String stock(String city) {
    return "Stock in " + city;
  }
}

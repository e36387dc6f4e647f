package dev.pagestore.manual.examples;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import java.util.List;

@Page(title = "Sales", loadOnChange = true)
public class SalesPage {
  public enum Region {
    NORTH,
    SOUTH
  }

  public record Sale(String product, int units) {}

  public record Filters(@Filter(label = "Region") Region region) {}

  public record Charts(@Chart(title = "Best sellers") List<Sale> bestSellers) {}

  @LoadData("bestSellers")
  List<Sale> bestSellers(Region region) {
    return List.of(new Sale(region == Region.NORTH ? "Skis" : "Sandals", 42));
  }
}

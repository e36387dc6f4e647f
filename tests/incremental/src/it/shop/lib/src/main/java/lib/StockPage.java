package lib;

import dev.pagestore.annotations.Computed;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Page;

@Page(
    title = "Stock",
    props = {},
    key = "stock")
public class StockPage {
  public record Filters(
      @Filter(label = "Shelf", defaultValue = "top") String shelf,
      @Filter(label = "Depot", defaultValue = "main") String depot) {}

  @Computed
  public String place(String shelf) {
    return shelf;
  }
}

package shop;

import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Page;

@Page(title = "Sales")
public class SalesPage {
  public record Filters(@Filter(label = "Region", defaultValue = "north") String region) {}

  @Action
  void goSouth(SalesPageStore store) {
    store.setRegionFilter("south");
  }
}

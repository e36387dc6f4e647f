package dev.pagestore.tests.testing;

import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import java.util.ArrayList;
import java.util.List;

@Page(key = "sales", title = "Sales")
class SalesPage {
  record Filters(
      @Filter(label = "Region", defaultValue = "west") String region,
      @Filter(label = "Shop") String shop) {}

  record State(int exports) {}

  record Charts(@Chart(title = "Total") Integer total, @Chart(title = "Best") String best) {}

  final List<String> reallyRun = new ArrayList<>();

  @OptionsFor("shop")
  List<String> shops(String region) {
    reallyRun.add("shops");
    return List.of(region + "-1", region + "-2");
  }

  @LoadData("total")
  Integer total(String region) {
    reallyRun.add("total");
    return region.length();
  }

  @LoadData("best")
  String best(String shop) {
    reallyRun.add("best");
    return "best of " + shop;
  }

  @Action
  String export(SalesPageStore store, String format) {
    reallyRun.add("export");
    store.setExports(store.getExports() + 1);
    return "sales." + format;
  }
}

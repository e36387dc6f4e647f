package dev.pagestore.concurrency;

import dev.pagestore.annotations.AfterSet;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.FilterGroup;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;

/** Shares its region with {@link SalesPage}, and has a hook on it that may fail. */
@Page(key = "stock", title = "Stock", loadOnChange = true)
final class StockPage {
  record Filters(@FilterGroup(shared = true) Place place) {}

  /** The region as the hook last heard of it. */
  record State(int heard) {}

  record Charts(@Chart(title = "Level") Integer level) {}

  private final Faults faults;

  StockPage(Faults faults) {
    this.faults = faults;
  }

  @AfterSet("region")
  void hear(StockPageStore store) {
    store.setHeard(store.getRegionFilter());
    faults.strike("hook");
  }

  @LoadData("level")
  Integer level(int region) {
    faults.strike("loader");
    return region;
  }
}

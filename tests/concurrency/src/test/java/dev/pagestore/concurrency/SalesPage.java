package dev.pagestore.concurrency;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.FilterGroup;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.LoadSource;
import dev.pagestore.annotations.Page;
import java.util.concurrent.atomic.AtomicInteger;

/** Two sources in a row, and two charts. A source's result is the region that it was run for. */
@Page(key = "sales", title = "Sales", loadOnChange = true)
final class SalesPage {
  record Filters(@FilterGroup(shared = true) Place place, @Filter(label = "Unit") int unit) {}

  record Charts(@Chart(title = "Total") Integer total, @Chart(title = "Best") Integer best) {}

  /** Whether a loader was ever given a source's result for another region than its own. */
  volatile boolean sawForeignResult;

  final AtomicInteger queries = new AtomicInteger();

  private final Faults faults;

  SalesPage(Faults faults) {
    this.faults = faults;
  }

  @LoadSource
  Integer rows(Place place) {
    queries.incrementAndGet();
    faults.strike("loader");
    return place.region();
  }

  @LoadSource
  Integer ranked(Integer rows, int region) {
    return checked(rows, region);
  }

  @LoadData("total")
  Integer total(Integer rows, int region, int unit) {
    return 10 * checked(rows, region) + unit;
  }

  @LoadData("best")
  Integer best(Integer ranked, int region) {
    return checked(ranked, region);
  }

  private int checked(int result, int region) {
    if (result != region) {
      sawForeignResult = true;
    }
    faults.strike("loader");
    return result;
  }
}

package dev.pagestore.concurrency;

import dev.pagestore.RequestCache;
import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.AfterLoadData;
import dev.pagestore.annotations.AfterSet;
import dev.pagestore.annotations.BeforeLoadData;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import java.util.concurrent.CompletableFuture;

/** A whole-page loader: both charts show the year that they were loaded for. */
@Page(key = "report", title = "Report")
final class ReportPage {
  record Filters(@Filter(label = "Year") int year) {}

  record Charts(@Chart(title = "First") Integer first, @Chart(title = "Second") Integer second) {}

  private final Faults faults;

  ReportPage(Faults faults) {
    this.faults = faults;
  }

  @LoadData
  Charts load(int year, RequestCache cache) {
    return cache.get(
        year,
        () -> {
          faults.strike("loader");
          return new Charts(year, year);
        });
  }

  @BeforeLoadData
  void before() {
    faults.strike("hook");
  }

  @AfterSet("first")
  void landed() {
    faults.strike("hook");
  }

  @AfterLoadData
  void after() {
    faults.strike("hook");
  }

  @Action
  CompletableFuture<Void> show(ReportPageStore store, int year) {
    store.setYearFilter(year);
    return store.loadData();
  }
}

package dev.pagestore.benchmarks;

import static dev.pagestore.benchmarks.Report.number;

import dev.pagestore.PageStore;

/** Changes one filter of a page of ten costly charts, and waits for the page to be up to date. */
final class Reloading {
  private static final int WARM_UP = 3;

  private final CostlyPage page;
  private final PageStore store;
  private final Samples millis = new Samples();
  private int mostQueries;

  private Reloading(CostlyPage page, PageStore store) {
    this.page = page;
    this.store = store;
    store.loadData().join();
  }

  static Report measure(Mode mode) {
    var perChartPage = new CostlyPage.PerChart();
    var wholePage = new CostlyPage.Whole();
    Reloading perChart = new Reloading(perChartPage, new CostlyPage_PerChartStore(perChartPage));
    Reloading whole = new Reloading(wholePage, new CostlyPage_WholeStore(wholePage));
    for (int value = 1; value <= WARM_UP + mode.pick(3, 31); value++) {
      perChart.change(value);
      whole.change(value);
    }
    Report report =
        new Report(
            "One filter changed, 10 costly charts", "", "charts computed", "median ms", "range");
    perChart.addTo(report, "a loader for each chart");
    whole.addTo(report, "a whole-page loader");
    return report;
  }

  private void change(int value) {
    page.queries.set(0);
    long start = System.nanoTime();
    store.setFilter("f3", value);
    store.loadChanged().join();
    long elapsed = System.nanoTime() - start;
    if (!Long.valueOf(CostlyPage.scan(value)).equals(store.getChartData("c3"))) {
      throw new IllegalStateException("The " + store + " shows a stale chart.");
    }
    mostQueries = Math.max(mostQueries, page.queries.get());
    if (value > WARM_UP) {
      millis.add(elapsed / 1e6);
    }
  }

  private void addTo(Report report, String label) {
    report.row(label, number(mostQueries), number(millis.median()), millis.range());
  }
}

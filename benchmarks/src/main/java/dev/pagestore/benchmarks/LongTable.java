package dev.pagestore.benchmarks;

import static dev.pagestore.benchmarks.Report.number;

import dev.pagestore.web.DashboardServer;

/** Sorting, searching and paging a million rows, and searching 50,000 options. */
final class LongTable {
  private LongTable() {}

  static Report measure(Mode mode) {
    Report report = new Report("A table of a million rows, and 50,000 options", "", "ms", "range");
    try (var server =
            DashboardServer.of(options -> new LongPageStore(new LongPage(), options))
                .port(0)
                .start();
        WebClient tab = new WebClient(server.uri(), WebClient.SOCKET)) {
      tab.open(1);
      String table = "{\"do\":\"table\",\"key\":\"orders\",";
      String sort = table + "\"descending\":%2$s,\"sort\":\"";
      int runs = mode.pick(2, 9);
      time(report, tab, runs, "sort by a number", sort + "total\"}");
      time(report, tab, runs, "sort by a date", sort + "day\"}");
      time(report, tab, runs, "sort by 50,000 texts", sort + "customer\"}");
      time(report, tab, runs, "sort by a million texts", sort + "reference\"}");
      time(report, tab, runs, "search all columns", table + "\"search\":\"customer 12%d\"}");
      tab.await(table + "\"sort\":\"total\"}", "\"ack\"");
      time(
          report,
          tab,
          runs,
          "turn a sorted page",
          table + "\"sort\":\"total\",\"offset\":50000%d}");
      time(
          report,
          tab,
          runs,
          "search the options",
          "{\"do\":\"search\",\"key\":\"customer\",\"text\":\"12%d\"}");
    }
    return report;
  }

  /** The command takes the run's number and whether it is odd, so no run can reuse the last. */
  private static void time(Report report, WebClient tab, int runs, String what, String command) {
    Samples millis = new Samples();
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      tab.await(command.formatted(run, run % 2 == 1), "\"ack\"");
      millis.add((System.nanoTime() - start) / 1e6);
    }
    report.row(what, number(millis.median()), millis.range());
  }
}

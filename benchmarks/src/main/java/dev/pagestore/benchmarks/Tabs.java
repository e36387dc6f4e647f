package dev.pagestore.benchmarks;

import static dev.pagestore.benchmarks.Report.number;
import static dev.pagestore.benchmarks.WebClient.SOCKET;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Measures a dashboard from outside, through its sockets. */
final class Tabs {
  private static final int TABS = 1_000;
  private static final String DATA = "\"data\"";

  private Tabs() {}

  /** A change in each of 1,000 tabs, beside as many sockets that answer with the same bytes. */
  static List<Report> besideEcho(Path target, Mode mode) throws IOException {
    try (WebProcess server = new WebProcess(ServedPage.compile(target, 5))) {
      // Loads the classes and starts the threads, which are no tab's cost.
      Contender warm = new Contender(server, SOCKET);
      warm.sockets.forEach(tab -> tab.open(5));
      // A tab's first change also switches Undo and Reset on, so its answer is longer than the
      // rest.
      warm.sockets.get(0).await(set(99), DATA);
      server.echo(warm.sockets.get(0).await(set(100), DATA));
      long start = server.liveBytes();
      Contender echo = new Contender(server, "/echo");
      echo.round(false);
      long withEchoes = server.liveBytes();
      Contender tabs = new Contender(server, SOCKET);
      tabs.sockets.forEach(tab -> tab.open(5));
      tabs.round(false);
      long withTabs = server.liveBytes();
      // Enough changes to fill each tab's history.
      for (int i = 0; i < mode.pick(50, 200); i++) {
        Stream.of(tabs, echo).forEach(contender -> contender.round(false));
      }
      // One change at a time takes other paths through a server than a crowd of them.
      for (int i = 0; i < mode.pick(1, 30); i++) {
        Stream.of(tabs, echo).forEach(contender -> contender.inTurn(false));
      }
      long withHistory = server.liveBytes();
      warm.sockets.forEach(WebClient::close);

      for (int i = 0; i < mode.pick(3, 20); i++) {
        Stream.of(tabs, echo).forEach(Contender::measure);
      }
      Report memory =
          new Report(
              "Memory of an idle tab of 5 filters and 5 charts, its data included", "", "bytes");
      memory.row("a bare socket", number(Math.rint((withEchoes - start) / (double) TABS)));
      memory.row("a tab", number(Math.rint((withTabs - withEchoes) / (double) TABS)));
      memory.row(
          "a tab with a full undo history",
          number(Math.rint((withHistory - withEchoes) / (double) TABS)));
      return List.of(times(tabs, echo), memory);
    }
  }

  /** The same change on pages of more and more filters and charts. */
  static Report bySize(Path target, Mode mode) throws IOException {
    Report report =
        new Report(
            "One filter and one chart change, with 1,000 open tabs",
            "filters, and as many charts",
            "bytes of the update",
            "median microseconds",
            "the server's processor time");
    for (int size : List.of(5, 50, 200)) {
      try (WebProcess server = new WebProcess(ServedPage.compile(target, size));
          WebClient first = new WebClient(server.uri, SOCKET)) {
        first.open(size);
        first.await(set(99), DATA);
        String update = first.await(set(100), DATA);
        Contender tabs = new Contender(server, SOCKET);
        tabs.sockets.forEach(tab -> tab.open(size));
        for (int i = 0; i < mode.pick(10, 100); i++) {
          tabs.round(false);
        }
        for (int i = 0; i < mode.pick(1, 30); i++) {
          tabs.inTurn(false);
        }
        for (int i = 0; i < mode.pick(3, 20); i++) {
          tabs.measure();
        }
        tabs.sockets.forEach(WebClient::close);
        report.row(
            number(size),
            number(update.getBytes(UTF_8).length),
            number(tabs.alone.median()),
            number(tabs.cpuMicros()));
      }
    }
    return report;
  }

  private static Report times(Contender tabs, Contender echo) {
    Report report =
        new Report(
            "A change and its answer with 1,000 open tabs, in microseconds",
            "",
            "dashboard",
            "echo");
    report.row("one at a time, median", number(tabs.alone.median()), number(echo.alone.median()));
    report.row(
        "one at a time, 99th percentile",
        number(tabs.alone.percentile(99)),
        number(echo.alone.percentile(99)));
    report.row(
        "all at once, until the last answer",
        number(tabs.together.median()),
        number(echo.together.median()));
    report.row(
        "the server's processor time for each", number(tabs.cpuMicros()), number(echo.cpuMicros()));
    report.ratio("dashboard / echo, one at a time", tabs.alone.median() / echo.alone.median());
    report.ratio("dashboard / echo, all at once", tabs.together.median() / echo.together.median());
    return report;
  }

  private static String set(int value) {
    return "{\"do\":\"set\",\"key\":\"f0\",\"texts\":[\"" + value + "\"]}";
  }

  private static final class Contender {
    final List<WebClient> sockets = new ArrayList<>();
    final Samples alone = new Samples();
    final Samples together = new Samples();
    private final WebProcess server;
    private int rounds;
    private long cpuNanos;
    private long changes;

    Contender(WebProcess server, String path) {
      this.server = server;
      for (int i = 0; i < TABS; i++) {
        sockets.add(new WebClient(server.uri, path));
      }
    }

    void measure() {
      long cpuBefore = server.cpuNanos();
      inTurn(true);
      round(true);
      cpuNanos += server.cpuNanos() - cpuBefore;
      changes += 2 * TABS;
    }

    void inTurn(boolean timed) {
      String message = next();
      for (WebClient socket : sockets) {
        long start = System.nanoTime();
        socket.ask(message, DATA).join();
        if (timed) {
          alone.add((System.nanoTime() - start) / 1e3);
        }
      }
    }

    void round(boolean timed) {
      String message = next();
      long start = System.nanoTime();
      sockets.stream()
          .map(socket -> socket.ask(message, DATA))
          .toList()
          .forEach(CompletableFuture::join);
      if (timed) {
        together.add((System.nanoTime() - start) / 1e3);
      }
    }

    /** Always a new value, and always of three digits, as in the answer that the echo gives. */
    private String next() {
      return set(101 + rounds++ % 800);
    }

    double cpuMicros() {
      return cpuNanos / 1e3 / (double) changes;
    }
  }
}

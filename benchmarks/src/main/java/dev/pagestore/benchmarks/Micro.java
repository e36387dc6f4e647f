package dev.pagestore.benchmarks;

import static dev.pagestore.benchmarks.Report.number;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks and compares their results. */
final class Micro {
  private final Map<String, Samples> nanos = new HashMap<>();
  private final Map<String, Samples> bytes = new HashMap<>();
  private final Report report;

  private Micro(String title, Mode mode, Class<?> type, List<Row> rows) throws RunnerException {
    // One fork of each in turn, so that a slow minute of the machine falls on all alike.
    for (int fork = 0; fork < mode.pick(1, 3); fork++) {
      for (Row row : rows) {
        record(row.method(), new Runner(options(mode, type, row.method())).runSingle());
      }
    }
    report = new Report(title, "", "median ns", "range", "bytes allocated");
    for (Row row : rows) {
      Samples time = requireNonNull(nanos.get(row.method()));
      report.row(row.label(), number(time.median()), time.range(), number(bytes(row.method())));
    }
  }

  private record Row(String method, String label) {}

  private static final Row STORE = new Row("store", "Pagestore, 10 filters");

  static Report set(Mode mode) throws RunnerException {
    List<Row> rows =
        List.of(
            new Row("hookedStore", "Pagestore, with an empty @AfterSet hook"),
            STORE,
            new Row("storeSubscriber", "Pagestore, subscribed to the whole store"),
            new Row("bean", "synchronized bean, PropertyChangeSupport"),
            new Row("vaadin", "Vaadin ValueSignal, effect"),
            new Row("javaFx", "JavaFX property (not thread-safe)"));
    Micro run = new Micro("One set, one subscriber", mode, SetBenchmark.class, rows);
    run.compare("With a hook against the bean", "hookedStore", "bean");
    run.compare("Against the bean", "store", "bean");
    run.compare("Whole-store subscriber against the bean", "storeSubscriber", "bean");
    return run.report;
  }

  static Report width(Mode mode) throws RunnerException {
    List<Row> rows = List.of(STORE, new Row("wideStore", "Pagestore, 200 filters"));
    Micro run = new Micro("One set on a wide page", mode, SetBenchmark.class, rows);
    run.compare("200 filters against 10", "wideStore", "store");
    return run.report;
  }

  static Report charts(Mode mode) throws RunnerException {
    List<Row> rows = List.of(new Row("fewCharts", "5 charts"), new Row("manyCharts", "200 charts"));
    Micro run = new Micro("One set that reloads one trivial chart", mode, SetBenchmark.class, rows);
    run.compare("200 charts against 5", "manyCharts", "fewCharts");
    return run.report;
  }

  static Report getter(Mode mode) throws RunnerException {
    List<Row> rows =
        List.of(
            new Row("storeText", "Pagestore, String"),
            new Row("volatileText", "volatile String"),
            new Row("storeInt", "Pagestore, int"),
            new Row("volatileInt", "volatile int"));
    Micro run = new Micro("A typed getter", mode, GetterBenchmark.class, rows);
    run.compare("String against a volatile read", "storeText", "volatileText");
    run.compare("int against a volatile read", "storeInt", "volatileInt");
    return run.report;
  }

  private static Options options(Mode mode, Class<?> type, String method) {
    TimeValue iteration = TimeValue.milliseconds(mode.pick(300, 1000));
    return new OptionsBuilder()
        .include(Pattern.quote(type.getName() + "." + method) + "$")
        .mode(org.openjdk.jmh.annotations.Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
        .warmupIterations(3)
        .warmupTime(iteration)
        .measurementIterations(3)
        .measurementTime(iteration)
        .addProfiler(GCProfiler.class)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }

  private void record(String method, RunResult result) {
    for (IterationResult iteration : result.getAggregatedResult().getIterationResults()) {
      double allocated =
          requireNonNull(iteration.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
      nanos
          .computeIfAbsent(method, m -> new Samples())
          .add(iteration.getPrimaryResult().getScore());
      bytes.computeIfAbsent(method, m -> new Samples()).add(allocated);
    }
  }

  private double bytes(String method) {
    return requireNonNull(bytes.get(method)).median();
  }

  private void compare(String what, String ours, String peer) {
    double ratio =
        requireNonNull(nanos.get(ours)).median() / requireNonNull(nanos.get(peer)).median();
    report.ratio(what, ratio);
  }
}

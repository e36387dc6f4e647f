package dev.pagestore.benchmarks;

import static dev.pagestore.benchmarks.Report.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Compares whole javac runs. */
final class Compiling {
  private final Path target;
  private final Mode mode;

  Compiling(Path target, Mode mode) {
    this.target = target;
    this.mode = mode;
  }

  private record Contender(String label, Corpus corpus, Samples seconds) {
    double times(Contender other) {
      return seconds.median() / other.seconds.median();
    }
  }

  /** Most projects have few pages, and for them starting the processor weighs most. */
  List<Report> time() throws IOException, InterruptedException {
    return mode == Mode.QUICK ? List.of(time(1), time(10)) : List.of(time(1), time(20), time(200));
  }

  private Report time(int types) throws IOException, InterruptedException {
    List<Contender> all = new ArrayList<>();
    for (Generator generator : Generator.values()) {
      all.add(contender(generator.label, generator, types));
    }
    Report report =
        race("Whole javac run, " + types + (types == 1 ? " type" : " types"), all, mode.pick(1, 5));
    report.ratio("Against AutoValue", all.get(0).times(all.get(1)));
    return report;
  }

  Report scale() throws IOException, InterruptedException {
    int few = mode.pick(10, 200);
    Contender small = contender(number(few) + " pages", Generator.PAGESTORE, few);
    Contender large = contender(number(10 * few) + " pages", Generator.PAGESTORE, 10 * few);
    Report report =
        race("Whole javac run, ten times the pages", List.of(small, large), mode.pick(1, 3));
    report.ratio(large.label() + " against " + few, large.times(small));
    return report;
  }

  private Contender contender(String label, Generator generator, int types) throws IOException {
    return new Contender(label, new Corpus(target, generator, types), new Samples());
  }

  /** They take turns, and another goes first each time. */
  private static Report race(String title, List<Contender> all, int repeats)
      throws IOException, InterruptedException {
    for (int repeat = 0; repeat < repeats; repeat++) {
      for (int turn = 0; turn < all.size(); turn++) {
        Contender next = all.get((repeat + turn) % all.size());
        next.seconds().add(next.corpus().compile());
      }
    }
    Report report = new Report(title, "", "median s", "range");
    for (Contender each : all) {
      report.row(each.label(), number(each.seconds().median()), each.seconds().range());
    }
    return report;
  }
}

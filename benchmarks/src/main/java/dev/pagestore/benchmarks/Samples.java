package dev.pagestore.benchmarks;

import static dev.pagestore.benchmarks.Report.number;

import org.openjdk.jmh.util.ListStatistics;

/** Repeated measurements of one thing. */
final class Samples {
  private final ListStatistics values = new ListStatistics();

  void add(double value) {
    values.addValue(value);
  }

  double median() {
    return values.getPercentile(50);
  }

  double percentile(double rank) {
    return values.getPercentile(rank);
  }

  String range() {
    return number(values.getMin()) + " to " + number(values.getMax());
  }
}

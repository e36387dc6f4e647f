package dev.pagestore.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A table of figures, and ratios between them. */
final class Report {
  private final String title;
  private final List<List<String>> rows = new ArrayList<>();
  private final List<String> ratios = new ArrayList<>();

  Report(String title, String... header) {
    this.title = title;
    row(header);
  }

  void row(String... cells) {
    rows.add(List.of(cells));
  }

  /** Adds a line below the table, with how many times one figure is another. */
  void ratio(String what, double ratio) {
    ratios.add(String.format(Locale.ROOT, "%s: %.2fx", what, ratio));
  }

  static String number(double value) {
    boolean whole = value >= 100 || value == Math.rint(value);
    return String.format(Locale.ROOT, whole ? "%,.0f" : "%.2f", value);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("\n" + title + "\n");
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(width(column) - cell.length());
        text.append("  ").append(column == 0 ? cell + padding : padding + cell);
      }
      text.append('\n');
    }
    ratios.forEach(ratio -> text.append("  > ").append(ratio).append('\n'));
    return text.toString();
  }

  private int width(int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
  }
}

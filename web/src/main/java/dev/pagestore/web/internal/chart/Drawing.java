package dev.pagestore.web.internal.chart;

import dev.pagestore.web.internal.text.Mistake;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A widget fitted to a table: its defaults are filled in, and the columns that it names are known
 * to exist. The compiler could not see to that for a {@code @TableFor} chart or a {@code @Prop}.
 */
final class Drawing {
  static final Set<String> BUILT_IN =
      Set.of("bar", "line", "area", "scatter", "pie", "heatmap", "boxplot", "figures", "table");

  final String widget;
  final Map<String, String> props = new LinkedHashMap<>();

  private final Props declared;
  private final List<Column> columns;
  private final List<@Nullable Object> samples;
  private final Set<Integer> used = new LinkedHashSet<>();
  private int picked;

  /**
   * Fits a widget, or throws a {@link Mistake}.
   *
   * @param single whether the data is one record or value
   */
  Drawing(
      String widget,
      Props declared,
      List<Column> columns,
      List<@Nullable Object> samples,
      boolean single) {
    this.declared = declared;
    this.columns = columns;
    this.samples = samples;
    this.widget = widget.isEmpty() ? fitting(single) : widget;
    declared
        .all()
        .forEach(
            (name, value) -> {
              if (!name.startsWith("column.") && !name.startsWith("card.")) {
                props.put(name, value);
              }
            });
    if (!columns.isEmpty()) {
      fit();
    }
  }

  /** The positions of the columns that the widget draws. */
  List<Integer> used() {
    return List.copyOf(used);
  }

  /** The position of the column that a click takes its value from. */
  int picked() {
    return picked;
  }

  private String fitting(boolean single) {
    if (single && !samples.isEmpty()) {
      return "figures";
    }
    if (columns.size() < 2 || !columns.stream().skip(1).allMatch(Column::isNumber)) {
      return "table";
    } else if (columns.get(0).isTime()) {
      return "line";
    }
    return columns.size() == 2 && !columns.get(0).isNumber() ? "bar" : "table";
  }

  private void fit() {
    switch (widget) {
      case "bar", "line", "area" -> fitAxes();
      case "scatter" -> {
        int label = optional("label");
        fitAxes();
        picked = label >= 0 ? label : optional("series") >= 0 ? optional("series") : picked;
      }
      case "pie" -> {
        picked = take("label", List.of(columns.get(0).name())).get(0);
        numbers("value", unusedNumbers().stream().limit(1).toList());
      }
      case "heatmap" -> {
        picked = take("x", List.of()).get(0);
        take("y", List.of());
        numbers("value", List.of());
      }
      case "boxplot" -> {
        picked = take("x", List.of()).get(0);
        List.of("min", "lower", "median", "upper", "max").forEach(name -> numbers(name, List.of()));
      }
      case "figures" -> fitFigures();
      case "table" -> fitTable();
      default -> {
        names().forEach(name -> used.add(used.size()));
        picked = pickedInRow(0);
      }
    }
  }

  private void fitAxes() {
    optional("series");
    List<String> free =
        names().stream().filter(name -> !used.contains(names().indexOf(name))).toList();
    picked = take("x", free.stream().limit(1).toList()).get(0);
    numbers("y", unusedNumbers());
  }

  private void fitFigures() {
    List<String> earlier = listed("earlier");
    int figures =
        take("value", names().stream().filter(name -> !earlier.contains(name)).toList()).size();
    if (earlier.size() > figures) {
      throw new Mistake("\"earlier\" names more columns than there are figures.");
    } else if (!earlier.isEmpty()) {
      numbers("earlier", List.of());
    }
    listed("lowerIsBetter").forEach(name -> find("lowerIsBetter", name));
  }

  private void fitTable() {
    int first = take("columns", names()).get(0);
    listed("sort").forEach(name -> find("sort", name));
    picked = pickedInRow(first);
  }

  private int pickedInRow(int fallback) {
    String pick = declared.optional("pick");
    int namesake = names().indexOf(declared.text("onClick"));
    return pick != null ? find("pick", pick) : namesake >= 0 ? namesake : fallback;
  }

  private int optional(String prop) {
    return declared.optional(prop) == null ? -1 : take(prop, List.of()).get(0);
  }

  private void numbers(String prop, List<String> fallback) {
    for (int column : take(prop, fallback)) {
      Object sample = samples.get(column);
      if (sample != null && !(sample instanceof Number)) {
        throw new Mistake(
            "\"%s\" needs numbers, but the column \"%s\" holds %s."
                .formatted(prop, columns.get(column).name(), sample.getClass().getSimpleName()));
      }
    }
  }

  /** A column without a cell may be of numbers too. */
  private List<String> unusedNumbers() {
    List<String> names = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      if (!used.contains(i) && (columns.get(i).isNumber() || samples.get(i) == null)) {
        (samples.get(i) == null ? unknown : names).add(columns.get(i).name());
      }
    }
    return names.isEmpty() ? unknown : names;
  }

  private List<Integer> take(String prop, List<String> fallback) {
    List<String> names = declared.optional(prop) == null ? fallback : listed(prop);
    if (names.isEmpty()) {
      throw new Mistake(
          "The widget \"%s\" needs a column for \"%s\". The columns are %s."
              .formatted(widget, prop, String.join(", ", names())));
    }
    props.put(prop, String.join(",", names));
    List<Integer> positions = names.stream().map(name -> find(prop, name)).toList();
    used.addAll(positions);
    return positions;
  }

  /** The name of a {@code @TableFor} column may itself hold a comma. */
  private List<String> listed(String prop) {
    return names().contains(declared.text(prop))
        ? List.of(declared.text(prop))
        : declared.list(prop);
  }

  private int find(String prop, String name) {
    int position = names().indexOf(name);
    if (position < 0) {
      throw new Mistake(
          "\"%s\" names the column \"%s\", but the columns are %s."
              .formatted(prop, name, String.join(", ", names())));
    }
    return position;
  }

  private List<String> names() {
    return columns.stream().map(Column::name).toList();
  }
}

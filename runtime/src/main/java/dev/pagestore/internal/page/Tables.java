package dev.pagestore.internal.page;

import dev.pagestore.Table;
import dev.pagestore.internal.change.Failures;
import dev.pagestore.internal.definition.Binding;
import dev.pagestore.internal.definition.Key;
import dev.pagestore.internal.definition.Outline;
import dev.pagestore.internal.run.Inputs;
import dev.pagestore.internal.store.ChartCell;
import dev.pagestore.internal.store.Frozen;
import dev.pagestore.spi.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a chart's data into a table. */
public final class Tables {
  private Tables() {}

  public static Table of(StoreParts store, ChartCell chart) {
    Binding tableFor = chart.spec.tableFor();
    if (tableFor != null) {
      return fromMethod(store, chart.key, tableFor);
    }
    Outline.Columns columns = chart.spec.columns();
    if (columns == null) {
      throw new IllegalStateException(
          store.frame.about(
              chart.key + " has no table. Add a @TableFor(\"" + chart.key.name + "\") method."));
    }
    int width = columns.names().size();
    List<?> rows = chart.value() instanceof List<?> list ? list : List.of();
    return Table.of(
        columns.names(),
        rows,
        row -> Arrays.asList(row == null ? new Object[width] : columns.cells().apply(row)));
  }

  private static Table fromMethod(StoreParts store, Key chart, Binding method) {
    Frozen frozen = store.cells.freeze(store.frame.page.allKeys);
    // Old euros must not stand under a heading in dollars.
    if (ChartCell.basisIn(frozen.at(chart.index)) instanceof Inputs basis
        && !basis.with(store.readings, frozen).hasValuesOf(basis)) {
      frozen = frozen.overlaid(basis.frozen);
    }
    Values values = store.readings.of(frozen, Map.of());
    if (values.<@Nullable Object>get(chart.name) == null) {
      if (chart.type.empty == null) {
        return Table.of(List.of(), List.of());
      }
      values = store.readings.of(frozen, Map.of(chart.name, chart.type.empty));
    }
    try {
      Object table = store.frame.code.call(method.routine, values);
      return (Table) Objects.requireNonNull(table, "The table is null.");
    } catch (Throwable failure) {
      throw Failures.rethrow(
          Failures.from(store.frame.about("in @TableFor of " + chart + "."), failure));
    }
  }
}

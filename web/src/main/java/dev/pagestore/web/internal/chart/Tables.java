package dev.pagestore.web.internal.chart;

import dev.pagestore.ChartHandle;
import dev.pagestore.Table;
import dev.pagestore.web.internal.text.Component;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a table in any chart, since every widget and download is made from one. */
public final class Tables {
  private Tables() {}

  public static Table of(ChartHandle<?> chart) {
    if (chart.definition().hasTable()) {
      return chart.table();
    }
    Object data = chart.get();
    String name = chart.definition().key();
    if (data instanceof Table table) {
      return table;
    } else if (data instanceof Map<?, ?> map) {
      return Table.of(
          List.of("name", name),
          List.<Map.Entry<?, ?>>copyOf(map.entrySet()),
          entry -> Arrays.<@Nullable Object>asList(entry.getKey(), entry.getValue()));
    } else if (data instanceof Collection<?> elements) {
      return ofRows(name, new ArrayList<@Nullable Object>(elements));
    }
    return ofRows(
        name, data == null ? List.of() : Collections.<@Nullable Object>singletonList(data));
  }

  /** Whether the data is one thing, and not many rows. */
  static boolean isSingle(@Nullable Object data) {
    return !(data instanceof Collection || data instanceof Map || data instanceof Table);
  }

  private static Table ofRows(String name, List<@Nullable Object> rows) {
    if (!rows.isEmpty()
        && rows.get(0) instanceof Record first
        && rows.stream().allMatch(first.getClass()::isInstance)) {
      List<Component> components = Component.of(first.getClass());
      return Table.of(
          components.stream().map(Component::name).toList(),
          rows.stream().map(Record.class::cast).toList(),
          row ->
              components.stream().<@Nullable Object>map(component -> component.read(row)).toList());
    }
    return Table.<@Nullable Object>of(
        List.of(name), rows, row -> Collections.<@Nullable Object>singletonList(row));
  }
}

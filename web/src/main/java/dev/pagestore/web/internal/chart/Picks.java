package dev.pagestore.web.internal.chart;

import dev.pagestore.FilterHandle;
import dev.pagestore.FilterOption;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.ranges.Range;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a click on each row sets a filter to, as a link spells it. */
final class Picks {
  private final FilterHandle<?, Object> filter;
  private final Class<?> type;
  private @Nullable Map<String, String> byLabel;

  private Picks(FilterHandle<?, Object> filter) {
    this.filter = filter;
    this.type = filter.definition().valueType();
  }

  static List<@Nullable String> of(
      FilterHandle<?, Object> filter, List<List<@Nullable Object>> rows, int column) {
    Picks picks = new Picks(filter);
    List<@Nullable String> texts = new ArrayList<>(rows.size());
    for (List<@Nullable Object> row : rows) {
      Object cell = Cells.plain(row.get(column));
      texts.add(cell == null ? null : picks.textOf(cell));
    }
    return texts;
  }

  private String textOf(Object cell) {
    if (type.isInstance(cell) && !(cell instanceof String)) {
      return filter.textOf(cell);
    } else if (type == DateRange.class) {
      return days(cell);
    }
    String text = cell instanceof Enum<?> constant ? constant.name() : Cells.text(cell);
    if (type == Range.class && cell instanceof Number) {
      return text + ".." + text;
    }
    return byLabel().getOrDefault(text, text);
  }

  /** A click on a month or a year chooses its days. */
  private static String days(Object cell) {
    if (cell instanceof LocalDate day) {
      return day + ".." + day;
    } else if (cell instanceof YearMonth month) {
      return month.atDay(1) + ".." + month.atEndOfMonth();
    } else if (cell instanceof Year || cell instanceof Integer) {
      return cell + "-01-01.." + cell + "-12-31";
    }
    return cell.toString();
  }

  /** A chart often shows an option's label where the filter wants its key. A key wins. */
  private Map<String, String> byLabel() {
    if (byLabel == null) {
      byLabel = new HashMap<>();
      for (FilterOption<Object> option : filter.options()) {
        String key = filter.textOf(option.key());
        byLabel.putIfAbsent(option.label(), key);
        byLabel.put(key, key);
      }
    }
    return byLabel;
  }
}

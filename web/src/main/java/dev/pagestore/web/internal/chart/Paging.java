package dev.pagestore.web.internal.chart;

import dev.pagestore.Table;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which rows of a table one tab shows. Turning a page neither sorts nor searches again. */
final class Paging {
  private final int size;
  private final Locale locale;
  private TableQuery query;
  private int @Nullable [] order;
  private @Nullable BitSet matches;

  /**
   * One page.
   *
   * @param query what was asked, with an offset that is in range
   * @param matched how many rows the search leaves
   */
  record Page(TableQuery query, int matched, List<List<@Nullable Object>> rows) {}

  Paging(Props props, Locale locale) {
    this.size = props.whole("pageSize", 25, 1, 1_000);
    this.locale = locale;
    this.query = new TableQuery(props.optional("sort"), props.flag("descending"), "", 0);
  }

  void ask(TableQuery next) {
    if (!Objects.equals(next.sort(), query.sort()) || next.descending() != query.descending()) {
      order = null;
    }
    if (!next.search().equals(query.search())) {
      matches = null;
    }
    query = next;
  }

  void forgetRows(boolean keepOffset) {
    order = null;
    matches = null;
    if (!keepOffset) {
      query = query.at(0);
    }
  }

  Page page(Table table, List<Integer> columns) {
    int sort = query.sort() == null ? -1 : table.columns().indexOf(query.sort());
    if (order == null && sort >= 0) {
      order = RowOrder.of(table, sort, query.descending(), locale);
    }
    if (matches == null && !query.search().isBlank()) {
      matches = RowSearch.matches(table, columns, query.search(), locale);
    }
    int total = table.rows().size();
    int matched = matches == null ? total : matches.cardinality();
    if (query.offset() >= matched) {
      query = query.at(Math.max(0, matched - 1) / size * size);
    }

    List<List<@Nullable Object>> rows = new ArrayList<>();
    int skipped = matches == null ? query.offset() : 0;
    for (int i = skipped; i < total && rows.size() < size; i++) {
      int row = order == null ? i : order[i];
      if ((matches == null || matches.get(row)) && skipped++ >= query.offset()) {
        rows.add(table.rows().get(row));
      }
    }
    return new Page(query, matched, rows);
  }
}

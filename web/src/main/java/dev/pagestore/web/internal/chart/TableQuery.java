package dev.pagestore.web.internal.chart;

import org.jspecify.annotations.Nullable;

/**
 * What a visitor asks of a table.
 *
 * @param sort a column's name, or null for the rows' own order
 */
public record TableQuery(@Nullable String sort, boolean descending, String search, int offset) {
  TableQuery at(int newOffset) {
    return new TableQuery(sort, descending, search, newOffset);
  }
}

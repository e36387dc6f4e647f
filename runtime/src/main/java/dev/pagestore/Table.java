package dev.pagestore;

import static java.util.Objects.requireNonNull;

import dev.pagestore.internal.text.Csv;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rows of cells under named columns. It is a view of its source: rows are made as they are read.
 */
public final class Table {
  private final List<String> columns;
  private final List<List<@Nullable Object>> rows;

  private <R extends @Nullable Object> Table(
      List<String> columns, List<R> source, Function<? super R, ? extends List<?>> cells) {
    this.columns = List.copyOf(columns);
    this.rows = new Rows<>(this.columns, source, cells);
  }

  /**
   * {@return a table of the given rows}
   *
   * @param columns the names of the columns
   * @param rows the rows, each with a cell for every column; {@code Arrays.asList} admits null
   */
  public static Table of(List<String> columns, List<? extends List<?>> rows) {
    return of(columns, rows, row -> row);
  }

  /**
   * {@return a table with a row for each element of a list}
   *
   * @param columns the names of the columns
   * @param source the list, which is not copied
   * @param cells gives an element's cells, one for every column
   * @param <R> the elements
   */
  public static <R extends @Nullable Object> Table of(
      List<String> columns, List<R> source, Function<? super R, ? extends List<?>> cells) {
    return new Table(columns, requireNonNull(source), requireNonNull(cells));
  }

  /** {@return the names of the columns} */
  public List<String> columns() {
    return columns;
  }

  /** {@return the rows, unmodifiable} */
  public List<List<@Nullable Object>> rows() {
    return rows;
  }

  /** {@return the table as CSV, as {@link #writeCsv} writes it} */
  public String toCsv() {
    StringBuilder csv = new StringBuilder();
    try {
      writeCsv(csv);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return csv.toString();
  }

  /**
   * Streams the header and the rows as RFC 4180 has it. Null is an empty cell. Text that a
   * spreadsheet would run as a formula gets a leading apostrophe; numbers do not.
   *
   * @param out where to; it is neither flushed nor closed
   * @throws IOException if it throws one
   */
  public void writeCsv(Appendable out) throws IOException {
    if (!columns.isEmpty()) {
      Csv csv = new Csv(out);
      csv.write(columns);
      for (List<@Nullable Object> row : rows) {
        csv.write(row);
      }
    }
  }

  @Override
  public String toString() {
    return "Table" + columns + " of " + rows.size() + " rows";
  }

  private static final class Rows<R extends @Nullable Object>
      extends AbstractList<List<@Nullable Object>> {
    private final List<String> columns;
    private final List<R> source;
    private final Function<? super R, ? extends List<?>> cells;

    Rows(List<String> columns, List<R> source, Function<? super R, ? extends List<?>> cells) {
      this.columns = columns;
      this.source = source;
      this.cells = cells;
    }

    @Override
    public int size() {
      return source.size();
    }

    @Override
    public List<@Nullable Object> get(int index) {
      return row(source.get(index), index);
    }

    /** Follows the source's own iterator, since a linked list is slow by index. */
    @Override
    public Iterator<List<@Nullable Object>> iterator() {
      Iterator<R> elements = source.iterator();
      return new Iterator<>() {
        private int index;

        @Override
        public boolean hasNext() {
          return elements.hasNext();
        }

        @Override
        public List<@Nullable Object> next() {
          return row(elements.next(), index++);
        }
      };
    }

    private List<@Nullable Object> row(R element, int index) {
      List<?> row = cells.apply(element);
      if (row.size() != columns.size()) {
        throw new IllegalStateException(
            "Row " + index + " has " + row.size() + " cells, but the columns are " + columns + ".");
      }
      return Collections.unmodifiableList(row);
    }
  }
}

package dev.pagestore.web.internal.chart;

import dev.pagestore.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some lines of a download that goes by the socket, because no link can say what it shows.
 *
 * @param name of the file
 * @param next the offset of the next piece; null if this is the last
 */
public record CsvPiece(String key, String name, String text, @Nullable Integer next) {
  private static final int ROWS = 20_000;

  static CsvPiece of(String key, Table table, int offset) {
    int total = table.rows().size();
    int from = Math.min(offset, total);
    int to = from + Math.min(ROWS, total - from);
    String text = Table.of(table.columns(), table.rows().subList(from, to)).toCsv();
    int header = offset == 0 ? 0 : Table.of(table.columns(), List.of()).toCsv().length();
    return new CsvPiece(key, key + ".csv", text.substring(header), to < total ? to : null);
  }
}

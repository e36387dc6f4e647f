package dev.pagestore.sample.csv;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The row that names the columns, found below any title.
 *
 * @param line the number of its first line, from 1
 * @param lastLine that of its last, since a quoted heading may hold line breaks
 * @param positions where each column stands
 */
record Header(
    int line, int lastLine, char delimiter, List<String> names, Map<Column, Integer> positions) {
  private static final int LINES_SEARCHED = 50;
  private static final int MOST_LINES = 500;
  private static final char[] DELIMITERS = {',', ';', '\t', '|'};

  /** Takes the line and the delimiter that give the most known columns. */
  static Header find(String text) throws DataFileException {
    if (text.isBlank()) {
      throw new DataFileException("the file is empty.");
    }
    List<String> lines = text.lines().limit(LINES_SEARCHED + MOST_LINES).toList();
    Header best = new Header(0, 0, ',', List.of(), Map.of());
    int starts = Math.min(lines.size(), LINES_SEARCHED);
    for (int i = 0; i < starts && best.positions.size() < Column.values().length; i++) {
      for (char delimiter : DELIMITERS) {
        Header candidate = parse(i + 1, lines.subList(i, lines.size()), delimiter);
        best = candidate.positions.size() > best.positions.size() ? candidate : best;
      }
    }
    best.check();
    return best;
  }

  private static Header parse(int line, List<String> lines, char delimiter) {
    Rows.First row = Rows.first(String.join("\n", lines), delimiter);
    List<String> names = row.cells();
    Map<Column, Integer> positions = new EnumMap<>(Column.class);
    for (Column column : Column.values()) {
      for (int i = 0; i < names.size(); i++) {
        if (column.isNamed(names.get(i))) {
          positions.put(column, i);
        }
      }
    }
    return new Header(line, line + row.lines() - 1, delimiter, names, positions);
  }

  private void check() throws DataFileException {
    String missing =
        Arrays.stream(Column.values())
            .filter(column -> !positions.containsKey(column))
            .map(column -> '"' + column.heading + '"')
            .collect(joining(", "));
    if (positions.isEmpty()) {
      throw new DataFileException(
          "none of the first " + LINES_SEARCHED + " lines is a header. It needs " + missing + ".");
    }
    if (!missing.isEmpty()) {
      throw DataFileException.atLine(line, "the header lacks " + missing + ".");
    }
    for (Column column : Column.values()) {
      if (names.stream().filter(column::isNamed).count() > 1) {
        throw DataFileException.atLine(
            line, "the header has \"" + column.heading + "\" twice. Remove or rename one.");
      }
    }
  }

  /** Returns the rows below, each with a cell for every name. */
  List<Rows.Row> rowsOf(String text) throws DataFileException {
    String[] parts = Pattern.compile("\r\n|\r|\n").split(text, lastLine + 1);
    List<Rows.Row> rows =
        Rows.parse(parts.length > lastLine ? parts[lastLine] : "", delimiter, lastLine + 1);
    int width = Rows.filledWidth(names);
    for (Rows.Row row : rows) {
      if (row.cells().size() < width || Rows.filledWidth(row.cells()) > names.size()) {
        throw DataFileException.atLine(
            row.line(),
            "the header has %d cells, but this row has %d. Is it cut short, or is a '%c' not quoted?"
                .formatted(width, row.cells().size(), delimiter));
      }
    }
    if (rows.isEmpty()) {
      throw new DataFileException("there are no rows below the header.");
    }
    return rows;
  }

  String cell(Rows.Row row, Column column) {
    return row.cells().get(requireNonNull(positions.get(column)));
  }
}

package dev.pagestore.sample.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits text into rows of tidy cells, leaving out blank rows. */
final class Rows {
  record Row(long line, List<String> cells) {}

  /** The row that a text starts with, and how many lines it takes. */
  record First(List<String> cells, int lines) {}

  private static final Pattern SPACES = Pattern.compile("[\\h\\v\\u200B]+");

  private Rows() {}

  static List<Row> parse(String text, char delimiter, long firstLine) throws DataFileException {
    // Most cells repeat, so each is tidied and kept once.
    Map<String, String> tidied = new HashMap<>();
    List<Row> rows = new ArrayList<>();
    long line = firstLine;
    try (CSVParser parser = CSVParser.parse(text, format(delimiter))) {
      for (CSVRecord record : parser) {
        List<String> cells =
            record.stream().map(cell -> tidied.computeIfAbsent(cell, Rows::tidy)).toList();
        if (filledWidth(cells) > 0) {
          rows.add(new Row(line, cells));
        }
        line = firstLine + parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException malformed) {
      throw DataFileException.atLine(
          line, "a quoted cell does not end properly. Write a quote inside one as two quotes.");
    }
    return rows;
  }

  /** A title need not be well-formed CSV: a row that is not has no cells. */
  static First first(String text, char delimiter) {
    try (CSVParser parser = CSVParser.parse(text + "\n", format(delimiter))) {
      List<String> cells = parser.iterator().next().stream().map(Rows::tidy).toList();
      return new First(cells, (int) parser.getCurrentLineNumber());
    } catch (IOException | UncheckedIOException malformed) {
      return new First(List.of(), 1);
    }
  }

  private static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  /** Returns how many cells there are up to the last that is not empty. */
  static int filledWidth(List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Cells that look the same must fall into the same group. */
  private static String tidy(String cell) {
    return Normalizer.normalize(SPACES.matcher(cell).replaceAll(" ").strip(), Normalizer.Form.NFC);
  }
}

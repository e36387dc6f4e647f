package dev.pagestore.internal.text;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes lines of CSV that read back as they were meant, in a spreadsheet too. */
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@\t\r";
  private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d++(\\.\\d++)?(E[+-]?\\d++)?");

  private final Appendable out;
  private final StringBuilder line = new StringBuilder();

  public Csv(Appendable out) {
    this.out = out;
  }

  public void write(List<? extends @Nullable Object> cells) throws IOException {
    line.setLength(0);
    String separator = "";
    for (Object cell : cells) {
      line.append(separator);
      separator = ",";
      append(textOf(CellText.unwrap(cell)));
    }
    // Readers pass over a blank line, so a lone empty cell is quoted.
    out.append(line.append(line.isEmpty() ? "\"\"\r\n" : "\r\n").toString());
  }

  private static String textOf(@Nullable Object cell) {
    String text = CellText.of(cell);
    boolean runs = !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    return runs && !(cell instanceof Number && NEGATIVE_NUMBER.matcher(text).matches())
        ? "'" + text
        : text;
  }

  private void append(String text) {
    if (needsQuotes(text)) {
      line.append('"').append(text.replace("\"", "\"\"")).append('"');
    } else {
      line.append(text);
    }
  }

  /** Where a spreadsheet splits at semicolons or tabs, a formula could start after one. */
  private static boolean needsQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ("\",\r\n;\t".indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }
}

package dev.pagestore.web.internal.chart;

import dev.pagestore.Table;
import dev.pagestore.web.internal.text.Folding;
import dev.pagestore.web.internal.text.LocalDates;
import dev.pagestore.web.internal.text.LocalNumbers;
import dev.pagestore.web.internal.text.Mistake;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the rows that have every word of a search, each in any of the columns shown. */
final class RowSearch {
  /**
   * One word.
   *
   * @param spelling the number or date that it is in the visitor's locale, as a cell spells it;
   *     null if it has no digit, so that such cells need not be spelt at all
   * @param days whether each day has it: days are slow to spell, and few
   */
  private record Word(String text, @Nullable String spelling, Map<Object, Boolean> days) {
    boolean isIn(@Nullable Object cell) {
      if (cell instanceof String written) {
        return Folding.contains(written, text);
      } else if (spelling != null && cell instanceof LocalDate) {
        return days.computeIfAbsent(cell, day -> day.toString().contains(spelling));
      } else if (cell instanceof Number || cell instanceof Temporal) {
        return spelling != null && Cells.text(cell).contains(spelling);
      }
      return cell != null && Folding.contains(cell.toString(), text);
    }
  }

  private RowSearch() {}

  static BitSet matches(Table table, List<Integer> columns, String search, Locale locale) {
    List<Word> words =
        Folding.words(search).stream()
            .map(word -> new Word(word, spelling(word, locale), new HashMap<>()))
            .toList();
    BitSet matches = new BitSet();
    int position = 0;
    for (List<@Nullable Object> row : table.rows()) {
      matches.set(position++, hasAll(row, columns, words));
    }
    return matches;
  }

  private static boolean hasAll(
      List<@Nullable Object> row, List<Integer> columns, List<Word> words) {
    for (Word word : words) {
      boolean found = false;
      for (int i = 0; i < columns.size() && !found; i++) {
        found = word.isIn(Cells.plain(row.get(columns.get(i))));
      }
      if (!found) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable String spelling(String word, Locale locale) {
    if (word.chars().noneMatch(Character::isDigit)) {
      return null;
    } else if (word.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return word;
    }
    try {
      return new LocalDates(locale).readDate(word).toString();
    } catch (Mistake noDate) {
      return new LocalNumbers(locale)
          .read(word)
          .map(BigDecimal::stripTrailingZeros)
          .map(BigDecimal::toPlainString)
          .orElse(word);
    }
  }
}

package dev.pagestore.sample.csv;

import static java.lang.Integer.parseInt;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one file. A time of day after a date is ignored. */
final class Dates {
  private static final String TIME = "(?:[T ]\\d\\d?:\\d\\d[\\d:.]*(?: ?[AP]M|Z|[+-][\\d:]+)?)?";
  private static final Pattern YEAR_FIRST = date("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
  private static final Pattern YEAR_LAST = date("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4})");
  private static final Pattern DAY_THEN_NAME = date("(\\d\\d?)[- ]([A-Z]{3,9})\\.?[- ](\\d{4})");
  private static final Pattern NAME_THEN_DAY = date("([A-Z]{3,9})\\.? (\\d\\d?),? (\\d{4})");

  private final @Nullable DateOrder order;

  /** Unless an order is declared, a day above 12 anywhere in the file shows it. */
  Dates(List<String> all, @Nullable DateOrder declared) {
    Set<DateOrder> shown = EnumSet.noneOf(DateOrder.class);
    for (String text : all) {
      Matcher date = YEAR_LAST.matcher(text);
      if (date.matches() && Math.max(number(date, 1), number(date, 2)) > 12) {
        shown.add(number(date, 1) > 12 ? DateOrder.DMY : DateOrder.MDY);
      }
    }
    this.order = declared == null && shown.size() == 1 ? shown.iterator().next() : declared;
  }

  /** Throws an {@link IllegalArgumentException} that says what is wrong with the text. */
  LocalDate parse(String text) {
    try {
      LocalDate day = read(text);
      if (day.getYear() == 0) {
        throw new DateTimeException("There is no year 0.");
      }
      return day;
    } catch (DateTimeException impossible) {
      throw new IllegalArgumentException("is no day of the calendar.", impossible);
    }
  }

  private LocalDate read(String text) {
    if (text.isEmpty()) {
      throw new IllegalArgumentException("is empty. If this row holds totals or units, remove it.");
    }
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches()) {
      return LocalDate.of(number(date, 1), number(date, 2), number(date, 3));
    }
    if (date.usePattern(DAY_THEN_NAME).matches()) {
      return LocalDate.of(number(date, 3), month(date.group(2)), number(date, 1));
    }
    if (date.usePattern(NAME_THEN_DAY).matches()) {
      return LocalDate.of(number(date, 3), month(date.group(1)), number(date, 2));
    }
    if (!date.usePattern(YEAR_LAST).matches()) {
      throw new IllegalArgumentException("is no date with a full year. Write it as 2024-01-31.");
    }
    if (order == null) {
      throw new IllegalArgumentException(
          "is in a file whose dates do not agree on, or do not show, whether the day or the month"
              + " is first. Pass --date-order DMY or --date-order MDY.");
    }
    return order == DateOrder.DMY
        ? LocalDate.of(number(date, 3), number(date, 2), number(date, 1))
        : LocalDate.of(number(date, 3), number(date, 1), number(date, 2));
  }

  private static Month month(String name) {
    for (Month month : Month.values()) {
      if (month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
        return month;
      }
    }
    throw new IllegalArgumentException("names no month in English. Write it as 2024-01-31.");
  }

  private static int number(Matcher date, int group) {
    return parseInt(date.group(group));
  }

  private static Pattern date(String day) {
    return Pattern.compile(day + TIME, Pattern.CASE_INSENSITIVE);
  }
}

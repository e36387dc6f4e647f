package dev.pagestore.ranges;

import dev.pagestore.internal.text.RangeText.Ends;
import dev.pagestore.internal.text.Spellings;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ranges that follow the calendar: their spellings, and their days. */
final class RelativeDays {
  private static final Pattern GAP = Pattern.compile("[\\s\\p{Z}]++|_");
  private static final Pattern LAST_DAYS = Pattern.compile("last-0*+([1-9]\\d{0,8})-days?");

  /** "Last month" is not here: some mean the previous one by it, and some the last 30 days. */
  private static final Pattern NAMED =
      Pattern.compile("today|yesterday|(?:this|previous)-(?:week|month|quarter|year)");

  private RelativeDays() {}

  /** The one spelling of what somebody typed, or null if that is no relative range. */
  static @Nullable String spellingOf(String typed) {
    String text = GAP.matcher(Spellings.trim(typed)).replaceAll("-").toLowerCase(Locale.ROOT);
    Matcher last = LAST_DAYS.matcher(text);
    if (last.matches()) {
      return "last-" + last.group(1) + "-days";
    }
    return NAMED.matcher(text).matches() ? text : null;
  }

  /** The days of a spelling that {@link #spellingOf} gave. */
  static Ends<LocalDate> on(LocalDate today, String spelling) {
    String[] words = spelling.split("-", -1);
    return switch (words[0]) {
      case "today" -> new Ends<>(today, today);
      case "yesterday" -> new Ends<>(today.minusDays(1), today.minusDays(1));
      case "last" -> new Ends<>(today.minusDays(Long.parseLong(words[1]) - 1), today);
      default -> period(today, words[1], words[0].equals("previous"));
    };
  }

  private static Ends<LocalDate> period(LocalDate today, String unit, boolean previous) {
    return switch (unit) {
      case "week" -> period(today.with(DayOfWeek.MONDAY), Period.ofWeeks(1), previous);
      case "month" -> period(today.withDayOfMonth(1), Period.ofMonths(1), previous);
      case "quarter" ->
          period(today.with(IsoFields.DAY_OF_QUARTER, 1), Period.ofMonths(3), previous);
      default -> period(today.withDayOfYear(1), Period.ofYears(1), previous);
    };
  }

  private static Ends<LocalDate> period(LocalDate start, Period length, boolean previous) {
    LocalDate first = previous ? start.minus(length) : start;
    return new Ends<>(first, first.plus(length).minusDays(1));
  }
}

package dev.pagestore.web.internal.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates and times as people of one locale type them. A year that comes first is always ISO. */
public final class LocalDates {
  private static final String BETWEEN = "(?:[./-] ?| )";
  private static final Pattern DATE =
      Pattern.compile("(\\d{1,4})" + BETWEEN + "(\\d{1,2})" + BETWEEN + "(\\d{1,4})\\.?");
  private static final Pattern MONTH = Pattern.compile("(\\d{1,4})" + BETWEEN + "(\\d{1,4})");
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(\\d{1,2})(?:[:.](\\d\\d)(:\\d\\d(?:\\.\\d{1,9})?)?)? ?(?:([ap])\\.?m\\.?)?");
  private static final Pattern DATE_TIME = Pattern.compile("(.+?),?[ T](\\d{1,2}:\\d\\d.*)");

  private final Locale locale;

  /** Such as {@code MM/dd/uuuu}. */
  private final String pattern;

  public LocalDates(Locale locale) {
    this.locale = locale;
    String local = localPattern(FormatStyle.SHORT);
    String mark = local.contains(".") ? "." : local.contains("-") ? "-" : "/";
    if (local.indexOf('y') < local.indexOf('M')) {
      this.pattern = "uuuu-MM-dd";
    } else {
      boolean dayFirst = local.indexOf('d') < local.indexOf('M');
      this.pattern = String.join(mark, dayFirst ? "dd" : "MM", dayFirst ? "MM" : "dd", "uuuu");
    }
  }

  private String localPattern(FormatStyle style) {
    return DateTimeFormatterBuilder.getLocalizedDateTimePattern(
        style, null, IsoChronology.INSTANCE, locale);
  }

  /** Such as "MM/DD/YYYY". */
  public String hint() {
    return pattern.replace('u', 'Y').replace('d', 'D');
  }

  public String write(LocalDate date) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(date);
  }

  public String write(LocalDateTime moment) {
    return write(moment.toLocalDate()) + " " + moment.toLocalTime();
  }

  /** Reads a date, or throws a {@link Mistake} that says why not. */
  public LocalDate readDate(String typed) {
    Matcher parts = DATE.matcher(tidy(typed));
    if (!parts.matches()) {
      return readWithMonthName(typed);
    }
    boolean yearFirst = parts.group(1).length() == 4;
    if (!yearFirst && (pattern.startsWith("u") || parts.group(3).length() != 4)) {
      throw new Mistake("write the date as " + hint() + ", with all four digits of the year.");
    }
    int first = Integer.parseInt(parts.group(1));
    int second = Integer.parseInt(parts.group(2));
    int third = Integer.parseInt(parts.group(3));
    try {
      if (yearFirst) {
        return LocalDate.of(first, second, third);
      }
      return pattern.startsWith("d")
          ? LocalDate.of(third, second, first)
          : LocalDate.of(third, first, second);
    } catch (DateTimeException noSuchDay) {
      throw new Mistake(
          "there is no such day as " + Mistake.quote(typed) + ". Write it as " + hint() + ".");
    }
  }

  private LocalDate readWithMonthName(String typed) {
    for (FormatStyle style : List.of(FormatStyle.MEDIUM, FormatStyle.LONG)) {
      DateTimeFormatter form =
          new DateTimeFormatterBuilder()
              .parseCaseInsensitive()
              .appendPattern(localPattern(style).replaceAll("\\p{Z}", " "))
              .parseDefaulting(ChronoField.ERA, 1)
              .toFormatter(locale)
              .withResolverStyle(ResolverStyle.STRICT);
      try {
        LocalDate date = LocalDate.parse(tidy(typed), form);
        if (date.getYear() >= 1000) {
          return date;
        }
      } catch (DateTimeException otherForm) {
        // The next style may fit.
      }
    }
    throw new Mistake(Mistake.quote(typed) + " is not a date. Write it as " + hint() + ".");
  }

  public YearMonth readMonth(String typed) {
    Matcher parts = MONTH.matcher(tidy(typed));
    if (parts.matches()) {
      boolean yearFirst = parts.group(1).length() == 4;
      String year = parts.group(yearFirst ? 1 : 2);
      int month = Integer.parseInt(parts.group(yearFirst ? 2 : 1));
      if (year.length() == 4 && month >= 1 && month <= 12) {
        return YearMonth.of(Integer.parseInt(year), month);
      }
    }
    throw new Mistake(Mistake.quote(typed) + " is not a month. Write it as YYYY-MM.");
  }

  public LocalTime readTime(String typed) {
    Matcher parts = TIME.matcher(tidy(typed));
    if (parts.matches()) {
      int hour = Integer.parseInt(parts.group(1));
      String half = parts.group(4);
      if (half != null && hour >= 1 && hour <= 12) {
        hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
      } else if (half != null) {
        throw notATime(typed);
      }
      String minutes = parts.group(2) == null ? "00" : parts.group(2);
      String seconds = parts.group(3) == null ? "" : parts.group(3);
      try {
        return LocalTime.parse((hour < 10 ? "0" : "") + hour + ":" + minutes + seconds);
      } catch (DateTimeException noSuchTime) {
        throw notATime(typed);
      }
    }
    throw notATime(typed);
  }

  private static Mistake notATime(String typed) {
    return new Mistake(Mistake.quote(typed) + " is not a time. Write it as 13:30.");
  }

  /** A date alone is the start of that day. */
  public LocalDateTime readDateTime(String typed) {
    Matcher parts = DATE_TIME.matcher(tidy(typed));
    return parts.matches()
        ? readDate(parts.group(1)).atTime(readTime(parts.group(2)))
        : readDate(typed).atStartOfDay();
  }

  private static String tidy(String typed) {
    return LocalNumbers.asciiDigits(typed)
        .replaceAll("\\p{Cf}", "")
        .replaceAll("\\p{Z}+", " ")
        .strip();
  }
}

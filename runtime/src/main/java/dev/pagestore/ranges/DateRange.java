package dev.pagestore.ranges;

import static java.util.Objects.requireNonNull;

import dev.pagestore.internal.text.RangeText;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * The days between two ends, both included: fixed ones, or ones that follow the calendar.
 *
 * <ul>
 *   <li>{@code 2024-01-01..2024-03-31}, {@code 2024-01-01..}, {@code ..2024-03-31}
 *   <li>{@code today}, {@code yesterday}
 *   <li>{@code last-30-days}, for any number of days; it ends today
 *   <li>{@code this-} or {@code previous-} with {@code week}, {@code month}, {@code quarter} or
 *       {@code year}: the whole period. Weeks start on Monday.
 * </ul>
 *
 * <p>Links and saved filters hold the spelling, so a relative range stays relative. A store works
 * its days out whenever it is set and as each load starts. Two ranges are equal if spelling and
 * days are. A range that ends before it starts can be held and spelt, but makes its filter invalid.
 *
 * @param spelling the range as links spell it
 * @param from the first day; null if there is no lower limit
 * @param to the last day; null if there is no upper limit
 */
public record DateRange(String spelling, @Nullable LocalDate from, @Nullable LocalDate to) {
  /**
   * Makes a range from all its parts, where {@link #of} and {@link #parse} need fewer.
   *
   * @param spelling any text that {@link #parse} reads; it is kept as links spell it
   * @param from the first day; null if there is no lower limit
   * @param to the last day; null if there is no upper limit
   * @throws IllegalArgumentException if the text is no range, or spells other fixed days than these
   */
  public DateRange {
    String relative = RelativeDays.spellingOf(requireNonNull(spelling, "The spelling is null."));
    if (relative == null && !fixedDays(spelling).equals(new RangeText.Ends<>(from, to))) {
      throw new IllegalArgumentException(
          "\"" + spelling + "\" does not spell the days " + RangeText.join(from, to) + ".");
    }
    spelling = relative == null ? RangeText.join(from, to) : relative;
  }

  /**
   * {@return a range of fixed days}
   *
   * @param from the first day; null if there is no lower limit
   * @param to the last day; null if there is no upper limit
   */
  public static DateRange of(@Nullable LocalDate from, @Nullable LocalDate to) {
    return new DateRange(RangeText.join(from, to), from, to);
  }

  /**
   * {@return the range that a text spells, by the system's clock and time zone}
   *
   * @param text a spelling, or one as people type it, such as {@code Last 7 days}
   * @throws IllegalArgumentException if it spells no range; the message shows the forms
   */
  public static DateRange parse(String text) {
    return parse(text, Clock.system(ZoneId.systemDefault()));
  }

  /**
   * {@return the range that a text spells}
   *
   * @param text a spelling, or one as people type it, such as {@code Last 7 days}
   * @param clock says, in its time zone, what day it is
   * @throws IllegalArgumentException if it spells no range; the message shows the forms
   */
  public static DateRange parse(String text, Clock clock) {
    requireNonNull(clock, "The clock is null.");
    String relative = RelativeDays.spellingOf(requireNonNull(text, "The text is null."));
    RangeText.Ends<LocalDate> days =
        relative == null ? fixedDays(text) : RelativeDays.on(LocalDate.now(clock), relative);
    return new DateRange(text, days.from(), days.to());
  }

  private static RangeText.Ends<LocalDate> fixedDays(String text) {
    try {
      return RangeText.dates(text);
    } catch (IllegalArgumentException | DateTimeException unreadable) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is no DateRange: expected " + RangeText.DATES_EXPECTED + ".",
          unreadable);
    }
  }

  /** {@return whether its days follow the calendar} */
  public boolean relative() {
    return !spelling.contains("..");
  }

  /**
   * {@return whether a day is in the range}
   *
   * @param day the day; null is in no range
   */
  public boolean contains(@Nullable LocalDate day) {
    return new Range<>(from, to).contains(day);
  }

  /** {@return whether the ends are the wrong way round, so that it contains nothing} */
  public boolean endsBeforeItStarts() {
    return new Range<>(from, to).endsBeforeItStarts();
  }

  /** {@return the spelling} */
  @Override
  public String toString() {
    return spelling;
  }
}

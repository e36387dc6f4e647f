package dev.pagestore.internal.text;

import dev.pagestore.FilterCodec;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.ranges.Range;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The spelling {@code from..to}, which ranges of numbers and of days have in common. */
public final class RangeText {
  /** The forms of a {@link DateRange}, for messages. */
  public static final String DATES_EXPECTED =
      "a range of days such as 2024-01-01..2024-03-31, 2024-01-01.., today, yesterday,"
          + " last-30-days, or this- or previous- with week, month, quarter or year";

  private static final String DOTS = "..";

  /**
   * The two ends of a range, each null if it is open.
   *
   * @param from the first
   * @param to the last
   * @param <T> their type
   */
  public record Ends<T>(@Nullable T from, @Nullable T to) {}

  private RangeText() {}

  /** Spells two ends. */
  public static String join(@Nullable Object from, @Nullable Object to) {
    return Objects.toString(from, "") + DOTS + Objects.toString(to, "");
  }

  /** Reads two dates, or throws. */
  public static Ends<LocalDate> dates(String text) {
    return split(text, Spellings::toDate);
  }

  @SuppressWarnings("unchecked") // One codec gives both ends, and the built-in types compare.
  static Range<?> numbers(String text, FilterCodec<Object> codec) {
    Ends<Comparable<Object>> ends = split(text, end -> (Comparable<Object>) codec.decode(end));
    return new Range<>(ends.from(), ends.to());
  }

  private static <T> Ends<T> split(String text, Function<String, T> parser) {
    int dots = text.indexOf(DOTS);
    // 1...5 could end at 5 or at .5.
    if (dots < 0 || dots != text.lastIndexOf(DOTS)) {
      throw new IllegalArgumentException("A range has two dots between its ends.");
    }
    String from = Spellings.trim(text.substring(0, dots));
    String to = Spellings.trim(text.substring(dots + DOTS.length()));
    return new Ends<>(
        from.isEmpty() ? null : parser.apply(from), to.isEmpty() ? null : parser.apply(to));
  }

  /** The message for a range that ends before it starts; null for any other value. */
  public static @Nullable String complaint(@Nullable Object value) {
    boolean backwards =
        (value instanceof Range<?> numbers && numbers.endsBeforeItStarts())
            || (value instanceof DateRange days && days.endsBeforeItStarts());
    return backwards ? "The range " + value + " ends before it starts." : null;
  }
}

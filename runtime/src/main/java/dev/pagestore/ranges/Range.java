package dev.pagestore.ranges;

import dev.pagestore.internal.text.RangeText;
import org.jspecify.annotations.Nullable;

/**
 * The numbers between two ends, both included. It is spelt {@code 10..50}, {@code 10..} or {@code
 * ..50}. A range that ends before it starts can be held and spelt, but makes its filter invalid.
 *
 * @param from the least number; null if there is no lower limit
 * @param to the greatest number; null if there is no upper limit
 * @param <T> in a filter: {@code Integer}, {@code Long}, {@code Double} or {@code BigDecimal}
 */
public record Range<T extends Comparable<? super T>>(@Nullable T from, @Nullable T to) {
  /**
   * Makes a range.
   *
   * @param from the least number; null if there is no lower limit
   * @param to the greatest number; null if there is no upper limit
   * @throws IllegalArgumentException if an end is NaN
   */
  public Range {
    if (isNaN(from) || isNaN(to)) {
      throw new IllegalArgumentException("NaN is no end of a range. An open end is null.");
    }
  }

  /**
   * {@return whether a number is in the range} Numbers count by size, so 7.5 is 7.50 and -0.0 is
   * 0.0.
   *
   * @param value the number; null and NaN are in no range
   */
  public boolean contains(@Nullable T value) {
    return value != null && !isNaN(value) && inOrder(from, value) && inOrder(value, to);
  }

  /** {@return whether the ends are the wrong way round, so that it contains nothing} */
  public boolean endsBeforeItStarts() {
    return !inOrder(from, to);
  }

  private boolean inOrder(@Nullable T lesser, @Nullable T greater) {
    if (lesser instanceof Double a && greater instanceof Double b) {
      return a <= b;
    }
    return lesser == null || greater == null || lesser.compareTo(greater) <= 0;
  }

  private static boolean isNaN(@Nullable Object value) {
    return value instanceof Double number && number.isNaN();
  }

  /** {@return the range as links spell it} */
  @Override
  public String toString() {
    return RangeText.join(from, to);
  }
}

package dev.pagestore.data;

import dev.pagestore.FilterHandle;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.ranges.Range;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What somebody has chosen, as a test of a column's values. */
final class Choice {
  private static final int DIGITS_OF_A_LONG = 19;

  private final Set<@Nullable Object> keys = new HashSet<>();
  private final List<Object> ranges = new ArrayList<>();

  /** Takes a filter's handle, a collection, one value or null. */
  Choice(@Nullable Object chosen) {
    for (Object element : elementsOf(chosen)) {
      keys.add(keyOf(element));
      if (element instanceof Range<?> || element instanceof DateRange) {
        ranges.add(element);
      }
    }
  }

  private static Collection<?> elementsOf(@Nullable Object chosen) {
    if (chosen instanceof FilterHandle<?, ?> filter) {
      Object value = filter.get();
      // A list that its codec spells whole is one value.
      return value == null || filter.definition().isMultiple() ? elementsOf(value) : List.of(value);
    }
    if (chosen == null) {
      return List.of();
    }
    return chosen instanceof Collection<?> several ? several : List.of(chosen);
  }

  boolean isEmpty() {
    return keys.isEmpty();
  }

  boolean names(@Nullable Object value) {
    return keys.contains(keyOf(value));
  }

  boolean includes(@Nullable Object value) {
    return names(value)
        || (!ranges.isEmpty() && ranges.stream().anyMatch(range -> isIn(range, value)));
  }

  private static boolean isIn(Object range, @Nullable Object value) {
    if (range instanceof DateRange days) {
      return value instanceof LocalDate day && days.contains(day);
    }
    return range instanceof Range<?> ends
        && value instanceof Number number
        && inOrder(ends.from(), number)
        && inOrder(number, ends.to())
        && !Double.isNaN(number.doubleValue());
  }

  private static boolean inOrder(@Nullable Object lesser, @Nullable Object greater) {
    if (!(lesser instanceof Number a && greater instanceof Number b)) {
      return lesser == null || greater == null;
    }
    BigDecimal exactA = decimalOf(a);
    BigDecimal exactB = decimalOf(b);
    return (exactA == null || exactB == null)
        ? a.doubleValue() <= b.doubleValue()
        : exactA.compareTo(exactB) <= 0;
  }

  /** Equal for numbers of one size, and for texts that differ only in how accents are encoded. */
  private static @Nullable Object keyOf(@Nullable Object value) {
    if (value instanceof String text) {
      return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
    if (!(value instanceof Number number)) {
      return value;
    }
    if (isWhole(number)) {
      return number.longValue();
    }
    BigDecimal decimal = decimalOf(number);
    if (decimal == null) {
      return number instanceof Float ? (Object) number.doubleValue() : number;
    }
    BigDecimal shortest = decimal.stripTrailingZeros();
    boolean fitsLong =
        shortest.scale() <= 0
            && (long) shortest.precision() - shortest.scale() <= DIGITS_OF_A_LONG
            && shortest.toBigInteger().bitLength() < Long.SIZE;
    return fitsLong ? (Object) shortest.longValue() : shortest;
  }

  private static boolean isWhole(Number number) {
    return number instanceof Integer
        || number instanceof Long
        || number instanceof Short
        || number instanceof Byte;
  }

  /**
   * The number as it prints, so that 0.1f is 0.1. Null if it is not finite, or of another class.
   */
  private static @Nullable BigDecimal decimalOf(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    if (isWhole(number)) {
      return BigDecimal.valueOf(number.longValue());
    }
    boolean floating = number instanceof Double || number instanceof Float;
    return number instanceof BigInteger || (floating && Double.isFinite(number.doubleValue()))
        ? new BigDecimal(number.toString())
        : null;
  }
}

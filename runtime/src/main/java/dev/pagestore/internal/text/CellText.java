package dev.pagestore.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the value of a table's cell as a person would. */
final class CellText {
  private static final Pattern WITH_EXPONENT = Pattern.compile("-?\\d\\.\\d++E-?\\d{1,3}");

  /** Beyond this scale, a decimal without an exponent is mostly zeros. */
  private static final int MAX_PLAIN_SCALE = 100;

  private CellText() {}

  /** What an optional holds; any other value is itself. */
  static @Nullable Object unwrap(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return unwrap(optional.orElse(null));
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    } else if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    } else if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    return value;
  }

  static String of(@Nullable Object cell) {
    return cell instanceof String text ? text : of(cell, List.of());
  }

  private static String of(@Nullable Object cell, List<Object> within) {
    Object value = unwrap(cell);
    if (value == null) {
      return "";
    } else if (value instanceof Number number) {
      return ofNumber(number);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return of(entry.getKey(), within) + ": " + of(entry.getValue(), within);
    }
    Collection<?> elements = elementsOf(value);
    return elements == null
        ? Objects.toString(value.toString(), "")
        : list(value, elements, within);
  }

  @SuppressWarnings("ReferenceEquality") // A list that holds itself cannot be compared otherwise.
  private static String list(Object whole, Collection<?> elements, List<Object> within) {
    if (within.stream().anyMatch(outer -> outer == whole)) {
      return "...";
    }
    List<Object> deeper = new ArrayList<>(within);
    deeper.add(whole);
    StringJoiner text =
        within.isEmpty() ? new StringJoiner(", ") : new StringJoiner(", ", "[", "]");
    elements.forEach(element -> text.add(of(element, deeper)));
    return text.toString();
  }

  private static String ofNumber(Number number) {
    if (number instanceof BigDecimal decimal) {
      return ofDecimal(decimal);
    }
    String text = number.toString();
    if (text.indexOf('E') >= 0 && WITH_EXPONENT.matcher(text).matches()) {
      return ofDecimal(shortest(new BigDecimal(text), number).stripTrailingZeros());
    }
    return text.equals("-0.0") ? "0.0" : text;
  }

  /** Before Java 19, a float or double may print with digits to spare: 1.5e10f as 1.50000005E10. */
  private static BigDecimal shortest(BigDecimal printed, Number number) {
    boolean single = number instanceof Float;
    for (int digits = single ? 6 : 15; digits < printed.precision(); digits++) {
      BigDecimal rounded = printed.round(new MathContext(digits));
      if (single
          ? rounded.floatValue() == number.floatValue()
          : rounded.doubleValue() == number.doubleValue()) {
        return rounded;
      }
    }
    return printed;
  }

  private static String ofDecimal(BigDecimal decimal) {
    boolean plain = Math.abs((long) decimal.scale()) <= MAX_PLAIN_SCALE;
    return plain ? decimal.toPlainString() : decimal.toString();
  }

  /** Null for a single value. The runtime uses no reflection, so it names each kind of array. */
  private static @Nullable Collection<?> elementsOf(Object value) {
    if (value instanceof Collection<?> collection) {
      return collection;
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet();
    } else if (value instanceof Object[] array) {
      return Arrays.asList(array);
    } else if (value instanceof int[] array) {
      return Arrays.stream(array).boxed().toList();
    } else if (value instanceof long[] array) {
      return Arrays.stream(array).boxed().toList();
    } else if (value instanceof double[] array) {
      return Arrays.stream(array).boxed().toList();
    } else if (value instanceof float[] array) {
      return IntStream.range(0, array.length).mapToObj(i -> array[i]).toList();
    } else if (value instanceof short[] array) {
      return IntStream.range(0, array.length).mapToObj(i -> array[i]).toList();
    } else if (value instanceof byte[] array) {
      return IntStream.range(0, array.length).mapToObj(i -> array[i]).toList();
    } else if (value instanceof boolean[] array) {
      return IntStream.range(0, array.length).mapToObj(i -> array[i]).toList();
    } else if (value instanceof char[] array) {
      return IntStream.range(0, array.length).mapToObj(i -> array[i]).toList();
    }
    return null;
  }
}

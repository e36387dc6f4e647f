package dev.pagestore.web.internal.chart;

import dev.pagestore.Table;
import dev.pagestore.web.internal.text.Folding;
import java.math.BigDecimal;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the rows of a table by one column. It is stable, and empty cells come last in either
 * direction.
 */
final class RowOrder {
  /** A collator takes microseconds for each text, so more than these are compared folded. */
  private static final int MOST_COLLATED = 50_000;

  private RowOrder() {}

  /** Returns the positions of the rows, in their new order. */
  static int[] of(Table table, int column, boolean descending, Locale locale) {
    List<Object> cells = new ArrayList<>(table.rows().size());
    IntStream.Builder filled = IntStream.builder();
    IntStream.Builder empty = IntStream.builder();
    int position = 0;
    for (List<@Nullable Object> row : table.rows()) {
      Object cell = Cells.plain(row.get(column));
      if (cell == null || isNaN(cell)) {
        empty.add(position++);
      } else {
        filled.add(position++);
        cells.add(cell);
      }
    }
    int[] positions = filled.build().toArray();
    IntStream sorted = Arrays.stream(order(cells, descending, locale)).map(i -> positions[i]);
    return IntStream.concat(sorted, empty.build()).toArray();
  }

  private static boolean isNaN(Object cell) {
    return cell instanceof Double wide
        ? wide.isNaN()
        : cell instanceof Float narrow && narrow.isNaN();
  }

  private static int[] order(List<Object> cells, boolean descending, Locale locale) {
    if (cells.stream()
        .allMatch(cell -> cell instanceof Number number && Cells.fitsDouble(number))) {
      return byDoubles(cells, descending);
    }
    boolean asText = !cells.stream().allMatch(Number.class::isInstance) && !hasNaturalOrder(cells);
    Map<Object, Integer> seen = new HashMap<>();
    List<Object> distinct = new ArrayList<>();
    int[] firsts = new int[cells.size()];
    for (int i = 0; i < firsts.length; i++) {
      Integer known = seen.putIfAbsent(cells.get(i), distinct.size());
      firsts[i] = known == null ? distinct.size() : known;
      if (known == null) {
        distinct.add(cells.get(i));
      }
      if (asText && distinct.size() > MOST_COLLATED) {
        return byFoldedTexts(cells, descending);
      }
    }
    int[] places = placesOf(distinct, asText ? collation(locale) : RowOrder::naturalKey);
    return DigitSort.sort(cells.size(), (row, depth) -> places[firsts[row]], row -> 1, descending);
  }

  private static int[] byDoubles(List<Object> cells, boolean descending) {
    long[] keys = new long[cells.size()];
    for (int i = 0; i < keys.length; i++) {
      // Adding zero makes one zero of the two; the flip puts negative numbers in order.
      long bits = Double.doubleToLongBits(((Number) cells.get(i)).doubleValue() + 0.0);
      keys[i] = bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }
    return DigitSort.sort(
        keys.length,
        (row, depth) -> depth == 0 ? (int) (keys[row] >> 32) : (int) keys[row] ^ Integer.MIN_VALUE,
        row -> 2,
        descending);
  }

  private static int[] byFoldedTexts(List<Object> cells, boolean descending) {
    String[] texts =
        cells.stream().map(cell -> Folding.fold(cell.toString())).toArray(String[]::new);
    return DigitSort.sort(
        texts.length,
        (row, depth) ->
            (charAt(texts[row], 2 * depth) << 16 | charAt(texts[row], 2 * depth + 1))
                ^ Integer.MIN_VALUE,
        row -> (texts[row].length() + 1) / 2,
        descending);
  }

  private static int charAt(String text, int index) {
    return index < text.length() ? text.charAt(index) : 0;
  }

  private static boolean hasNaturalOrder(List<Object> cells) {
    Object first = cells.get(0);
    Class<?> type =
        first instanceof Enum<?> constant ? constant.getDeclaringClass() : first.getClass();
    return first instanceof Comparable
        && type != String.class
        && cells.stream().allMatch(type::isInstance);
  }

  private static Object naturalKey(Object value) {
    return value instanceof Number number ? exact(number) : value;
  }

  private static UnaryOperator<Object> collation(Locale locale) {
    Collator collator = Collator.getInstance(locale);
    // The JDK's rules skip spaces, which would put "Newark" before "New York".
    return value -> collator.getCollationKey(value.toString().replace(' ', '_'));
  }

  @SuppressWarnings("unchecked") // Both are of one comparable class.
  private static int compareNaturally(Object one, Object other) {
    return ((Comparable<Object>) one).compareTo(other);
  }

  private static BigDecimal exact(Number number) {
    if ((number instanceof Double || number instanceof Float)
        && Double.isInfinite(number.doubleValue())) {
      return BigDecimal.valueOf(number.doubleValue() > 0 ? 1 : -1, -1_000_000);
    }
    return number instanceof BigDecimal decimal ? decimal : new BigDecimal(number.toString());
  }

  /** The function gives keys that are all of one comparable class. */
  private static int[] placesOf(List<Object> values, UnaryOperator<Object> keyOf) {
    record Keyed(Object key, int index) {}

    List<Keyed> keyed = new ArrayList<>(values.size());
    values.forEach(value -> keyed.add(new Keyed(keyOf.apply(value), keyed.size())));
    keyed.sort((one, other) -> compareNaturally(one.key(), other.key()));
    int[] places = new int[keyed.size()];
    for (int place = 0; place < places.length; place++) {
      places[keyed.get(place).index()] = place;
    }
    return places;
  }
}

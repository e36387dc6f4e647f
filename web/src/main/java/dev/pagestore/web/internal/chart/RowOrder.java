package dev.pagestore.web.internal.chart;

import static java.util.Objects.requireNonNull;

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
import org.jspecify.annotations.Nullable;

/**
 * Sorts the rows of a table by one column. Each cell is first given a rank, so that the sort itself
 * is of primitives. It is stable, and empty cells come last in either direction.
 */
final class RowOrder {
  /** A collator takes microseconds for each text, so more than these are compared folded. */
  private static final int MOST_COLLATED = 50_000;

  private static final int EMPTY = Integer.MAX_VALUE;

  private RowOrder() {}

  /** Returns the positions of the rows, in their new order. */
  static int[] of(Table table, int column, boolean descending, Locale locale) {
    List<@Nullable Object> cells = new ArrayList<>(table.rows().size());
    for (List<@Nullable Object> row : table.rows()) {
      Object cell = Cells.plain(row.get(column));
      cells.add(cell instanceof Number number && Double.isNaN(number.doubleValue()) ? null : cell);
    }
    boolean doubles =
        cells.stream()
            .allMatch(
                cell ->
                    cell == null || (cell instanceof Number number && Cells.fitsDouble(number)));
    int[] ranks = doubles ? ranksOfDoubles(cells) : ranksOfAny(cells, locale);

    long[] keys = new long[ranks.length];
    for (int i = 0; i < keys.length; i++) {
      long rank = descending && ranks[i] != EMPTY ? ranks.length - ranks[i] : ranks[i];
      keys[i] = rank << 32 | i;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  private static int[] ranksOfDoubles(List<@Nullable Object> cells) {
    double[] values =
        cells.stream()
            .mapToDouble(cell -> cell instanceof Number number ? number.doubleValue() : Double.NaN)
            .toArray();
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    // A search for equal values always ends at the same place.
    return Arrays.stream(values)
        .mapToInt(value -> Double.isNaN(value) ? EMPTY : Arrays.binarySearch(sorted, value))
        .toArray();
  }

  private static int[] ranksOfAny(List<@Nullable Object> cells, Locale locale) {
    Map<Object, Integer> seen = new HashMap<>();
    List<Object> distinct = new ArrayList<>();
    int[] ranks = new int[cells.size()];
    for (int i = 0; i < ranks.length; i++) {
      Object cell = cells.get(i);
      Integer known =
          cell == null ? Integer.valueOf(EMPTY) : seen.putIfAbsent(cell, distinct.size());
      ranks[i] = known == null ? distinct.size() : known;
      if (known == null) {
        distinct.add(requireNonNull(cell));
      }
    }
    int[] places = placesOf(distinct, locale);
    return Arrays.stream(ranks).map(first -> first == EMPTY ? EMPTY : places[first]).toArray();
  }

  /** Returns what to compare in place of each value. All keys are of one comparable class. */
  private static UnaryOperator<Object> sortKey(List<Object> values, Locale locale) {
    Object first = values.get(0);
    Class<?> type =
        first instanceof Enum<?> constant ? constant.getDeclaringClass() : first.getClass();
    if (values.stream().allMatch(Number.class::isInstance)) {
      return value -> exact((Number) value);
    } else if (first instanceof Comparable
        && type != String.class
        && values.stream().allMatch(type::isInstance)) {
      return value -> value;
    } else if (values.size() > MOST_COLLATED) {
      return value -> Folding.fold(value.toString());
    }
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

  private static int[] placesOf(List<Object> values, Locale locale) {
    record Keyed(Object key, int index) {}
    UnaryOperator<Object> keyOf = sortKey(values, locale);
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

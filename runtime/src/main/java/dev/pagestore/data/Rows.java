package dev.pagestore.data;

import static java.util.Objects.requireNonNull;

import dev.pagestore.FilterHandle;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Selects from rows by one of their columns. Results are unmodifiable and in the order of the rows,
 * which are left as they are. A null row is skipped.
 *
 * <p>In {@code matching}, numbers count by size, so the {@code int} 7 is the {@code long} 7 and the
 * decimal 7.0. Texts that differ only in how accents are encoded are equal. A range matches what it
 * contains.
 */
public final class Rows {
  private Rows() {}

  /**
   * {@return the rows whose column equals the filter's value, or one of a multiple filter's} With
   * nothing chosen, that is every row.
   *
   * @param rows the rows
   * @param column gives a row's value
   * @param filter the filter, which is read once
   * @param <R> a row
   * @param <K> the key of an option
   */
  public static <R, K> List<R> matching(
      Collection<? extends @Nullable R> rows,
      Function<? super R, ? extends @Nullable K> column,
      FilterHandle<?, K> filter) {
    return matching(rows, column, (Object) filter);
  }

  /**
   * {@return the rows that match a filter which has an option for "all"} With that option or
   * nothing chosen, that is every row.
   *
   * @param rows the rows
   * @param column gives a row's value
   * @param filter the filter, which is read once
   * @param allKey the key of the option that stands for all
   * @param <R> a row
   * @param <K> the key of an option
   */
  public static <R, K> List<R> matching(
      Collection<? extends @Nullable R> rows,
      Function<? super R, ? extends @Nullable K> column,
      FilterHandle<?, K> filter,
      K allKey) {
    return matching(rows, column, (Object) filter, (Object) allKey);
  }

  /**
   * {@return the rows whose column is a chosen value} This is for loaders, which take a filter's
   * value and have no handle.
   *
   * @param rows the rows
   * @param column gives a row's value
   * @param chosen a value, a range or a collection of either; null or none keeps every row
   * @param <R> a row
   */
  public static <R> List<R> matching(
      Collection<? extends @Nullable R> rows,
      Function<? super R, ? extends @Nullable Object> column,
      @Nullable Object chosen) {
    Choice choice = new Choice(chosen);
    return Rows.<R>where(rows, row -> choice.isEmpty() || choice.includes(column.apply(row)));
  }

  /**
   * {@return the rows whose column is a chosen value, or every row if "all" is chosen}
   *
   * @param rows the rows
   * @param column gives a row's value
   * @param chosen a value, a range or a collection of either; null or none keeps every row
   * @param allKey the value that stands for all
   * @param <R> a row
   */
  public static <R> List<R> matching(
      Collection<? extends @Nullable R> rows,
      Function<? super R, ? extends @Nullable Object> column,
      @Nullable Object chosen,
      Object allKey) {
    requireNonNull(allKey, "The key for all is null.");
    Choice choice = new Choice(chosen);
    boolean all = choice.isEmpty() || choice.names(allKey);
    return Rows.<R>where(rows, row -> all || choice.includes(column.apply(row)));
  }

  private static <R> List<R> where(Collection<? extends @Nullable R> rows, Predicate<R> test) {
    return rows.stream().filter(row -> row != null && test.test(row)).<R>map(row -> row).toList();
  }

  /**
   * {@return the values of a column, each once, without null, NaN and the infinities}
   *
   * @param rows the rows
   * @param column gives a row's value
   * @param <R> a row
   * @param <V> a value
   */
  public static <R, V> List<V> distinct(
      Collection<? extends @Nullable R> rows, Function<? super R, ? extends @Nullable V> column) {
    return rows.stream()
        .<V>map(row -> row == null ? null : column.apply(row))
        .filter(Rows::isValue)
        .distinct()
        .toList();
  }

  /**
   * {@return the {@linkplain #distinct distinct} values of a column, in their natural order}
   *
   * @param rows the rows
   * @param column gives a row's value
   * @param <R> a row
   * @param <V> a value
   */
  public static <R, V extends Comparable<? super V>> List<V> sortedDistinct(
      Collection<? extends @Nullable R> rows, Function<? super R, ? extends @Nullable V> column) {
    return Rows.<R, V>sortedDistinct(rows, column, Comparator.naturalOrder());
  }

  /**
   * {@return the {@linkplain #distinct distinct} values of a column, in a given order}
   *
   * @param rows the rows
   * @param column gives a row's value
   * @param order the order, such as a {@code Collator}'s; values that it ties all stay
   * @param <R> a row
   * @param <V> a value
   */
  public static <R, V> List<V> sortedDistinct(
      Collection<? extends @Nullable R> rows,
      Function<? super R, ? extends @Nullable V> column,
      Comparator<? super V> order) {
    return Rows.<R, V>distinct(rows, column).stream().sorted(order).toList();
  }

  private static boolean isValue(@Nullable Object value) {
    return (value instanceof Double || value instanceof Float)
        ? Double.isFinite(((Number) value).doubleValue())
        : value != null;
  }

  /**
   * {@return the rows whose number is an {@linkplain Quartiles#isOutlier outlier} in its column}
   *
   * @param rows the rows
   * @param column gives a row's number
   * @param <R> a row
   */
  public static <R> List<R> outliers(
      Collection<? extends @Nullable R> rows,
      Function<? super R, ? extends @Nullable Number> column) {
    return where(rows, Rows.<R>isOutlier(rows, column));
  }

  /**
   * {@return the rows that are not among the {@link #outliers}} Rows without a number stay.
   *
   * @param rows the rows
   * @param column gives a row's number
   * @param <R> a row
   */
  public static <R> List<R> withoutOutliers(
      Collection<? extends @Nullable R> rows,
      Function<? super R, ? extends @Nullable Number> column) {
    return where(rows, Rows.<R>isOutlier(rows, column).negate());
  }

  private static <R> Predicate<R> isOutlier(
      Collection<? extends @Nullable R> rows,
      Function<? super R, ? extends @Nullable Number> column) {
    Quartiles quartiles = Numbers.<R>of(rows, column).quartiles().orElse(null);
    return row -> quartiles != null && quartiles.isOutlier(Numbers.<R>numberOf(row, column));
  }
}

package dev.pagestore.data;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable series of numbers, and the figures that sum it up. Null, NaN and the infinities are
 * left out, and a figure is empty if no number remains. Numbers are taken as {@code double}.
 */
public final class Numbers {
  private final double[] values;

  private Numbers(double[] values) {
    this.values = values;
  }

  /**
   * {@return a series of the given numbers}
   *
   * @param values the numbers, which are copied
   */
  public static Numbers of(Collection<? extends @Nullable Number> values) {
    return Numbers.<Number>of(values, value -> value);
  }

  /**
   * {@return a series of the numbers in a column}
   *
   * @param rows the rows; a null row is skipped
   * @param column gives a row's number
   * @param <R> a row
   */
  public static <R> Numbers of(
      Collection<? extends @Nullable R> rows,
      Function<? super R, ? extends @Nullable Number> column) {
    return new Numbers(
        rows.stream()
            .mapToDouble(row -> Numbers.<R>numberOf(row, column))
            .filter(Double::isFinite)
            .toArray());
  }

  static <R> double numberOf(
      @Nullable R row, Function<? super R, ? extends @Nullable Number> column) {
    Number number = row == null ? null : column.apply(row);
    return number == null ? Double.NaN : number.doubleValue();
  }

  /** {@return how many numbers there are} */
  public int count() {
    return values.length;
  }

  /** {@return the least} */
  public OptionalDouble min() {
    return Arrays.stream(values).min();
  }

  /** {@return the greatest} */
  public OptionalDouble max() {
    return Arrays.stream(values).max();
  }

  /** {@return the sum, with rounding errors compensated} */
  public OptionalDouble sum() {
    return values.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(sumOver(1));
  }

  /** {@return the arithmetic mean} */
  public OptionalDouble mean() {
    return values.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(sumOver(values.length));
  }

  private double sumOver(int divisor) {
    double sum = Arrays.stream(values).sum();
    // A sum can overflow on its way to a result that fits. Scaling by a power of two is exact.
    return Double.isFinite(sum)
        ? sum / divisor
        : Arrays.stream(values).map(value -> value * 0x1p-32).sum() / divisor * 0x1p32;
  }

  /** {@return the middle number, or the mean of the middle two} */
  public OptionalDouble median() {
    return values.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(quartile(sorted(), 2));
  }

  /**
   * {@return the steady growth per step, in percent, that leads from the first number to the last}
   * For 2, 6, 4 that is 41.42. It is empty unless there are two numbers or more, the first positive
   * and the last not negative.
   */
  public OptionalDouble meanGrowthPercent() {
    int steps = values.length - 1;
    if (steps < 1 || values[0] <= 0 || values[steps] < 0) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(100 * Math.pow(values[steps] / values[0], 1.0 / steps) - 100);
  }

  /** {@return the quartiles, of Hyndman and Fan's type 2: for 1 to 10 they are 3, 5.5 and 8} */
  public Optional<Quartiles> quartiles() {
    if (values.length == 0) {
      return Optional.empty();
    }
    double[] sorted = sorted();
    return Optional.of(
        new Quartiles(quartile(sorted, 1), quartile(sorted, 2), quartile(sorted, 3)));
  }

  /** {@return the distance from the lower {@linkplain #quartiles quartile} to the upper} */
  public OptionalDouble interquartileRange() {
    return quartiles().stream().mapToDouble(Quartiles::interquartileRange).findAny();
  }

  private double[] sorted() {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  private static double quartile(double[] sorted, int which) {
    long quarters = (long) sorted.length * which;
    int at = (int) (quarters / 4);
    return quarters % 4 == 0 ? Quartiles.along(sorted[at - 1], sorted[at], 0.5) : sorted[at];
  }

  @Override
  public String toString() {
    return values.length + " numbers";
  }
}

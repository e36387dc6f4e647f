package dev.pagestore.data;

import java.math.BigDecimal;

/**
 * The three numbers that cut a series into quarters.
 *
 * @param lower the first quartile
 * @param median the second
 * @param upper the third
 */
public record Quartiles(double lower, double median, double upper) {
  /**
   * Makes quartiles.
   *
   * @param lower the first quartile
   * @param median the second
   * @param upper the third
   * @throws IllegalArgumentException unless they are finite and in order
   */
  public Quartiles {
    if (!(Double.isFinite(lower) && Double.isFinite(upper) && lower <= median && median <= upper)) {
      throw new IllegalArgumentException(
          "Quartiles are finite and in order, unlike "
              + lower
              + ", "
              + median
              + ", "
              + upper
              + ".");
    }
  }

  /** {@return the distance from the lower quartile to the upper} */
  public double interquartileRange() {
    return BigDecimal.valueOf(upper).subtract(BigDecimal.valueOf(lower)).doubleValue();
  }

  /** {@return the number 1.5 interquartile ranges below the lower quartile} */
  public double lowerFence() {
    return along(lower, upper, -1.5);
  }

  /** {@return the number 1.5 interquartile ranges above the upper quartile} */
  public double upperFence() {
    return along(upper, lower, -1.5);
  }

  /**
   * {@return whether a number lies on or beyond a fence} Where the quartiles are equal, any other
   * number does. NaN and the infinities are never outliers.
   *
   * @param value the number
   */
  public boolean isOutlier(double value) {
    return Double.isFinite(value)
        && (value < lower ? value <= lowerFence() : value > upper && value >= upperFence());
  }

  /** Works in decimal, so that 0.7 is on the fence of 0.2 and 0.4 as 7 is on that of 2 and 4. */
  static double along(double from, double to, double fraction) {
    BigDecimal start = BigDecimal.valueOf(from);
    BigDecimal way = BigDecimal.valueOf(to).subtract(start);
    return start.add(way.multiply(BigDecimal.valueOf(fraction))).doubleValue();
  }
}

package dev.pagestore.web.internal.chart;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The values of a table, on their way to a browser. */
final class Cells {
  private static final long GREATEST_EXACT = 1L << 53;
  private static final int EXACT_DIGITS = 15;

  /** Beyond this scale, a decimal without an exponent is mostly zeros. */
  private static final int MAX_PLAIN_SCALE = 100;

  private Cells() {}

  /** One type for each kind of value: no optionals, JDBC dates or zones. */
  static @Nullable Object plain(@Nullable Object cell) {
    if (cell == null || cell instanceof String || cell instanceof Number) {
      return cell;
    } else if (cell instanceof Optional<?> optional) {
      return plain(optional.orElse(null));
    } else if (cell instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    } else if (cell instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    } else if (cell instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    } else if (cell instanceof OffsetDateTime moment) {
      return moment.toInstant();
    } else if (cell instanceof ZonedDateTime moment) {
      return moment.toInstant();
    } else if (cell instanceof Date date) {
      return plain(date);
    }
    return cell;
  }

  @SuppressWarnings("JavaUtilDate") // It is what a JDBC driver gives.
  private static Object plain(Date date) {
    if (date instanceof java.sql.Date day) {
      return day.toLocalDate();
    } else if (date instanceof java.sql.Time time) {
      return time.toLocalTime();
    } else if (date instanceof java.sql.Timestamp moment) {
      return moment.toLocalDateTime();
    }
    return Instant.ofEpochMilli(date.getTime());
  }

  /**
   * A decimal, or a number that JavaScript would round, goes as text, which it can format exactly.
   */
  static @Nullable Object toWire(@Nullable Object raw) {
    Object cell = plain(raw);
    if (cell == null || cell instanceof Boolean) {
      return cell;
    } else if (cell instanceof Year year) {
      return year.getValue();
    } else if (cell instanceof Number number
        && !(cell instanceof BigDecimal)
        && fitsDouble(number)) {
      return number;
    }
    return text(cell);
  }

  static String text(Object cell) {
    return cell instanceof BigDecimal decimal && Math.abs((long) decimal.scale()) <= MAX_PLAIN_SCALE
        ? decimal.toPlainString()
        : cell.toString();
  }

  /** Whether a double tells this number from its neighbours. */
  static boolean fitsDouble(Number number) {
    if (number instanceof Integer || number instanceof Short || number instanceof Byte) {
      return true;
    } else if (number instanceof Double || number instanceof Float) {
      return Double.isFinite(number.doubleValue());
    } else if (number instanceof Long whole) {
      return whole > -GREATEST_EXACT && whole < GREATEST_EXACT;
    } else if (number instanceof BigInteger whole) {
      return whole.bitLength() < 53;
    }
    return number instanceof BigDecimal decimal
        && decimal.precision() <= EXACT_DIGITS
        && Math.abs((long) decimal.scale()) <= MAX_PLAIN_SCALE;
  }
}

package dev.pagestore.internal.definition;

import dev.pagestore.ranges.DateRange;
import dev.pagestore.ranges.Range;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells the values that differ by {@code equals} and yet are one value to a person. */
final class Likeness {
  private Likeness() {}

  /** Something that is equal for all spellings of the value. */
  static Object of(Object value) {
    if (value instanceof String text) {
      return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
    if (value instanceof BigDecimal decimal) {
      return decimal.stripTrailingZeros();
    }
    if (value instanceof Double number) {
      return number + 0.0; // The sum of the two zeros is the positive one.
    }
    if (value instanceof Float number) {
      return number + 0.0f;
    }
    if (value instanceof DateRange days) {
      return days.spelling();
    }
    if (value instanceof Range<?> range) {
      return List.of(ofEnd(range.from()), ofEnd(range.to()));
    }
    return value;
  }

  private static Optional<Object> ofEnd(@Nullable Object end) {
    return Optional.ofNullable(end).map(Likeness::of);
  }
}

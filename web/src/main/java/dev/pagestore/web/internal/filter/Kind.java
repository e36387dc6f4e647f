package dev.pagestore.web.internal.filter;

import dev.pagestore.FilterDefinition;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.ranges.Range;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;

/** What sort of value a filter takes. */
public enum Kind {
  TEXT("text", String.class),
  BOOLEAN("boolean", Boolean.class),
  INTEGER("integer", Integer.class, Long.class),
  DECIMAL("decimal", Double.class, BigDecimal.class),
  YEAR("year", Year.class),
  DATE("date", LocalDate.class),
  MONTH("month", YearMonth.class),
  TIME("time", LocalTime.class),
  DATE_TIME("datetime", LocalDateTime.class),
  INSTANT("instant", Instant.class),
  RANGE("range", Range.class),
  DATE_RANGE("dateRange", DateRange.class),
  OTHER("other");

  private final String wireName;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Class<?>> types;

  Kind(String wireName, Class<?>... types) {
    this.wireName = wireName;
    this.types = List.of(types);
  }

  public static Kind of(FilterDefinition filter) {
    for (Kind kind : values()) {
      if (kind.types.contains(filter.valueType())) {
        return kind;
      }
    }
    return OTHER;
  }

  @Override
  public String toString() {
    return wireName;
  }
}

package dev.pagestore.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a filter's values are read from text. */
public sealed interface Spelling {
  /** The types that the runtime reads by itself. */
  enum BuiltIn implements Spelling {
    STRING("java.lang.String"),
    BOOLEAN("java.lang.Boolean"),
    INT("java.lang.Integer"),
    LONG("java.lang.Long"),
    DOUBLE("java.lang.Double"),
    DECIMAL("java.math.BigDecimal"),
    UNIQUE_ID("java.util.UUID"),
    DATE("java.time.LocalDate"),
    TIME("java.time.LocalTime"),
    DATE_TIME("java.time.LocalDateTime"),
    INSTANT("java.time.Instant"),
    YEAR_MONTH("java.time.YearMonth"),
    YEAR("java.time.Year"),
    DATE_RANGE("dev.pagestore.ranges.DateRange");

    private final String className;

    BuiltIn(String className) {
      this.className = className;
    }

    public boolean isNumber() {
      return this == INT || this == LONG || this == DOUBLE || this == DECIMAL;
    }

    public static @Nullable BuiltIn of(String className) {
      for (BuiltIn type : values()) {
        if (type.className.equals(className)) {
          return type;
        }
      }
      return null;
    }
  }

  /** As two numbers with dots between them. */
  record Range(BuiltIn ends) implements Spelling {}

  /** By the names of an enum's constants. */
  record Constants(ClassName type, List<String> names) implements Spelling {}

  /** By the user's codec, which cannot run until a store is made. */
  record Codec(ClassName type) implements Spelling {}

  /** Not at all: the filter stays out of links, or its type has drawn an error. */
  record None() implements Spelling {}
}

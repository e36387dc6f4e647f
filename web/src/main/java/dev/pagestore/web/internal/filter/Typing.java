package dev.pagestore.web.internal.filter;

import dev.pagestore.FilterDefinition;
import dev.pagestore.FilterHandle;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.ranges.Range;
import dev.pagestore.web.internal.text.LocalDates;
import dev.pagestore.web.internal.text.LocalNumbers;
import dev.pagestore.web.internal.text.Mistake;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Translates between what one visitor types and how a link spells it. */
public final class Typing {
  private static final int LONGEST_DATE = 100;

  private final LocalNumbers numbers;
  private final LocalDates dates;
  private final ZoneId zone;

  public Typing(Locale locale, ZoneId zone) {
    this.numbers = new LocalNumbers(locale);
    this.dates = new LocalDates(locale);
    this.zone = zone;
  }

  /** A placeholder for an empty input. */
  String hint(Kind kind) {
    return switch (kind) {
      case DATE, DATE_RANGE -> dates.hint();
      case DATE_TIME, INSTANT -> dates.hint() + " HH:MM";
      case MONTH -> "YYYY-MM";
      case YEAR -> "YYYY";
      case TIME -> "HH:MM";
      default -> "";
    };
  }

  /** Returns a link's spelling, or throws a {@link Mistake} whose words follow a label. */
  List<String> read(FilterDefinition filter, List<String> typed) {
    Kind kind = Kind.of(filter);
    if (kind == Kind.RANGE && !filter.isMultiple()) {
      return readRange(typed, end -> number(end).stripTrailingZeros().toPlainString());
    } else if (kind == Kind.DATE_RANGE && !filter.isMultiple()) {
      return readRange(typed, end -> dates.readDate(brief(end)).toString());
    }
    return typed.stream()
        .filter(text -> !text.isBlank())
        .map(text -> read(filter, kind, text))
        .toList();
  }

  private static List<String> readRange(List<String> typed, UnaryOperator<String> end) {
    if (typed.size() != 2) {
      return typed;
    }
    List<String> ends = typed.stream().map(text -> text.isBlank() ? "" : end.apply(text)).toList();
    String spelling = String.join("..", ends);
    return spelling.equals("..") ? List.of() : List.of(spelling);
  }

  private String read(FilterDefinition filter, Kind kind, String text) {
    return switch (kind) {
      case INTEGER ->
          whole(text, filter.valueType() == Long.class ? Long.MAX_VALUE : Integer.MAX_VALUE);
      case YEAR -> whole(text, 9999);
      case DECIMAL -> number(text).toPlainString();
      case DATE -> dates.readDate(brief(text)).toString();
      case MONTH -> dates.readMonth(brief(text)).toString();
      case TIME -> dates.readTime(brief(text)).toString();
      case DATE_TIME -> dates.readDateTime(brief(text)).toString();
      case INSTANT -> instant(brief(text)).toString();
      default -> text;
    };
  }

  private static String brief(String text) {
    if (text.length() > LONGEST_DATE) {
      throw new Mistake("that is too long for a date or a time.");
    }
    return text;
  }

  private BigDecimal number(String text) {
    return numbers
        .read(text)
        .orElseThrow(
            () ->
                new Mistake(
                    Mistake.quote(text)
                        + " is not a number. Write it as "
                        + numbers.example()
                        + "."));
  }

  private String whole(String text, long greatest) {
    BigDecimal number =
        numbers
            .read(text)
            .map(BigDecimal::stripTrailingZeros)
            .filter(read -> read.scale() <= 0)
            .orElseThrow(() -> new Mistake(Mistake.quote(text) + " is not a whole number."));
    if (number.compareTo(BigDecimal.valueOf(greatest)) > 0) {
      throw new Mistake(Mistake.quote(text) + " is too large.");
    } else if (number.compareTo(BigDecimal.valueOf(-greatest - 1)) < 0) {
      throw new Mistake(Mistake.quote(text) + " is too far below zero.");
    }
    return number.toPlainString();
  }

  private Instant instant(String text) {
    try {
      return OffsetDateTime.parse(text.strip()).toInstant();
    } catch (DateTimeException noOffset) {
      return dates.readDateTime(text).atZone(zone).toInstant();
    }
  }

  /** The value as the visitor would type it: a text for each element, or two for a range. */
  List<String> write(FilterHandle<@Nullable Object, Object> filter) {
    Object value = filter.get();
    Kind kind = Kind.of(filter.definition());
    if (value instanceof Collection<?> elements && filter.definition().isMultiple()) {
      return elements.stream()
          .filter(element -> element != null)
          .map(element -> write(filter, element))
          .toList();
    } else if (value instanceof Range<?> range) {
      return List.of(write(filter, range.from()), write(filter, range.to()));
    } else if (value instanceof DateRange range) {
      return List.of(write(filter, range.from()), write(filter, range.to()));
    } else if (value == null) {
      return kind == Kind.RANGE || kind == Kind.DATE_RANGE ? List.of("", "") : List.of();
    }
    return List.of(write(filter, value));
  }

  private String write(FilterHandle<?, Object> filter, @Nullable Object value) {
    if (value == null) {
      return "";
    } else if (value instanceof Integer || value instanceof Long) {
      return value.toString();
    } else if (value instanceof Double || value instanceof BigDecimal) {
      return numbers.write(value.toString());
    } else if (value instanceof LocalDate date) {
      return dates.write(date);
    } else if (value instanceof LocalDateTime moment) {
      return dates.write(moment);
    } else if (value instanceof Instant instant) {
      return dates.write(LocalDateTime.ofInstant(instant, zone));
    }
    return filter.textOf(value);
  }
}

package dev.pagestore.internal.text;

import dev.pagestore.FilterCodec;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.spi.Shape;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The codecs of the built-in filter types: one way to write, and the ways that people type. */
public final class Spellings {
  /** Parsing takes quadratic time in a number's digits, and printing it linear in its exponent. */
  private static final int MAX_DIGITS = 1_000;

  private static final String YEAR_MONTH = "([+-]?\\d{4,9})[-/](\\d{1,2})";
  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d++");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,4})?");
  private static final Pattern MONTH = Pattern.compile(YEAR_MONTH);
  private static final Pattern DATE = Pattern.compile(YEAR_MONTH + "[-/](\\d{1,2})");
  private static final Pattern DATE_TIME = Pattern.compile("([^Tt ]++)[Tt ]([\\d:.]++)(.*+)");
  private static final Pattern ID =
      Pattern.compile("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private static final Spelling BOOLEAN = new Spelling("true or false", Spellings::toBoolean);

  private static final Map<Class<?>, Class<?>> BOXES =
      Map.of(
          boolean.class,
          Boolean.class,
          int.class,
          Integer.class,
          long.class,
          Long.class,
          double.class,
          Double.class);

  private static final Map<Class<?>, Spelling> BUILT_IN =
      Map.ofEntries(
          Map.entry(String.class, new Spelling("one text", text -> text)),
          Map.entry(Boolean.class, BOOLEAN),
          trimmed(
              Integer.class,
              "a whole number from -2147483648 to 2147483647",
              text -> Integer.valueOf(match(WHOLE, text).group())),
          trimmed(
              Long.class,
              "a whole number of 64 bits, such as 1234",
              text -> Long.valueOf(match(WHOLE, text).group())),
          trimmed(Double.class, "a number such as 1234.5", Spellings::toDouble),
          trimmed(BigDecimal.class, "a number such as 1234.5", Spellings::toDecimal),
          trimmed(
              UUID.class,
              "a UUID such as 123e4567-e89b-12d3-a456-426614174000",
              text -> UUID.fromString(match(ID, text).group())),
          trimmed(LocalDate.class, "a date such as 2024-01-31", Spellings::toDate),
          trimmed(LocalTime.class, "a time such as 13:30", Spellings::toTime),
          trimmed(
              LocalDateTime.class, "a date and time such as 2024-01-31T13:30", Spellings::toLocal),
          trimmed(Instant.class, "an instant such as 2024-01-31T13:30:00Z", Spellings::toInstant),
          trimmed(DateRange.class, RangeText.DATES_EXPECTED, DateRange::parse),
          trimmed(YearMonth.class, "a month such as 2024-01", Spellings::toMonth),
          trimmed(
              Year.class,
              "a year such as 2024",
              text -> Year.of(Integer.parseInt(match(WHOLE, text).group()))));

  private record Spelling(String expected, Function<String, Object> parser)
      implements FilterCodec<Object> {
    @Override
    public String encode(Object value) {
      return value instanceof Enum<?> constant ? constant.name() : value.toString();
    }

    @Override
    public Object decode(String text) {
      return parser.apply(text);
    }
  }

  private Spellings() {}

  /** The codec of a single value of this shape, or null if there is no built-in one. */
  public static @Nullable FilterCodec<Object> of(Shape shape) {
    Shape ends = shape.ends();
    if (ends != null) {
      FilterCodec<Object> end = of(ends);
      return end == null ? null : rangeOf(end, BOXES.getOrDefault(ends.type(), ends.type()));
    }
    List<Enum<?>> constants = shape.constants();
    if (constants.isEmpty()) {
      return BUILT_IN.get(BOXES.getOrDefault(shape.type(), shape.type()));
    }
    String names = Names.list(constants.stream().map(Enum::name).toList());
    return new Spelling("one of " + names, text -> toConstant(trim(text), constants));
  }

  private static Spelling rangeOf(FilterCodec<Object> end, Class<?> type) {
    String of = type == Integer.class || type == Long.class ? "whole numbers" : "numbers";
    return new Spelling(
        "a range of " + of + " such as 10..50, 10.. or ..50", text -> RangeText.numbers(text, end));
  }

  /** Strips white space, the no-break kinds that come with copied text included. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private static Map.Entry<Class<?>, Spelling> trimmed(
      Class<?> type, String expected, Function<String, Object> parser) {
    return Map.entry(type, new Spelling(expected, text -> parser.apply(trim(text))));
  }

  private static Matcher match(Pattern form, String text) {
    Matcher matcher = form.matcher(text);
    require(text.length() <= MAX_DIGITS && matcher.matches());
    return matcher;
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new IllegalArgumentException("The text is not of the expected form.");
    }
  }

  private static Object toBoolean(String text) {
    String word = trim(text).toLowerCase(Locale.ROOT);
    boolean yes = List.of("true", "on", "1").contains(word);
    require(yes || List.of("false", "off", "0").contains(word));
    return yes;
  }

  private static Object toDouble(String text) {
    if (List.of("NaN", "Infinity", "-Infinity").contains(text)) {
      return Double.valueOf(text);
    }
    double value = Double.parseDouble(match(DECIMAL, text).group());
    require(Double.isFinite(value));
    return value;
  }

  private static Object toDecimal(String text) {
    return new BigDecimal(match(DECIMAL, text).group());
  }

  private static Object toConstant(String text, List<Enum<?>> constants) {
    List<Enum<?>> near = new ArrayList<>(1);
    for (Enum<?> constant : constants) {
      if (constant.name().equals(text)) {
        return constant;
      }
      if (constant.name().equalsIgnoreCase(text)) {
        near.add(constant);
      }
    }
    require(near.size() == 1);
    return near.get(0);
  }

  private static Object toMonth(String text) {
    Matcher parts = match(MONTH, text);
    return YearMonth.of(number(parts, 1), number(parts, 2));
  }

  static LocalDate toDate(String text) {
    Matcher parts = match(DATE, text);
    return LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3));
  }

  private static LocalTime toTime(String text) {
    return LocalTime.parse(text.indexOf(':') == 1 ? "0" + text : text);
  }

  private static Object toLocal(String text) {
    Matcher parts = match(DATE_TIME, text);
    require(parts.group(3).isEmpty());
    return toDate(parts.group(1)).atTime(toTime(parts.group(2)));
  }

  private static Object toInstant(String text) {
    try {
      return Instant.parse(text);
    } catch (DateTimeParseException notCanonical) {
      Matcher parts = match(DATE_TIME, text);
      // A plus sign that was typed into a link arrives as a space.
      String offset = parts.group(3).replace(" +", "+").replace(" -", "-").replace(' ', '+');
      return toDate(parts.group(1))
          .atTime(toTime(parts.group(2)))
          .toInstant(ZoneOffset.of(offset.toUpperCase(Locale.ROOT)));
    }
  }

  private static int number(Matcher parts, int group) {
    return Integer.parseInt(parts.group(group));
  }
}

package dev.pagestore.processor.check;

import dev.pagestore.processor.model.Names;
import dev.pagestore.processor.model.Spelling;
import dev.pagestore.processor.report.Wording;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads defaults and option keys. It accepts only canonical forms, all of which the runtime reads
 * too.
 */
final class Literals {
  private static final Pattern WHOLE = Pattern.compile("-?[0-9]+");
  private static final Pattern DECIMAL = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");
  private static final Pattern SCIENTIFIC =
      Pattern.compile("-?[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]{1,3})?");
  private static final Pattern UNIQUE_ID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private static final Pattern YEAR = Pattern.compile("[0-9]{4}");

  private static final List<String> NAMED_DAYS =
      List.of(
          "today",
          "yesterday",
          "this-week",
          "this-month",
          "this-quarter",
          "this-year",
          "previous-week",
          "previous-month",
          "previous-quarter",
          "previous-year");
  private static final Pattern RELATIVE_DAYS =
      Pattern.compile(String.join("|", NAMED_DAYS) + "|last-[1-9][0-9]{0,8}-days");

  private Literals() {}

  /**
   * The value, or null if the text does not parse. What only a codec can read stands for itself.
   */
  static @Nullable Object parse(Spelling spelling, String text) {
    if (spelling instanceof Spelling.Constants constants) {
      return constants.names().contains(text) ? text : null;
    }
    try {
      if (spelling instanceof Spelling.Range range) {
        return range(range.ends(), text);
      }
      return spelling instanceof Spelling.BuiltIn type ? parse(type, text) : text;
    } catch (NumberFormatException | DateTimeException e) {
      return null;
    }
  }

  private static @Nullable Object parse(Spelling.BuiltIn type, String text) {
    return switch (type) {
      case STRING -> text;
      case BOOLEAN -> text.equals("true") || text.equals("false") ? text : null;
      case INT -> WHOLE.matcher(text).matches() ? Integer.valueOf(text) : null;
      case LONG -> WHOLE.matcher(text).matches() ? Long.valueOf(text) : null;
      case DOUBLE ->
          SCIENTIFIC.matcher(text).matches() && Double.isFinite(Double.parseDouble(text))
              ? Double.valueOf(text)
              : null;
      case DECIMAL -> DECIMAL.matcher(text).matches() ? new BigDecimal(text) : null;
      case UNIQUE_ID -> UNIQUE_ID.matcher(text).matches() ? UUID.fromString(text) : null;
      case DATE -> LocalDate.parse(text);
      case TIME -> LocalTime.parse(text);
      case DATE_TIME -> LocalDateTime.parse(text);
      case INSTANT -> Instant.parse(text);
      case YEAR_MONTH -> YearMonth.parse(text);
      case YEAR -> YEAR.matcher(text).matches() ? Year.of(Integer.parseInt(text)) : null;
      case DATE_RANGE ->
          RELATIVE_DAYS.matcher(text).matches() ? text : range(Spelling.BuiltIn.DATE, text);
    };
  }

  /** The ends of a range; null is open. */
  record Ends(@Nullable Object from, @Nullable Object to) {
    boolean areBackwards() {
      if (from instanceof LocalDate first && to instanceof LocalDate last) {
        return first.isAfter(last);
      }
      return from != null
          && to != null
          && new BigDecimal(from.toString()).compareTo(new BigDecimal(to.toString())) > 0;
    }
  }

  private static @Nullable Ends range(Spelling.BuiltIn type, String text) {
    String[] ends = text.split("\\.\\.", -1);
    if (ends.length != 2) {
      return null;
    }
    Object from = ends[0].isEmpty() ? null : parse(type, ends[0]);
    Object to = ends[1].isEmpty() ? null : parse(type, ends[1]);
    return (from == null && !ends[0].isEmpty()) || (to == null && !ends[1].isEmpty())
        ? null
        : new Ends(from, to);
  }

  /** What a text that does not parse should have been, and how to write that. */
  record Expected(String what, String mend) {}

  static Expected expected(Spelling spelling, String text) {
    if (spelling instanceof Spelling.Constants constants) {
      return new Expected(
          "a constant of " + Names.brief(constants.type()),
          Wording.suggest(text, constants.names(), "Add that constant."));
    }
    if (spelling instanceof Spelling.Range range) {
      boolean whole = range.ends() == Spelling.BuiltIn.INT || range.ends() == Spelling.BuiltIn.LONG;
      return new Expected(
          "a range whose ends are each " + expected(range.ends(), text).what(),
          whole
              ? "Write it like \"10..50\", \"10..\" or \"..50\"."
              : "Write it like \"0.5..2.5\", \"0.5..\" or \"..2.5\".");
    }
    return switch ((Spelling.BuiltIn) spelling) {
      case STRING -> new Expected("text", "Write any text.");
      case BOOLEAN -> new Expected("a boolean", "Write \"true\" or \"false\".");
      case INT ->
          new Expected(
              "an int",
              "Write a whole number from " + Integer.MIN_VALUE + " to " + Integer.MAX_VALUE + ".");
      case LONG ->
          new Expected(
              "a long",
              "Write a whole number from " + Long.MIN_VALUE + " to " + Long.MAX_VALUE + ".");
      case DOUBLE -> like("a finite double", "-1234.5");
      case DECIMAL -> like("a decimal number", "-1234.50");
      case UNIQUE_ID -> like("a UUID", "123e4567-e89b-12d3-a456-426614174000");
      case DATE -> like("a date that exists", "2024-01-31");
      case TIME -> like("a time of day", "14:30");
      case DATE_TIME -> like("a date and time", "2024-01-31T14:30");
      case INSTANT -> like("an instant", "2024-01-31T14:30:00Z");
      case YEAR_MONTH -> like("a month of a year", "2024-01");
      case YEAR -> like("a year", "2024");
      case DATE_RANGE -> new Expected("a range of days", mendOfDays(text));
    };
  }

  private static String mendOfDays(String text) {
    String digits = text.replaceAll("[^0-9]", "");
    List<String> names = new ArrayList<>(NAMED_DAYS);
    names.add("last-" + digits + "-days");
    // People say "last month" for the one before this.
    return Wording.nearest(
            digits.isEmpty() ? text.replaceFirst("(?i)^last", "previous") : text, names)
        .filter(name -> RELATIVE_DAYS.matcher(name).matches())
        .map(name -> "Did you mean " + Wording.quote(name) + "?")
        .orElse(
            "Write it like \"2024-01-01..2024-03-31\", \"2024-01-01..\", \"today\", \"last-30-days\", \"this-month\" or \"previous-year\".");
  }

  private static Expected like(String what, String example) {
    return new Expected(what, "Write it like \"" + example + "\".");
  }
}

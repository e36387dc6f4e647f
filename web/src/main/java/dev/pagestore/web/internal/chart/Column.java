package dev.pagestore.web.internal.chart;

import dev.pagestore.Table;
import dev.pagestore.web.internal.text.Mistake;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column's name, type and format. What is not declared is null. */
record Column(
    String name,
    String label,
    String type,
    @Nullable String unit,
    @Nullable String currency,
    @Nullable Boolean percent,
    @Nullable Integer decimals,
    @Nullable Boolean plain) {

  private static final Map<Class<?>, String> TYPES =
      Map.of(
          Year.class, "year",
          LocalDate.class, "date",
          YearMonth.class, "month",
          LocalDateTime.class, "datetime",
          Instant.class, "instant",
          LocalTime.class, "time",
          Boolean.class, "boolean");
  private static final Set<String> TIMES = Set.of("year", "date", "month", "datetime", "instant");
  private static final Pattern NAMES_YEAR =
      Pattern.compile("(?:.*[ _])?[yY]ear|.*[a-z]Year|YEAR|year[A-Z_ ].*");
  private static final Pattern CAMEL_CASE = Pattern.compile("\\p{Ll}[\\p{L}\\d_]*");
  private static final Pattern HUMP = Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|_");

  boolean isNumber() {
    return type.equals("number");
  }

  boolean isTime() {
    return TIMES.contains(type);
  }

  /** A cell of each column that is not null, if there is one: a table declares no types. */
  static List<@Nullable Object> samples(Table table) {
    List<@Nullable Object> samples = new ArrayList<>();
    table.columns().forEach(name -> samples.add(null));
    int missing = samples.size();
    for (List<@Nullable Object> row : table.rows()) {
      for (int i = 0; i < samples.size(); i++) {
        if (samples.get(i) == null) {
          samples.set(i, Cells.plain(row.get(i)));
          missing -= samples.get(i) == null ? 0 : 1;
        }
      }
      if (missing == 0) {
        break;
      }
    }
    return samples;
  }

  static Column of(String name, @Nullable Object sample, Props props) {
    String prefix = "column." + name + ".";
    String unit = props.optional(prefix + "format.unit");
    String currency = props.optional(prefix + "format.currency");
    boolean percent = props.flag(prefix + "format.percent");
    int decimals = props.whole(prefix + "format.decimals", -1, -1, 20);
    boolean formatted = unit != null || currency != null || percent || decimals >= 0;
    if (currency != null) {
      requireCurrency(name, currency, percent);
    }
    String label = props.optional(prefix + "format.label");
    return new Column(
        name,
        label == null ? inWords(name) : label,
        typeOf(name, sample, formatted),
        unit,
        currency,
        percent ? true : null,
        decimals < 0 ? null : decimals,
        props.flag(prefix + "format.plain") ? true : null);
  }

  private static void requireCurrency(String name, String code, boolean percent) {
    if (percent) {
      throw new Mistake("The column \"" + name + "\" cannot be both a currency and a percentage.");
    }
    try {
      var unused = Currency.getInstance(code);
    } catch (IllegalArgumentException unknown) {
      throw new Mistake(
          "The column \"%s\" has the currency \"%s\", which is no ISO 4217 code such as USD."
              .formatted(name, code));
    }
  }

  private static String typeOf(String name, @Nullable Object sample, boolean formatted) {
    if (sample instanceof Number number) {
      return !formatted && isYear(name, number) ? "year" : "number";
    }
    return sample == null ? "text" : TYPES.getOrDefault(sample.getClass(), "text");
  }

  private static boolean isYear(String name, Number number) {
    boolean whole = number instanceof Integer || number instanceof Long || number instanceof Short;
    return whole
        && number.longValue() >= 1800
        && number.longValue() <= 2200
        && NAMES_YEAR.matcher(name).matches();
  }

  /** "totalCost" as "Total cost". A name that is no such identifier is somebody's own wording. */
  private static String inWords(String name) {
    if (!CAMEL_CASE.matcher(name).matches()) {
      return name;
    }
    List<String> words = new ArrayList<>();
    for (String word : HUMP.split(name, -1)) {
      boolean initials = word.length() > 1 && word.equals(word.toUpperCase(Locale.ROOT));
      words.add(initials ? word : word.toLowerCase(Locale.ROOT));
    }
    String text = String.join(" ", words);
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}

package dev.pagestore.browser.pages;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import dev.pagestore.web.widgets.Area;
import dev.pagestore.web.widgets.Bar;
import dev.pagestore.web.widgets.Card;
import dev.pagestore.web.widgets.DataTable;
import dev.pagestore.web.widgets.Format;
import dev.pagestore.web.widgets.Line;
import dev.pagestore.web.widgets.Pie;
import dev.pagestore.web.widgets.Scatter;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** Data that is hard to draw. */
@Page(title = "Plots", routePath = "plots", loadOnChange = true)
public class PlotsPage {
  public static final List<String> LONG_NAMES =
      List.of(
          "Dallas/Fort Worth International",
          "Chicago O'Hare",
          "Salt Lake City International",
          "Sacramento",
          "Louis Armstrong New Orleans",
          "Baltimore/Washington");

  public record Daily(LocalDate day, Integer units) {}

  public record Named(String name, Double size) {}

  public record Yearly(int year, long cost) {}

  public record Pair(String name, int plan, int actual) {}

  public record Reading(Instant time, @Format(unit = "°C") double temperature) {}

  public record Filters(@Filter(label = "Factor", defaultValue = "1") int factor) {}

  public record Charts(
      @Chart(title = "Names that objects have") @Card(width = 6) @Bar List<Named> names,
      @Chart(title = "The same as slices") @Card(width = 6) @Pie List<Named> slices,
      @Chart(title = "Uneven days") @Line List<Daily> uneven,
      @Chart(title = "Long names") @Card(width = 4) @Bar List<Named> upright,
      @Chart(title = "Long names, lying") @Card(width = 4) @Bar(horizontal = true)
          List<Named> lying,
      @Chart(title = "Years") @Card(width = 4) List<Yearly> years,
      @Chart(title = "Abreast") @Card(width = 4) @Bar List<Pair> abreast,
      @Chart(title = "Stacked") @Card(width = 4) @Bar(stacked = true) List<Pair> stacked,
      @Chart(title = "Stacked, lying") @Card(width = 4) @Bar(stacked = true, horizontal = true)
          List<Pair> stackedLying,
      @Chart(title = "Losses and blanks") @Card(width = 4) @Bar(horizontal = true)
          List<Named> signed,
      @Chart(title = "Logarithmic") @Card(width = 4) @Bar(logScale = true) List<Named> logarithmic,
      @Chart(title = "Hours") @Card(width = 4) @Area List<Reading> hours,
      @Chart(title = "Powers of ten") @Card(width = 4) @Bar(logScale = true) List<Named> powers,
      @Chart(title = "Long names, as points") @Card(width = 4) @Scatter List<Named> points,
      @Chart(title = "Many, lying") @Card(width = 6) @Bar(horizontal = true) List<Named> many,
      @Chart(title = "Beside them") @Card(width = 6) @DataTable List<Named> beside) {}

  private static final LocalDate START = LocalDate.of(2022, 1, 1);

  @LoadData
  Charts load(int factor) {
    List<Named> names =
        List.of(
            new Named("hasOwnProperty", 10.0 * factor),
            new Named("__proto__", 20.0),
            new Named("constructor", 30.0));
    List<Named> airports =
        LONG_NAMES.stream().map(name -> new Named(name, name.length() * 41_000.0)).toList();
    List<Named> many =
        IntStream.rangeClosed(1, 28).mapToObj(i -> new Named("Shop " + i, 30.0 - i)).toList();
    List<Pair> pairs = List.of(new Pair("Skis", 10, 30), new Pair("Tents", 20, 5));
    List<Named> signed =
        List.of(
            new Named("Gain", 1200.0),
            new Named("Loss", -800.0),
            new Named(null, 3.0),
            new Named("Unknown", null),
            new Named("Undefined", Double.NaN));
    return new Charts(
        names,
        names,
        List.of(
            new Daily(START, 1), new Daily(START.plusDays(1), 3), new Daily(START.plusDays(10), 2)),
        airports,
        airports,
        IntStream.rangeClosed(1990, 2002)
            .mapToObj(year -> new Yearly(year, (year - 1985) * 1_234_567L))
            .toList(),
        pairs,
        pairs,
        pairs,
        signed,
        signed,
        IntStream.range(0, 30)
            .mapToObj(
                hour ->
                    new Reading(
                        Instant.parse("2024-03-01T00:00:00Z").plusSeconds(hour * 3_600L),
                        5 + hour % 12))
            .toList(),
        names,
        airports,
        many,
        many);
  }
}

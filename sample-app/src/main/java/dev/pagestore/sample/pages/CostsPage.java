package dev.pagestore.sample.pages;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Computed;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.FilterGroup;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.LoadSource;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.ValidatorFor;
import dev.pagestore.data.Numbers;
import dev.pagestore.data.Quartiles;
import dev.pagestore.data.Rows;
import dev.pagestore.sample.data.Attribute;
import dev.pagestore.sample.data.Selection;
import dev.pagestore.sample.data.Strike;
import dev.pagestore.sample.data.StrikeRepository;
import dev.pagestore.sample.data.StrikeRepository.YearCost;
import dev.pagestore.web.widgets.Bar;
import dev.pagestore.web.widgets.BoxPlot;
import dev.pagestore.web.widgets.Card;
import dev.pagestore.web.widgets.DataTable;
import dev.pagestore.web.widgets.Figures;
import dev.pagestore.web.widgets.Format;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** What strikes cost. Most report no cost, and are left out. */
@Page(key = "costs", title = "Costs", loadOnChange = true)
public class CostsPage extends ScopedPage {
  /** The headline figures. */
  public record Summary(
      int strikesWithCost,
      @Format(currency = "USD") long totalCost,
      @Format(currency = "USD", decimals = 0) double lowerQuartile,
      @Format(currency = "USD", decimals = 0) double median,
      @Format(currency = "USD", decimals = 0) double upperQuartile,
      int outliers) {}

  /** One box of a box plot. */
  public record Spread(
      String group,
      @Format(currency = "USD", decimals = 0) double least,
      @Format(currency = "USD", decimals = 0) double lowerQuartile,
      @Format(currency = "USD", decimals = 0) double median,
      @Format(currency = "USD", decimals = 0) double upperQuartile,
      @Format(currency = "USD", decimals = 0) double greatest) {}

  /** A strike whose cost stands out. */
  public record Outlier(
      LocalDate date,
      @Format(currency = "USD") long cost,
      String airport,
      String aircraft,
      String species,
      String damage) {}

  /** What people choose. */
  public record Filters(
      @FilterGroup(shared = true) Scope scope,
      @Filter(label = "Cost of at least ($)", defaultValue = "1") long minimum,
      @Filter(
              label = "Group by",
              strict = true,
              options = {
                @Option(key = "SIZE", label = "Wildlife size"),
                @Option(key = "DAMAGE", label = "Damage"),
                @Option(key = "PHASE", label = "Phase of flight"),
                @Option(key = "TIME_OF_DAY", label = "Time of day")
              })
          Attribute groupBy) {}

  /** What people see. */
  public record Charts(
      @Chart(title = "Cost of a strike") @Figures List<Summary> summary,
      @Chart(title = "Quartiles of cost")
          @BoxPlot(
              x = "group",
              min = "least",
              lower = "lowerQuartile",
              median = "median",
              upper = "upperQuartile",
              max = "greatest",
              logScale = true)
          @Card(width = 6)
          List<Spread> spread,
      @Chart(title = "Cost by year") @Bar(x = "year", y = "cost") @Card(width = 6)
          List<YearCost> byYear,
      @Chart(title = "Outliers: 1.5 interquartile ranges or more from a quartile")
          @DataTable(pageSize = 10)
          List<Outlier> outliers) {}

  /** Makes the page. */
  public CostsPage(StrikeRepository strikes) {
    super(strikes);
  }

  @ValidatorFor("minimum")
  static Optional<String> positive(long minimum) {
    return minimum > 0 ? Optional.empty() : Optional.of("Enter 1 or more.");
  }

  /** A call of {@code loadData()} loads whether the filters are valid or not. */
  @Computed
  Selection selection(Scope scope, long minimum) {
    return scope.strikes().costingAtLeast(Math.max(1, minimum));
  }

  /** One query for three charts. A new {@code groupBy} does not run it again. */
  @LoadSource
  List<Strike> costly(Selection selection) throws SQLException {
    return strikes.byCost(selection);
  }

  @LoadData("summary")
  List<Summary> summary(List<Strike> costly) {
    if (costly.isEmpty()) {
      return List.of();
    }
    Quartiles cuts = Numbers.of(costly, Strike::cost).quartiles().orElseThrow();
    long total = costly.stream().mapToLong(Strike::cost).sum();
    int outliers = Rows.outliers(costly, Strike::cost).size();
    return List.of(
        new Summary(costly.size(), total, cuts.lower(), cuts.median(), cuts.upper(), outliers));
  }

  @LoadData("spread")
  List<Spread> spread(List<Strike> costly, Attribute groupBy) {
    return costly.stream()
        .collect(groupingBy(groupBy::of, TreeMap::new, toList()))
        .entrySet()
        .stream()
        .map(group -> spreadOf(group.getKey(), Numbers.of(group.getValue(), Strike::cost)))
        .sorted(comparingDouble(Spread::median).reversed())
        .toList();
  }

  @LoadData("byYear")
  List<YearCost> byYear(Selection selection) throws SQLException {
    return strikes.costByYear(selection);
  }

  @LoadData("outliers")
  List<Outlier> outliers(List<Strike> costly) {
    return Rows.outliers(costly, Strike::cost).stream()
        .map(
            s ->
                new Outlier(s.date(), s.cost(), s.airport(), s.aircraft(), s.species(), s.damage()))
        .toList();
  }

  private static Spread spreadOf(String group, Numbers costs) {
    Quartiles cuts = costs.quartiles().orElseThrow();
    double least = costs.min().orElseThrow();
    double greatest = costs.max().orElseThrow();
    return new Spread(group, least, cuts.lower(), cuts.median(), cuts.upper(), greatest);
  }
}

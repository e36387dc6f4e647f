package dev.pagestore.sample.pages;

import static dev.pagestore.sample.data.Attribute.AIRPORT;
import static dev.pagestore.sample.data.Attribute.PHASE;
import static dev.pagestore.sample.data.Attribute.STATE;
import static dev.pagestore.sample.data.Attribute.TIME_OF_DAY;

import dev.pagestore.RequestCache;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Computed;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.FilterGroup;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.ranges.Range;
import dev.pagestore.sample.data.Attribute;
import dev.pagestore.sample.data.Selection;
import dev.pagestore.sample.data.Strike;
import dev.pagestore.sample.data.StrikeRepository;
import dev.pagestore.sample.data.StrikeRepository.AirportCount;
import dev.pagestore.sample.data.StrikeRepository.GroupCount;
import dev.pagestore.sample.data.StrikeRepository.Totals;
import dev.pagestore.sample.data.StrikeRepository.YearCount;
import dev.pagestore.web.widgets.Bar;
import dev.pagestore.web.widgets.Card;
import dev.pagestore.web.widgets.Checkboxes;
import dev.pagestore.web.widgets.DataTable;
import dev.pagestore.web.widgets.Figures;
import dev.pagestore.web.widgets.Pie;
import dev.pagestore.web.widgets.Slider;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where, when and what aircraft strike. */
@Page(key = "strikes", title = "Strikes", loadOnChange = true)
public class StrikesPage extends ScopedPage {
  /** What people choose. */
  public record Filters(
      @FilterGroup(shared = true) Scope scope,
      @Filter(label = "Speed (knots)") @Slider(max = 350, step = 10) @Nullable Range<Integer> speed,
      @Filter(
              label = "Group by",
              strict = true,
              options = {
                @Option(key = "SPECIES", label = "Species"),
                @Option(key = "AIRPORT", label = "Airport"),
                @Option(key = "OPERATOR", label = "Operator"),
                @Option(key = "AIRCRAFT", label = "Aircraft"),
                @Option(key = "DAMAGE", label = "Damage")
              })
          Attribute groupBy,
      @Filter(
              label = "Phase of flight",
              defaultValue = {})
          @Checkboxes
          List<String> phases) {}

  /** What people see. A section is a tab, whose charts load when it is opened. */
  public record Charts(
      @Chart(title = "At a glance") @Figures List<Totals> totals,
      @Chart(title = "Strikes by year")
          @Bar(x = "year", y = "strikes")
          @Card(section = "Overview", width = 7)
          List<YearCount> byYear,
      @Chart(title = "Phase of flight")
          @Bar(horizontal = true, onClick = "phases")
          @Card(section = "Overview", width = 5)
          List<GroupCount> byPhase,
      @Chart(title = "Most strikes")
          @Bar(horizontal = true, limit = 10)
          @Card(section = "Overview", width = 7)
          List<GroupCount> byGroup,
      @Chart(title = "Time of day") @Pie(donut = true) @Card(section = "Overview", width = 5)
          List<GroupCount> byTimeOfDay,
      @Chart(title = "Strikes by state")
          @Bar(horizontal = true, onClick = "state")
          @Card(section = "Places", width = 6)
          List<GroupCount> byState,
      @Chart(title = "Strikes by airport")
          @DataTable(onClick = "airport")
          @Card(section = "Places", width = 6)
          List<AirportCount> byAirport,
      @Chart(title = "Latest reports") @DataTable @Card(section = "Reports") List<Strike> latest) {}

  /** Makes the page. */
  public StrikesPage(StrikeRepository strikes) {
    super(strikes);
  }

  @OptionsFor("phases")
  List<String> phases(RequestCache cache) {
    return cache.get("phases", () -> strikes.values(PHASE, Selection.ALL));
  }

  @Computed
  Selection selection(Scope scope, @Nullable Range<Integer> speed, List<String> phases) {
    return scope.strikes().atSpeeds(speed).whereAny(PHASE, phases);
  }

  // A loader's parameters are what it depends on. Only byGroup takes groupBy, so only it reloads
  // when that changes.

  @LoadData("totals")
  List<Totals> totals(Selection selection) throws SQLException {
    return strikes.totals(selection);
  }

  @LoadData("byYear")
  List<YearCount> byYear(Selection selection) throws SQLException {
    return strikes.countByYear(selection);
  }

  @LoadData("byGroup")
  List<GroupCount> byGroup(Selection selection, Attribute groupBy) throws SQLException {
    return strikes.countBy(groupBy, selection);
  }

  @LoadData("byTimeOfDay")
  List<GroupCount> byTimeOfDay(Selection selection) throws SQLException {
    return strikes.countBy(TIME_OF_DAY, selection);
  }

  @LoadData("latest")
  List<Strike> latest(Selection selection) throws SQLException {
    return strikes.latest(selection);
  }

  // A chart that sets a filter leaves that filter out, so that the other choices stay in view.

  @LoadData("byPhase")
  List<GroupCount> byPhase(Selection selection) throws SQLException {
    return strikes.countBy(PHASE, selection.whatever(PHASE));
  }

  @LoadData("byState")
  List<GroupCount> byState(Selection selection) throws SQLException {
    return strikes.countBy(STATE, selection.whatever(STATE).whatever(AIRPORT));
  }

  @LoadData("byAirport")
  List<AirportCount> byAirport(Selection selection) throws SQLException {
    return strikes.countByAirport(selection.whatever(AIRPORT));
  }
}

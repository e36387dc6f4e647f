package dev.pagestore.web;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.Table;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.TableFor;
import dev.pagestore.annotations.WidgetType;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.web.widgets.Bar;
import dev.pagestore.web.widgets.Card;
import dev.pagestore.web.widgets.Figures;
import dev.pagestore.web.widgets.Format;
import dev.pagestore.web.widgets.Line;
import dev.pagestore.web.widgets.Pie;
import java.math.BigDecimal;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("container")
class ChartsTest {
  enum Region {
    NORTH,
    SOUTH
  }

  @WidgetType("gauge")
  @interface Gauge {
    @WidgetType.Column(Number.class)
    String value();
  }

  @Page(key = "gallery", title = "Gallery", loadOnChange = true)
  static class Gallery {
    record Point(LocalDate day, Region region, int units, String secret) {}

    record Count(String region, long strikes) {}

    record Yearly(int year, double meanSpeed) {}

    record Totals(
        @Format(label = "Turnover", currency = "USD", decimals = 2) BigDecimal revenue,
        long id,
        OptionalDouble mean,
        double ratio,
        BigDecimal revenueBefore) {}

    record Filters(
        @Filter(
                label = "Region",
                defaultValue = {},
                options = {@Option(key = "NORTH", label = "The north"), @Option(key = "SOUTH")})
            Region region,
        @Filter(
                label = "Regions",
                defaultValue = {})
            Set<Region> regions,
        @Filter(label = "Days") DateRange days,
        @Filter(label = "Points", defaultValue = "1096") int points,
        @Filter(label = "Unit", defaultValue = "kg") String unit) {}

    record Charts(
        @Chart(title = "Line") @Line(x = "day", series = "region", onClick = "days")
            List<Point> line,
        @Chart(title = "Bars") @Bar(onClick = "region") @Card(width = 6) List<Count> bars,
        @Chart(title = "Pie") @Pie(onClick = "regions") List<Count> pie,
        @Chart(title = "Totals") @Figures(earlier = "revenueBefore") Totals totals,
        @Chart(title = "Years") List<Yearly> years,
        @Chart(title = "Counts") Map<String, Integer> counts,
        @Chart(title = "Greeting") String greeting,
        @Chart(title = "Weights") List<Integer> weights,
        @Chart(title = "Misnamed") @Bar(x = "nmae") List<Integer> misnamed,
        @Chart(title = "Top") @Bar(limit = 1) List<Count> top,
        @Chart(title = "Own") @Gauge("strikes") List<Count> own,
        @Chart(title = "Unknown", component = "colum") List<Count> unknown,
        @Chart(title = "Broken") List<Count> broken) {}

    @LoadData("line")
    List<Point> line(int points) {
      return IntStream.range(0, points)
          .mapToObj(i -> new Point(LocalDate.ofEpochDay(i), Region.NORTH, i, "hunter2"))
          .toList();
    }

    @LoadData("bars")
    List<Count> bars() {
      return List.of(new Count("The north", 1), new Count("SOUTH", 2), new Count(null, 3));
    }

    @LoadData("pie")
    List<Count> pie() {
      return List.of(new Count("NORTH", 1), new Count("SOUTH", 2));
    }

    @LoadData("totals")
    Totals totals(Region region) {
      return new Totals(
          new BigDecimal("12345678901234567890.10"),
          9007199254740993L,
          OptionalDouble.empty(),
          Double.NaN,
          BigDecimal.ONE);
    }

    @LoadData("years")
    List<Yearly> years(int points) {
      return points == 0 ? List.of() : List.of(new Yearly(1995, 1.5));
    }

    @LoadData("counts")
    Map<String, Integer> counts() {
      return Map.of("a", 1);
    }

    @LoadData("greeting")
    String greeting() {
      return "Hello";
    }

    @LoadData("weights")
    List<Integer> weights() {
      return List.of(7);
    }

    @TableFor("weights")
    Table weightsTable(List<Integer> weights, Filters filters) {
      return Table.of(List.of("Weight, " + filters.unit()), weights, List::of);
    }

    @LoadData("misnamed")
    List<Integer> misnamed() {
      return List.of(7);
    }

    @TableFor("misnamed")
    Table misnamedTable(List<Integer> misnamed) {
      return Table.of(List.of("name", "size"), misnamed, size -> List.of("a", size));
    }

    @LoadData("top")
    List<Count> top() {
      return pie();
    }

    @LoadData("own")
    List<Count> own() {
      return pie();
    }

    @LoadData("unknown")
    List<Count> unknown() {
      return pie();
    }

    @LoadData("broken")
    List<Count> broken(String unit) throws SQLException {
      if (unit.equals("bad")) {
        throw new SQLException("The password is hunter2.");
      }
      return pie();
    }
  }

  @AutoClose private static Container server;

  @BeforeAll
  static void serve(@TempDir Path folder) throws Exception {
    server =
        Container.start(
            DashboardServlet.of(options -> new ChartsTest_GalleryStore(new Gallery(), options)),
            folder);
  }

  @RegisterExtension final Log log = new Log();
  @AutoClose private final Client tab = Client.connect(server.uri()).open("");

  @Test
  void aPlotGetsAllItsRowsAndOnlyTheColumnsThatItDraws() {
    assertThat((List<?>) tab.at("data.line.rows")).hasSize(1096);
    assertThat(tab.at("data.line.props.y")).isEqualTo("units");
    assertThat(tab.at("data.line.rows.1")).isEqualTo(List.of("NORTH", "1970-01-02", 1));
    assertThat(tab.at("data.line.columns.1.type")).isEqualTo("date");
    assertThat(tab.news()).doesNotContain("hunter2");
  }

  @Test
  void pastTheLimitAPlotIsToldHowManyRowsThereAre() {
    tab.set("points", "20001");
    assertThat((List<?>) tab.at("data.line.rows")).hasSize(20_000);
    assertThat(tab.at("data.line.total")).isEqualTo(20_001);
  }

  @Test
  void aLimitCutsThePlotAndNotItsDownload() throws Exception {
    assertThat(tab.at("data.top.rows")).isEqualTo(List.of(List.of("NORTH", 1)));
    assertThat(tab.at("data.top.total")).isEqualTo(2);
    assertThat(Client.get(server.uri() + "gallery/top.csv").body()).contains("SOUTH");
  }

  @Test
  void numbersArriveExactly() {
    assertThat(tab.at("data.totals.rows.0"))
        .isEqualTo(Arrays.asList("12345678901234567890.10", "9007199254740993", null, "NaN", "1"));
  }

  @Test
  void formatsAndWidthsAreThoseDeclared() {
    assertThat(tab.at("data.totals.columns.0"))
        .isEqualTo(
            Map.of(
                "name",
                "revenue",
                "label",
                "Turnover",
                "type",
                "number",
                "currency",
                "USD",
                "decimals",
                2));
    assertThat(tab.at("data.totals.props.value")).isEqualTo("revenue,id,mean,ratio");
    assertThat(tab.at("data.years.columns.0.type")).isEqualTo("year");
    assertThat(tab.at("data.years.columns.1.label")).isEqualTo("Mean speed");
    assertThat(tab.at("page.charts.1.width")).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({"years, line", "counts, bar", "greeting, figures", "weights, table", "broken, bar"})
  void aChartWithoutAWidgetGetsOneThatSuitsItsData(String key, String widget) {
    assertThat(tab.at("data." + key + ".widget")).isEqualTo(widget);
  }

  @Test
  void anEmptyResultKeepsItsWidget() {
    assertThat(tab.set("points", "0").at("data.years.rows")).isEqualTo(List.of());
    assertThat(tab.at("data.years.widget")).isEqualTo("line");
  }

  @Test
  void aClickSetsItsFilterAndASecondClearsIt() {
    assertThat(tab.at("data.bars.picks")).isEqualTo(Arrays.asList("NORTH", "SOUTH", null));
    assertThat(tab.at("data.line.picks.1")).isEqualTo("1970-01-02..1970-01-02");
    assertThat(tab.tell("pick", "key", "bars", "text", "NORTH").at("filters.region.texts"))
        .isEqualTo(List.of("NORTH"));
    assertThat(tab.tell("pick", "key", "bars", "text", "NORTH").at("filters.region.texts"))
        .isEqualTo(List.of());

    Stream.of("NORTH", "SOUTH", "NORTH")
        .forEach(text -> tab.tell("pick", "key", "pie", "text", text));
    assertThat(tab.at("filters.regions.texts")).isEqualTo(List.of("SOUTH"));
  }

  @Test
  void aMistakeInACardIsNamedThereAlone() {
    assertThat(tab.at("charts.misnamed"))
        .isEqualTo(
            Map.of(
                "status",
                "FAILED",
                "error",
                "\"x\" names the column \"nmae\", but the columns are name, size."));
    assertThat(tab.text("charts.unknown.error")).startsWith("There is no widget \"colum\".");
    assertThat(tab.at("charts.bars.status")).isEqualTo("READY");
  }

  @Test
  void aWidgetOfOnesOwnNeedsOnlyItsScript() throws Exception {
    assertThat(tab.at("site.scripts")).isEqualTo(Map.of("gauge", "custom/gauge.js"));
    assertThat(tab.at("data.own.props")).isEqualTo(Map.of("value", "strikes"));
    assertThat(Client.get(server.uri() + "_pagestore/assets/custom/gauge.js").body())
        .contains("export default");
  }

  @Test
  void aTableThatReadsAFilterFollowsIt() {
    assertThat(tab.set("unit", "lb").at("data.weights.columns.0.label")).isEqualTo("Weight, lb");
  }

  @Test
  void aFailureIsLoggedOnceAndTheVisitorGetsItsReference() throws Exception {
    tab.set("unit", "bad");
    assertThat(tab.at("charts.broken.status")).isEqualTo("FAILED");
    assertThat(tab.news()).doesNotContain("hunter2");
    assertThat(log.entries).hasSize(1);
    assertThat(log.referredToBy(tab.text("charts.broken.error")).get(0)).contains("hunter2");

    HttpResponse<String> csv = Client.get(server.uri() + "gallery/broken.csv?unit=bad");
    assertThat(csv.statusCode()).isEqualTo(500);
    assertThat(csv.body()).doesNotContain("hunter2");
    assertThat(log.referredToBy(csv.body())).hasSize(1);
  }

  @Test
  void dataThatIsTheSameIsNotSentAgain() {
    tab.news();
    assertThat(tab.set("region", "SOUTH").news()).doesNotContain("\"data\"");
  }

  @Test
  void anyChartCanBeDownloaded() throws Exception {
    assertThat(Client.get(server.uri() + "gallery/counts.csv").body())
        .isEqualTo("name,counts\r\na,1\r\n");
    assertThat(Client.get(server.uri() + "gallery/totals.csv").body())
        .contains("\r\n12345678901234567890.10,9007199254740993,");
  }

  @Test
  void aDownloadBySocketComesInPiecesThatAddUp() throws Exception {
    tab.set("points", "45000");
    StringBuilder csv = new StringBuilder();
    for (Object offset = 0; offset != null; offset = tab.at("csv.next")) {
      csv.append(tab.tell("csv", "key", "line", "offset", offset).text("csv.text"));
    }
    assertThat(
            csv.toString()
                .equals(Client.get(server.uri() + "gallery/line.csv?points=45000").body()))
        .isTrue();
    assertThat(csv.toString().lines().count()).isEqualTo(45_001);
  }
}

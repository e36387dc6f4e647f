package dev.pagestore.web;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.ActionCall;
import dev.pagestore.FilterOption;
import dev.pagestore.annotations.BeforeSet;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.ValidatorFor;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.ranges.Range;
import dev.pagestore.web.widgets.Slider;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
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
class FiltersTest {
  enum Size {
    SMALL,
    LARGE
  }

  @Page(key = "form", title = "Form", loadOnChange = true)
  static class Form {
    record Filters(
        @Filter(label = "Text") String text,
        @Filter(label = "Count") int count,
        @Filter(label = "Cost") Long cost,
        @Filter(label = "Price") BigDecimal price,
        @Filter(label = "Share") Double share,
        @Filter(label = "From") LocalDate from,
        @Filter(label = "To") LocalDate to,
        @Filter(label = "Month") YearMonth month,
        @Filter(label = "Year") Year year,
        @Filter(label = "Time") LocalTime time,
        @Filter(label = "Since") Instant since,
        @Filter(label = "Weight") Range<Integer> weight,
        @Filter(label = "Days") DateRange days,
        @Filter(label = "Open") boolean open,
        @Filter(label = "Size") Size size,
        @Filter(label = "Ids") List<Integer> ids,
        @Filter(
                label = "Towns",
                defaultValue = {})
            List<String> towns,
        @Filter(label = "Level") @Slider(max = 10) int level,
        @Filter(label = "Odd", component = "dail") String odd) {}

    @OptionsFor("towns")
    List<FilterOption<String>> towns() {
      return Stream.concat(
              Stream.of(
                  FilterOption.of("z", "Alt Zürich"),
                  FilterOption.of("zu", "Zürich"),
                  FilterOption.of("h", "Zürich, secret").withHidden(true)),
              IntStream.range(0, 50_000).mapToObj(i -> FilterOption.of("t" + i, "Town " + i)))
          .toList();
    }

    @ValidatorFor("to")
    Optional<String> inOrder(LocalDate from, LocalDate to) {
      return from != null && to != null && to.isBefore(from)
          ? Optional.of("Too early.")
          : Optional.empty();
    }

    @BeforeSet("text")
    void check(ActionCall call) {
      if (call.args().contains("boom")) {
        throw new IllegalArgumentException("The password is hunter2.");
      }
    }
  }

  @AutoClose private static Container server;

  @BeforeAll
  static void serve(@TempDir Path folder) throws Exception {
    server =
        Container.start(
            DashboardServlet.of(options -> new FiltersTest_FormStore(new Form(), options)), folder);
  }

  @RegisterExtension final Log log = new Log();
  @AutoClose private Client tab;

  private Client open(String locale) {
    tab = Client.connectAs(server.uri(), locale, "Pacific/Kiritimati").open("");
    return tab;
  }

  @Test
  void aFilterWithoutAWidgetGetsOneThatSuitsItsType() {
    open("en-US");
    List<String> widgets =
        IntStream.range(10, 18).mapToObj(i -> tab.text("page.filters." + i + ".widget")).toList();
    assertThat(widgets)
        .containsExactly(
            "input", "range", "dateRange", "switch", "select", "list", "select", "slider")
        .inOrder();
    assertThat(tab.text("filters.odd.error")).contains("There is no widget \"dail\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en-US | cost  | $5000                     | 5000                      | 5000
          en-US | cost  | 10,000                    | 10000                     | 10000
          en-US | cost  | -$1,200.00                | -1200                     | -1200
          en-US | cost  | 9,007,199,254,740,993     | 9007199254740993          | 9007199254740993
          en-IN | cost  | ₹12,34,567                | 1234567                   | 1234567
          ar-EG | cost  | ١٢٬٣٤٥                    | 12345                     | 12345
          de-DE | cost  | 10.000 €                  | 10000                     | 10000
          de-DE | price | 1.234,50                  | 1234.50                   | 1234,50
          de-DE | price | 1.5                       | 1.5                       | 1,5
          de-CH | price | 1'234.5                   | 1234.5                    | 1234.5
          fr-FR | share | 1 234,5                   | 1234.5                    | 1234,5
          sv-SE | share | −0,25                     | -0.25                     | -0,25
          en-US | share | 12,000,000                | 1.2E7                     | 12000000
          en-US | price | 12345678901234567890.1234 | 12345678901234567890.1234 | 12345678901234567890.1234
          en-US | from  | 2/3/1995                  | 1995-02-03                | 02/03/1995
          en-GB | from  | 2/3/1995                  | 1995-03-02                | 02/03/1995
          de-DE | from  | 2. 3. 1995                | 1995-03-02                | 02.03.1995
          de-DE | from  | 1995-02-03                | 1995-02-03                | 03.02.1995
          ja-JP | from  | 1995/2/3                  | 1995-02-03                | 1995-02-03
          en-US | from  | feb 3, 1995               | 1995-02-03                | 02/03/1995
          en-US | month | 3/2024                    | 2024-03                   | 2024-03
          en-US | year  | 1995                      | 1995                      | 1995
          en-US | time  | 12:05 am                  | 00:05                     | 00:05
          en-US | since | 1/2/2024 2:00 PM          | 2024-01-02T00:00:00Z      | 01/02/2024 14:00
          en-US | since | 2024-01-02T00:00Z         | 2024-01-02T00:00:00Z      | 01/02/2024 14:00
          """)
  void whatIsTypedIsReadByTheVisitorsLocale(
      String locale, String key, String typed, String spelt, String shown) {
    open(locale).type(key, typed);
    assertThat(tab.at("filters." + key + ".error")).isNull();
    assertThat(tab.at("filters." + key + ".texts")).isEqualTo(List.of(spelt));
    assertThat(tab.at("filters." + key + ".shown")).isEqualTo(List.of(shown));
    assertThat(tab.type(key, shown).at("filters." + key + ".texts")).isEqualTo(List.of(spelt));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from  | 02/30/1995    | From: there is no such day as "02/30/1995". Write it as MM/DD/YYYY.
          from  | 2/3/95        | From: write the date as MM/DD/YYYY, with all four digits of the year.
          from  | soon          | From: "soon" is not a date. Write it as MM/DD/YYYY.
          price | 1,5           | Price: "1,5" is not a number. Write it as 1234.5.
          price | 0,500         | Price: "0,500" is not a number. Write it as 1234.5.
          count | 1.5           | Count: "1.5" is not a whole number.
          count | 3,000,000,000 | Count: "3,000,000,000" is too large.
          count | ''            | Count: a value is needed.
          time  | 25:00         | Time: "25:00" is not a time. Write it as 13:30.
          size  | HUGE          | Size: "HUGE" does not fit. It takes one of SMALL, LARGE.
          """)
  void whatCannotBeReadIsMarkedInPlainWordsAndChangesNothing(
      String key, String typed, String error) {
    String link = open("en-US").text("link");
    tab.type(key, typed);
    assertThat(tab.at("filters." + key + ".error")).isEqualTo(error);
    assertThat(tab.at("filters." + key + ".refused")).isEqualTo(true);
    assertThat(tab.at("link")).isEqualTo(link);
    assertThat(tab.tell("reset").at("filters." + key + ".error")).isNull();
  }

  @Test
  void rangesAreTypedAsTwoEnds() {
    assertThat(open("en-US").type("weight", "1,000", "").at("filters.weight.texts"))
        .isEqualTo(List.of("1000.."));
    assertThat(tab.at("filters.weight.shown")).isEqualTo(List.of("1000", ""));
    assertThat(tab.type("weight", "1.5", "2").at("filters.weight.error"))
        .isEqualTo("Weight: both ends must be whole numbers.");
    assertThat(tab.type("days", "1/2/2024", "1/3/2024").at("filters.days.days"))
        .isEqualTo(List.of("2024-01-02", "2024-01-03"));
    assertThat(tab.type("days", "", "").at("filters.days.texts")).isEqualTo(List.of());
  }

  @Test
  void todayIsTheVisitorsToday() {
    String east = open("en-US").set("days", "today").text("filters.days.days.0");
    try (Client west = Client.connectAs(server.uri(), "en-US", "Pacific/Pago_Pago").open("")) {
      // The zones are 25 hours apart, so they never share a day.
      assertThat(west.set("days", "today").text("filters.days.days.0")).isLessThan(east);
    }
    assertThat(tab.text("csvQuery")).endsWith("&page.zone=Pacific%2FKiritimati");
  }

  @Test
  void aLongListOfOptionsIsSearchedOnTheServer() {
    open("en-US");
    assertThat((List<?>) tab.at("options.towns.items")).hasSize(200);
    assertThat(tab.at("options.towns.total")).isEqualTo(50_002);

    tab.tell("search", "key", "towns", "text", " ZURICH ");
    assertThat(tab.at("found.total")).isEqualTo(2);
    assertThat(tab.at("found.items.0.label")).isEqualTo("Zürich");
    tab.tell("search", "key", "towns", "text", "town", "offset", 49_999);
    assertThat(tab.at("found.items.0.text")).isEqualTo("t49999");

    assertThat(tab.set("towns", "t49999", "zu").at("filters.towns.shown"))
        .isEqualTo(List.of("Town 49999", "Zürich"));
  }

  @Test
  void aChangeToOneFilterCanTurnAnothersVerdict() {
    open("en-US").set("to", "2024-01-01").set("from", "2024-02-01");
    assertThat(tab.at("filters.to.error")).isEqualTo("Too early.");
    assertThat(tab.tell("undo").at("filters.to.error")).isNull();
    assertThat(tab.tell("redo").at("filters.to.error")).isEqualTo("Too early.");
  }

  @Test
  void anUpdateNamesOnlyWhatChanged() {
    open("en-US").news();
    String update = tab.set("count", "3").news();
    assertThat(update).doesNotContain("Town");
    assertThat(update.split("\"label\"", -1)).hasLength(2);
  }

  @Test
  void whatAHookThrowsGoesToTheLogAlone() {
    open("en-US").set("text", "boom");
    assertThat(tab.news()).doesNotContain("hunter2");
    assertThat(log.referredToBy(tab.text("notices.0")).get(0)).contains("hunter2");
  }

  @Test
  void aValueThatNoLinkCouldHoldIsRefused() {
    open("en-US").set("text", "語".repeat(30_000));
    assertThat(tab.at("filters.text.error")).isEqualTo("Text: that is more than a link can hold.");
    assertThat(tab.at("filters.text.texts")).isEqualTo(List.of());
  }

  @Test
  void whatALinkAsksInVainIsSaid() {
    open("en-US").open("form?count=many&towns=zu&towns=atlantis");
    tab.until(() -> tab.text("notices").contains("atlantis"));
    assertThat((List<?>) tab.at("notices")).hasSize(2);
    assertThat(tab.text("notices.0")).contains("\"many\"");
    assertThat(tab.tell("ping").text("notices")).contains("many");
    assertThat(tab.set("count", "1").at("notices")).isEqualTo(List.of());
  }
}

package dev.pagestore.browser;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.browser.pages.Gallery;
import dev.pagestore.web.DashboardServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

@ExtendWith(InChromium.class)
class PlotsTest {
  private static final DashboardServer SERVER = Gallery.shared();

  private static final String BLUE = "#2563ebff";
  private static final String ORANGE = "#e8890cff";
  private static final String NOTHING = "#00000000";

  @Test
  void longDataIsDrawnWholeOrTheCardSaysWhatItLeavesOut(Browser browser) {
    browser.open(SERVER.uri().resolve("volumes"));

    assertThat(browser.chart("days").press(Keys.END)).isEqualTo("Dec 31, 2024 Units 1,095");
    assertThat(browser.chart("days").note()).isEmpty();
    assertThat(browser.chart("cloud").press(Keys.END)).startsWith("Weight 5,000 Price");
    assertThat(browser.chart("cloud").note()).isEmpty();
    assertThat(browser.chart("tooMany").note())
        .isEqualTo("Shows the first 20,000 of 20,500 rows. The download has them all.");
    browser.chart("tooMany").click("Download Too many as CSV");
    assertThat(browser.takeDownload("tooMany.csv").lines().count()).isEqualTo(1 + 20_500);
  }

  @Test
  void barsStandAbreastOrOnEachOtherOrLie(Browser browser) {
    browser.open(SERVER.uri().resolve("plots"));

    // Skis have a plan of 10 and an actual of 30; tents, 20 and 5.
    ChartCard abreast = browser.chart("abreast");
    assertThat(abreast.colorAt(0.23, 0.8)).isEqualTo(BLUE);
    assertThat(abreast.colorAt(0.23, 0.2)).isEqualTo(NOTHING);
    assertThat(abreast.colorAt(0.37, 0.8)).isEqualTo(ORANGE);
    ChartCard stacked = browser.chart("stacked");
    assertThat(stacked.colorAt(0.3, 0.8)).isEqualTo(BLUE);
    assertThat(stacked.colorAt(0.3, 0.1)).isEqualTo(ORANGE);
    ChartCard lying = browser.chart("stackedLying");
    assertThat(lying.colorAt(0.2, 0.25)).isEqualTo(BLUE);
    assertThat(lying.colorAt(0.9, 0.25)).isEqualTo(ORANGE);
    assertThat(lying.hover(0.2, 0.7)).isEqualTo("Tents Plan 20 Actual 5");
  }

  @Test
  void aTimeAxisIsToScaleAndInTheVisitorsZone(Browser browser) {
    browser.visitFrom("en-US", "Asia/Tokyo");
    browser.open(SERVER.uri().resolve("plots"));

    // Evenly spaced, the second of the three days would be in the middle.
    assertThat(browser.chart("uneven").hover(0.15, 0.5)).isEqualTo("Jan 2, 2022 Units 3");
    assertThat(browser.chart("uneven").hover(0.65, 0.5)).isEqualTo("Jan 11, 2022 Units 2");
    assertThat(browser.chart("uneven").labels()).containsAtLeast("Jan 1", "Jan 11");
    assertThat(browser.chart("hours").press(Keys.HOME))
        .isEqualTo("Mar 1, 2024, 9:00 AM Temperature 5 °C");
    assertThat(browser.chart("years").labels()).contains("1990");
  }

  @Test
  void rowsWithNoPlaceOnAnAxisAreCounted(Browser browser) {
    browser.open(SERVER.uri().resolve("plots"));

    assertThat(browser.chart("signed").labels()).containsAtLeast("1,200", "-800", "Unknown");
    assertThat(browser.chart("logarithmic").note())
        .isEqualTo("Leaves out 2 rows whose value has no place on this axis.");
  }

  @Test
  void aTooltipFollowsNewDataWhateverTheCategoriesAreCalled(Browser browser) {
    browser.open(SERVER.uri().resolve("plots"));
    ChartCard names = browser.chart("names");
    assertThat(names.hover(0.2, 0.8)).isEqualTo("hasOwnProperty Size 10");

    browser.filter("factor").enter("5");

    assertThat(names.tooltip()).isEqualTo("hasOwnProperty Size 50");
    assertThat(names.labels()).containsAtLeast("hasOwnProperty", "__proto__", "constructor");
    assertThat(browser.chart("slices").press(Keys.HOME))
        .isEqualTo("hasOwnProperty Size 50 Share 50%");
    assertThat(browser.has(".card:not([data-status=ready])")).isFalse();
  }

  @Test
  void everyKindOfPlotGivesItsValuesToTheKeys(Browser browser) {
    browser.open(SERVER.uri().resolve("sales"));

    String months = "Jan 2023 East \\S+ North \\S+ West \\S+ South \\S+";
    assertThat(browser.chart("trend").press(Keys.HOME)).matches(months);
    assertThat(browser.chart("areas").press(Keys.HOME)).matches(months);
    assertThat(browser.chart("weekdays").press(Keys.HOME, Keys.RIGHT))
        .isEqualTo("North · Tue Revenue $75,046");
    assertThat(browser.chart("spread").press(Keys.HOME))
        .matches("East Least \\S+ Lower \\S+ Median \\S+ km Upper \\S+ Most \\S+");
    assertThat(browser.chart("cloud").press(Keys.HOME))
        .matches("\\w+ Distance \\S+ km Revenue \\S+");
  }

  @Test
  void theLegendSwitchesASeriesOffAndAPlotShowsAsATable(Browser browser) {
    browser.open(SERVER.uri().resolve("plots"));
    ChartCard card = browser.chart("abreast");

    card.click("Plan");
    assertThat(card.press(Keys.HOME)).isEqualTo("Skis Actual 30");

    card.click("Show Abreast as a table");
    card.click("Actual");
    assertThat(card.rows()).containsExactly("Tents 20 5", "Skis 10 30").inOrder();
  }

  @Test
  void aClickOnABarSetsItsFilterAndASecondClearsIt(Browser browser) {
    browser.open(SERVER.uri().resolve("sales"));

    assertThat(browser.chart("byProduct").texts(".offer")).containsExactly("Click to filter");
    assertThat(browser.chart("trend").texts(".offer")).isEmpty();

    browser.chart("byProduct").clickAt(0.4, 0.5);
    assertThat(browser.filter("product").value()).isEqualTo("Tents");
    assertThat(browser.chart("totals").figures()).contains("$248,608");

    browser.chart("byProduct").clickAt(0.4, 0.5);
    assertThat(browser.filter("product").value()).isEmpty();
    assertThat(browser.chart("totals").figures()).contains("$1,436,551");
  }

  @Test
  void soDoesAClickOnASliceAMonthOrARow(Browser browser) {
    browser.open(SERVER.uri().resolve("sales"));

    browser.chart("byRegion").clickAt(0.5, 0.85);
    assertThat(browser.filter("regions").chosen()).containsExactly("North");
    browser.chart("stacked").press(Keys.HOME, Keys.RIGHT, Keys.ENTER);
    assertThat(browser.address().getQuery()).contains("dates=2023-02-01..2023-02-28");
    browser.chart("stacked").press(Keys.HOME, Keys.ENTER);
    browser.chart("byRegion").clickAt(0.5, 0.85);
    browser.chart("orders").click("10003");
    assertThat(browser.address().getQuery()).isEqualTo("product=Tents");
    browser.chart("orders").click("10003");
    assertThat(browser.chart("totals").figures()).contains("900");
  }

  @Test
  void aSeriesKeepsItsColourWhenOthersAreFilteredOut(Browser browser) {
    browser.open(SERVER.uri().resolve("sales"));
    assertThat(browser.chart("byRegion").colorAt(0.53, 0.85)).isEqualTo(ORANGE);

    browser.filter("regions").choose("North");

    assertThat(browser.chart("byRegion").colorAt(0.53, 0.85)).isEqualTo(ORANGE);
  }

  @Test
  void theLeastBarOnALogarithmicAxisHasALength(Browser browser) {
    browser.open(SERVER.uri().resolve("plots"));

    // The first of the three is 10, which an axis that began there would hide.
    assertThat(browser.chart("powers").colorAt(0.23, 0.8)).isEqualTo(BLUE);
  }

  @Test
  void marksCanVanishUnderATooltipWhileThePlotsAreMoving(Browser browser) {
    browser.allowMotion();
    browser.open(SERVER.uri().resolve("sales"));
    assertThat(browser.run("return matchMedia('(prefers-reduced-motion)').matches"))
        .isEqualTo(false);
    ChartCard products = browser.chart("byProduct");
    assertThat(products.press(Keys.END)).startsWith("Head torches");

    assertThat(products.press(Keys.ENTER))
        .startsWith("Head torches Revenue $106,862 Enter to clear");
    browser.until(() -> products.colorAt(0.6, 0.5).equals(BLUE));
    assertThat(products.labels()).containsExactly("Head torches", "$106,862");
    products.press(Keys.ENTER);

    assertThat(browser.chart("totals").figures()).contains("900");
    assertThat(browser.has(".card:not([data-status=ready])")).isFalse();
  }
}

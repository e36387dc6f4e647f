package dev.pagestore.sample;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.browser.Browser;
import dev.pagestore.browser.ChartCard;
import dev.pagestore.browser.InChromium;
import dev.pagestore.sample.data.Strike;
import dev.pagestore.sample.data.SyntheticStrikes;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

/** What the browser shows is checked against plain Java's count of the same strikes. */
@ExtendWith(InChromium.class)
class DashboardTest {
  private static final List<Strike> STRIKES = SyntheticStrikes.generate(2_000);

  @AutoClose private static final Served SITE = new Served(STRIKES);

  @Test
  void aReleasedLinkShowsItsViewAndTheScopeFollowsToTheNextPage(Browser browser) {
    Predicate<Strike> scope =
        strike -> strike.state().equals("Texas") && strike.date().getYear() == 2020;

    browser.open(SITE.uri("/strikes?state=Texas&airport&from=2020-01-01&to=2020-12-31&phases"));
    assertThat(browser.text("#notices")).isEmpty();
    assertThat(browser.chart("totals").figures().get(0)).isEqualTo(count(scope));

    browser.click("Costs");
    assertThat(browser.filter("state").value()).isEqualTo("Texas");
    assertThat(browser.chart("summary").figures().get(0))
        .isEqualTo(count(scope.and(strike -> strike.cost() > 0)));
    assertThat(browser.address().getQuery()).isEqualTo("state=Texas&from=2020-01-01&to=2020-12-31");
  }

  @Test
  void aClickOnABarOrARowFiltersAndASecondClears(Browser browser) {
    browser.open(SITE.uri("/strikes"));
    browser.click("Places");

    browser.chart("byState").press(Keys.HOME, Keys.ENTER);
    assertThat(browser.filter("state").value()).isEqualTo("Texas");
    assertThat(browser.chart("byAirport").rows()).hasSize(3);

    browser.chart("byAirport").click("Mesquite Flats Field");
    assertThat(browser.chart("totals").figures().get(0))
        .isEqualTo(count(strike -> strike.airport().equals("Mesquite Flats Field")));

    browser.chart("byAirport").click("Mesquite Flats Field");
    assertThat(browser.chart("totals").figures().get(0))
        .isEqualTo(count(strike -> strike.state().equals("Texas")));
  }

  @Test
  void theSliderSetsARangeOfSpeeds(Browser browser) {
    browser.open(SITE.uri("/strikes?speed=140..160"));

    browser.filter("speed").input().sendKeys(Keys.RIGHT);

    browser.untilEquals("speed=150..160", () -> browser.address().getQuery());
    browser.settle();
    assertThat(browser.chart("totals").figures().get(0))
        .isEqualTo(count(s -> s.speed() != null && s.speed() >= 150 && s.speed() <= 160));
  }

  @Test
  void theReportsAreCountedAndCanBeSearchedToTheLast(Browser browser) {
    browser.open(SITE.uri("/strikes"));
    browser.click("Reports");
    ChartCard reports = browser.chart("latest");
    assertThat(reports.texts(".count")).containsExactly("1–25 of 2,000 rows");

    reports.find("input[type=search]").sendKeys("mallard");

    String found = count(strike -> strike.species().equals("Mallard"));
    browser.untilEquals(
        List.of("1–25 of " + found + " found in 2,000 rows"), () -> reports.texts(".count"));
  }

  @Test
  void thePagesAreAccessibleAndFitAPhone(Browser browser) {
    browser.resize(360, 740);
    for (String page : List.of("/strikes", "/costs")) {
      browser.open(SITE.uri(page));

      assertThat(browser.has("[data-status=failed]")).isFalse();
      assertThat((Long) browser.run("return document.documentElement.scrollWidth")).isAtMost(360);
      assertThat(browser.accessibilityViolations()).isEmpty();
    }
  }

  private static String count(Predicate<Strike> which) {
    return String.format(Locale.US, "%,d", STRIKES.stream().filter(which).count());
  }
}

package dev.pagestore.browser;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.browser.pages.Gallery;
import dev.pagestore.web.DashboardServer;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

@ExtendWith(InChromium.class)
class ChoosingTest {
  private static final DashboardServer SERVER = Gallery.shared();

  private Browser browser;

  @BeforeEach
  void open(Browser browser) {
    this.browser = browser;
    browser.open(SERVER.uri().resolve("controls"));
  }

  /** What the loader was given, as a filter's key and its value. */
  private List<String> given() {
    return browser.chart("given").rows();
  }

  @Test
  void aSelectOfFiftyThousandShowsSomeAndFetchesMoreAsItScrolls() {
    FilterField town = browser.filter("town");
    town.input().click();
    assertThat(browser.text("#filter-town .hint")).isEqualTo("200 of 50,000. Type to narrow them.");

    browser.run("arguments[0].scrollTop = 1e6", browser.find("#filter-town [role=listbox]"));
    browser.until(() -> town.options().contains("Town 400"));
    town.click("Town 400");

    assertThat(given()).contains("town Town 400");
    town.choose("All");
    assertThat(given()).contains("town null");
  }

  @Test
  void typingInASelectOnlySearchesAndTheChoiceIsOneStep() {
    long history = browser.historyLength();
    FilterField town = browser.filter("town");

    town.input().sendKeys("New");
    browser.untilEquals(List.of("New Haven", "New York"), town::options);
    town.input().sendKeys(" Y");
    browser.untilEquals(List.of("New York"), town::options);
    assertThat(given()).contains("town null");
    town.input().sendKeys(Keys.ENTER);
    browser.settle();

    assertThat(given()).contains("town New York");
    assertThat(browser.historyLength()).isEqualTo(history + 1);
    browser.back();
    assertThat(given()).contains("town null");
    assertThat(town.value()).isEmpty();
  }

  @Test
  void enterWaitsForTheMatchesOfWhatWasTyped() {
    browser.filter("town").input().sendKeys("zurich", Keys.ENTER);

    browser.until(() -> given().contains("town Zürich"));
  }

  @Test
  void aShortListIsSearchedByWordsAsALongOneIs() {
    browser.click("Sales");
    FilterField product = browser.filter("product");

    product.input().sendKeys("shoes trail");

    assertThat(product.options()).containsExactly("Trail running shoes");
  }

  @Test
  void aMultipleSelectShowsAllItsValues() {
    FilterField stops = browser.filter("stops");
    stops.choose("Town 2");
    stops.choose("Town 1");
    assertThat(given()).contains("stops [Town 2, Town 1]");

    browser.reload();
    assertThat(stops.chosen()).containsExactly("Town 2", "Town 1").inOrder();

    stops.click("Remove Town 2");
    assertThat(given()).contains("stops [Town 1]");
    stops.input().sendKeys(Keys.BACK_SPACE);
    browser.settle();
    assertThat(given()).contains("stops []");
  }

  @Test
  void radioButtonsCheckBoxesAndASwitchSetTheirFilters() {
    browser.filter("size").click("LARGE");
    browser.filter("sizes").click("SMALL");
    browser.filter("sizes").click("LARGE");
    browser.click("Open only");
    assertThat(given()).containsAtLeast("size LARGE", "sizes [SMALL, LARGE]", "open true");

    browser.click("Undo");
    browser.click("Undo");
    assertThat(browser.filter("open").input().isSelected()).isFalse();
    assertThat(browser.filter("sizes").chosen()).containsExactly("SMALL");
    assertThat(browser.filter("size").chosen()).containsExactly("LARGE");
  }

  @Test
  void aDragOfASliderIsOneChange() {
    long history = browser.historyLength();
    WebElement slider = browser.filter("share").input();
    int width = slider.getSize().width;

    new Actions(browser.driver())
        .clickAndHold(slider)
        .moveByOffset(width / 4, 0)
        .pause(Duration.ofMillis(300))
        .moveByOffset(width / 4, 0)
        .release()
        .perform();

    browser.until(() -> given().contains("share 100"));
    assertThat(browser.historyLength()).isEqualTo(history + 1);
  }

  @Test
  void theThumbsOfARangeCannotCrossAndCanBeCleared() {
    FilterField ages = browser.filter("ages");

    ages.input().sendKeys(Keys.RIGHT, Keys.RIGHT);
    browser.until(() -> given().contains("ages 2 to null"));
    assertThat(browser.text("#filter-ages .value")).isEqualTo("2 or more");
    browser.find("#filter-ages [aria-label=To]").sendKeys(Keys.HOME);
    browser.until(() -> given().contains("ages 2 to 2"));

    ages.click("Clear");
    assertThat(given()).contains("ages null");
  }

  @Test
  void twoClicksInTheCalendarAreOneRangeInEitherOrder() {
    browser.open(SERVER.uri().resolve("controls?period=2024-02-01..2024-02-02"));
    FilterField period = browser.filter("period");

    period.input().click();
    period.click("Thursday, February 29, 2024");
    assertThat(given()).contains("period 2024-02-01 to 2024-02-02");
    period.click("Show the previous month");
    period.click("Monday, January 15, 2024");

    assertThat(given()).contains("period 2024-01-15 to 2024-02-29");
    assertThat(browser.text("#filter-period .opener")).isEqualTo("Jan 15 – Feb 29, 2024");
    period.choose("Any time");
    assertThat(given()).contains("period null");
  }

  @Test
  void aDayIsChosenByTheKeys() {
    browser.filter("since").enter("1/31/2024");

    browser.filter("since").click("Choose a day");
    new Actions(browser.driver()).sendKeys(Keys.PAGE_DOWN, Keys.LEFT, Keys.ENTER).perform();
    browser.settle();

    assertThat(given()).contains("since 2024-02-28");
    assertThat(browser.filter("since").value()).isEqualTo("02/28/2024");
  }

  /** These zones are 25 hours apart, so they never have the same day. */
  @ParameterizedTest
  @ValueSource(strings = {"Pacific/Kiritimati", "Pacific/Pago_Pago"})
  void aRelativeRangeEndsOnTheVisitorsDayAndStaysRelativeInTheLink(String zone) {
    browser.visitFrom("en-US", zone);
    LocalDate before = LocalDate.now(ZoneId.of(zone));
    browser.reload();

    browser.filter("period").choose("Last 7 days");

    // Midnight may pass during the test.
    assertThat(given())
        .containsAnyIn(
            Stream.of(before, LocalDate.now(ZoneId.of(zone)))
                .map(day -> "period " + day.minusDays(6) + " to " + day)
                .toList());
    assertThat(browser.address().getQuery()).isEqualTo("period=last-7-days");
    assertThat(browser.text("#filter-period .opener")).isEqualTo("Last 7 days");
  }
}

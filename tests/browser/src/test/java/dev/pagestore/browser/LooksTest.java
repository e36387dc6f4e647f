package dev.pagestore.browser;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.pagestore.browser.pages.Gallery;
import dev.pagestore.browser.pages.PlotsPage;
import dev.pagestore.web.DashboardServer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

@ExtendWith(InChromium.class)
class LooksTest {
  private static final DashboardServer SERVER = Gallery.shared();

  @ParameterizedTest
  @CsvSource({"1366, false", "1366, true", "375, false", "375, true"})
  void everyWidgetIsAccessibleAndFitsTheWindow(int width, boolean dark, Browser browser) {
    browser.resize(width, 800);
    browser.preferDark(dark);
    browser.open(SERVER.uri().resolve("sales?product=Tents&regions=North&regions=East"));
    browser.chart("trend").press(Keys.HOME);
    assertSound(browser);

    browser.open(SERVER.uri().resolve("controls?period=2024-02-05..2024-02-20&ages=20..60"));
    if (width < 720) {
      browser.find(".fold").click();
    }
    browser.filter("cost").enter("lots");
    browser.filter("town").input().click();
    assertSound(browser);
    browser.filter("town").input().sendKeys(Keys.ESCAPE);
    browser.filter("period").input().click();
    assertSound(browser);
  }

  private static void assertSound(Browser browser) {
    assertThat(browser.accessibilityViolations()).isEmpty();
    assertThat(
            browser.run("const e = document.documentElement; return e.scrollWidth - e.clientWidth"))
        .isEqualTo(0L);
  }

  @ParameterizedTest
  @ValueSource(ints = {1366, 375})
  void labelsAreWhole(int width, Browser browser) {
    browser.resize(width, 800);
    for (String page : List.of("plots", "sales")) {
      browser.open(SERVER.uri().resolve(page));
      List<WebElement> cards = browser.driver().findElements(By.cssSelector(".card:has(canvas)"));
      assertThat(cards).isNotEmpty();
      for (WebElement card : cards) {
        String key = card.getDomAttribute("id").substring("chart-".length());
        assertWithMessage(key).that(browser.chart(key).damagedLabels()).isEmpty();
      }
    }
    browser.click("Plots");
    assertThat(browser.chart("upright").labels()).containsAtLeastElementsIn(PlotsPage.LONG_NAMES);
    assertThat(browser.chart("lying").labels()).containsAtLeastElementsIn(PlotsPage.LONG_NAMES);
  }

  @Test
  void cardsTakeTheirWidthsUntilAPhoneStacksThemAndFoldsTheFilters(Browser browser) {
    browser.open(SERVER.uri().resolve("sales?product=Tents"));
    WebElement wide = browser.find("#chart-trend");
    WebElement narrow = browser.find("#chart-byRegion");
    assertThat(wide.getLocation().y).isEqualTo(narrow.getLocation().y);
    assertThat(wide.getSize().width / (double) narrow.getSize().width).isWithin(0.1).of(2);

    browser.resize(375, 667);

    WebElement canvas = browser.chart("trend").find("canvas");
    browser.until(() -> canvas.getSize().width < 375);
    assertThat(wide.getSize().width).isEqualTo(narrow.getSize().width);
    assertThat(browser.find("#chart-totals").getLocation().y).isLessThan(260);
    assertThat(browser.find("#chart-orders tbody").getSize().height).isLessThan(10 * 40);
    assertThat(browser.text(".fold")).isEqualTo("Filters Product: Tents");
    assertThat(browser.filter("product").input().isDisplayed()).isFalse();
    browser.find(".fold").click();
    assertThat(browser.filter("product").input().isDisplayed()).isTrue();
  }

  @Test
  void theChosenThemeRepaintsPlotsAndOutlastsAReload(Browser browser) {
    browser.open(SERVER.uri().resolve("plots"));
    String light = browser.chart("stacked").colorAt(0.3, 0.1);

    browser.click("Dark theme");
    assertThat(browser.chart("stacked").colorAt(0.3, 0.1)).isNotEqualTo(light);
    browser.reload();
    assertThat(browser.find("html").getCssValue("color-scheme")).isEqualTo("dark");
  }

  @Test
  void theAccentColoursPlotsAndAPaleOneStaysLegible(Browser browser) {
    try (DashboardServer green = Gallery.server().accent("#0b7048").start();
        DashboardServer pale = Gallery.server().accent("#ff0").start()) {
      browser.open(green.uri().resolve("markup"));
      assertThat(browser.chart("bars").colorAt(0.5, 0.5)).isEqualTo("#0b7048ff");

      browser.open(pale.uri().resolve("controls"));
      browser.filter("period").input().click();
      assertThat(browser.accessibilityViolations()).isEmpty();
      browser.leave();
    }
  }

  @Test
  void aTableFillsItsCardAndItsSearchStaysInPlace(Browser browser) {
    browser.open(SERVER.uri().resolve("plots"));
    ChartCard table = browser.chart("beside");
    assertThat(table.find(".content").getSize().height)
        .isEqualTo(browser.chart("many").find(".content").getSize().height);
    assertThat(table.find(".scroller").getSize().height).isGreaterThan(600);

    WebElement search = table.find("input");
    var place = search.getLocation();
    search.sendKeys("none such");
    browser.untilEquals(List.of(), table::rows);
    assertThat(search.getLocation()).isEqualTo(place);
  }

  @Test
  void theChecksOfLooksCanFail(Browser browser) {
    browser.open(SERVER.uri().resolve("numbers"));

    browser.run("document.querySelector('h1').style.color = '#eee'");
    browser.run("arguments[0].style.width = '150px'", browser.chart("bars").find(".content"));

    assertThat(browser.accessibilityViolations().toString()).contains("color-contrast at #heading");
    browser.until(() -> !browser.chart("bars").damagedLabels().isEmpty());
  }
}

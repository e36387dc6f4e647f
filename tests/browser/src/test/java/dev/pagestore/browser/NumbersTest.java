package dev.pagestore.browser;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.browser.pages.Gallery;
import dev.pagestore.web.DashboardServer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

@ExtendWith(InChromium.class)
class NumbersTest {
  private static final DashboardServer SERVER = Gallery.shared();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      en-US | €12,345.50  | 1,234.6 km | 12.5%
      de-DE | 12.345,50 € | 1.234,6 km | 12,5 %
      """)
  void figuresFollowTheirFormatAndTheVisitorsLocale(
      String language, String sum, String distance, String share, Browser browser) {
    browser.visitFrom(language, "UTC");
    browser.open(SERVER.uri().resolve("numbers"));

    ChartCard summary = browser.chart("summary");
    assertThat(summary.texts("dt"))
        .containsExactly("Turnover", "Distance", "Returns", "Year")
        .inOrder();
    assertThat(summary.figures()).containsExactly(sum, distance, share, "2024").inOrder();
  }

  @Test
  void aFigureShowsItsChangeAndWhetherThatIsGoodNews(Browser browser) {
    browser.open(SERVER.uri().resolve("numbers"));

    ChartCard summary = browser.chart("summary");
    assertThat(summary.texts(".change"))
        .containsExactly(
            "Up 23.5% from €10,000.00", "Down 50% from 2,469.1 km", "Down 2.5 pts from 15.0%")
        .inOrder();
    assertThat(summary.texts(".worse")).containsExactly("Down 50%");
  }

  @Test
  void numbersThatADoubleWouldRoundAreExact(Browser browser) {
    browser.open(SERVER.uri().resolve("numbers"));

    String count = "9,007,199,254,740,993";
    String amount = "12,345,678,901,234,567,890.123456789";
    assertThat(browser.chart("exact").figures()).containsExactly(count, amount);
    assertThat(browser.chart("cells").rows()).containsExactly(count + " " + amount);
    assertThat(browser.chart("bars").press(Keys.HOME)).isEqualTo(amount + " Count " + count);
  }

  @Test
  void aMillionRowsArePagedSortedAndSearched(Browser browser) {
    browser.open(SERVER.uri().resolve("ledger"));
    ChartCard table = browser.chart("entries");
    assertThat(table.rows()).containsExactly("1 Rent", "2 Rent", "3 Rent").inOrder();

    table.click("Next page");
    assertThat(table.texts(".count")).containsExactly("4–6 of 1,000,000 rows");
    table.click("Last page");
    assertThat(table.rows()).containsExactly("1000000 Café");

    table.click("Number");
    table.click("Number");
    assertThat(table.texts("[aria-sort=descending]")).containsExactly("Number");
    assertThat(table.rows())
        .containsExactly("1000000 Café", "999999 Rent", "999998 Rent")
        .inOrder();

    table.find("input").sendKeys("cafe");
    browser.untilEquals(List.of("1–3 of 4 found in 1,000,000 rows"), () -> table.texts(".count"));
    assertThat(table.rows())
        .containsExactly("1000000 Café", "750000 Café", "500000 Café")
        .inOrder();
    table.find("input").sendKeys("teria");
    browser.untilEquals(List.of("No match in 1,000,000 rows"), () -> table.texts(".count"));
  }

  @Test
  void aLongFigureShrinksOnlyWhereItLacksRoom(Browser browser) {
    browser.open(SERVER.uri().resolve("numbers"));
    WebElement count = browser.chart("exact").find(".value");
    WebElement turnover = browser.chart("summary").find(".value");
    assertThat(count.getCssValue("font-size")).isEqualTo(turnover.getCssValue("font-size"));
    int oneLine = count.getSize().height;

    browser.resize(375, 667);

    browser.until(() -> count.getSize().width < 375 - 2 * 24);
    assertThat(count.getSize().height).isEqualTo(oneLine);
    assertThat(turnover.getSize().height).isEqualTo(oneLine);
  }
}

package dev.pagestore.browser;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.browser.pages.Gallery;
import dev.pagestore.web.DashboardServer;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

@ExtendWith(InChromium.class)
class TypingTest {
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
  void aYearTypedSlowlyIsOneChangeAndOneHistoryEntry() {
    long history = browser.historyLength();
    WebElement since = browser.filter("since").input();

    since.sendKeys("03/01/");
    for (String digit : List.of("1", "9", "9", "5")) {
      new Actions(browser.driver()).sendKeys(digit).pause(Duration.ofMillis(400)).perform();
      assertThat(given()).contains("since null");
    }
    browser.find("h1").click();
    browser.settle();

    assertThat(given()).contains("since 1995-03-01");
    assertThat(browser.historyLength()).isEqualTo(history + 1);
    browser.back();
    assertThat(given()).contains("since null");
  }

  @Test
  void whatCannotBeReadIsMarkedInPlainWordsAndStaysToBeMended() {
    FilterField since = browser.filter("since");
    since.enter("02/30/1995");
    browser.filter("cost").enter("lots");

    assertThat(since.error())
        .isEqualTo("Since: there is no such day as \"02/30/1995\". Write it as MM/DD/YYYY.");
    assertThat(since.value()).isEqualTo("02/30/1995");
    assertThat(since.input().getDomAttribute("aria-invalid")).isEqualTo("true");
    assertThat(browser.filter("cost").error())
        .isEqualTo("Least cost: \"lots\" is not a whole number.");
    assertThat(given()).containsAtLeast("since null", "cost null");

    since.enter("02/28/1995");
    assertThat(since.error()).isEmpty();
    assertThat(given()).contains("since 1995-02-28");
  }

  @Test
  void numbersAreReadAsAnAmericanWritesThem() {
    browser.filter("cost").enter("$5000");
    assertThat(given()).contains("cost 5000");
    browser.filter("cost").enter("10,000");
    assertThat(given()).contains("cost 10000");
    browser.filter("cost").enter("9007199254740993");
    assertThat(given()).contains("cost 9007199254740993");
    assertThat(browser.filter("cost").value()).isEqualTo("9007199254740993");
  }

  @Test
  void andAsAGermanDoes() {
    browser.visitFrom("de-DE", "Europe/Berlin");
    browser.reload();

    browser.filter("cost").enter("10.000");
    browser.filter("since").enter("1.3.1995");
    browser.filter("prices").input().sendKeys("1,5", Keys.TAB, "2,25", Keys.ENTER);
    browser.settle();

    assertThat(given()).containsAtLeast("cost 10000", "since 1995-03-01", "prices 1.5 to 2.25");
  }

  @Test
  void theEndsOfARangeOfDatesCanBeTypedAndLeftOpen() {
    browser.filter("period").input().click();
    new Actions(browser.driver())
        .click(browser.find("#filter-period .ends input"))
        .sendKeys("3/1/2024", Keys.ENTER)
        .perform();
    browser.settle();

    assertThat(given()).contains("period 2024-03-01 to null");
    assertThat(browser.text("#filter-period .opener")).isEqualTo("From Mar 1, 2024");
  }

  @Test
  void aValueOfAListMayHoldAComma() {
    FilterField tags = browser.filter("tags");
    tags.enter("red, dark");
    tags.enter("blue");
    browser.reload();

    assertThat(tags.chosen()).containsExactly("red, dark", "blue").inOrder();
  }

  /** The first fits a request once it is packed; the second does not. */
  @ParameterizedTest
  @ValueSource(ints = {950, 6_000})
  void aLongChineseTextSurvivesAReloadAndADownload(int length) {
    String text = new String(new Random(1).ints(length, 0x4e00, 0x9fa5).toArray(), 0, length);
    browser.filter("remark").input().click();
    browser.run("document.execCommand('insertText', false, arguments[0])", text);
    browser.filter("remark").input().sendKeys(Keys.ENTER);
    browser.settle();

    browser.reload();
    assertThat(browser.filter("remark").value()).isEqualTo(text);
    browser.click("Download Given as CSV");
    assertThat(browser.takeDownload("given.csv")).contains("remark," + text);
  }
}

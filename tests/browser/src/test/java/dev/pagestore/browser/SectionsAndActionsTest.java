package dev.pagestore.browser;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.browser.pages.TabsPage;
import dev.pagestore.browser.pages.TabsPageStore;
import dev.pagestore.web.DashboardServer;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

@ExtendWith(InChromium.class)
class SectionsAndActionsTest {
  private final TabsPage page = new TabsPage();
  private final DashboardServer server =
      DashboardServer.of(options -> new TabsPageStore(page, options)).port(0).start();

  private Browser browser;

  @BeforeEach
  void open(Browser browser) {
    this.browser = browser;
    browser.open(server.uri());
  }

  @AfterEach
  void stopTheServer() {
    browser.leave();
    server.close();
  }

  @Test
  void aHiddenChartLoadsOnlyWhenItsTabOpensAndItsInputsHaveChanged() {
    browser.filter("factor").enter("2");
    assertThat(browser.texts(".card h2")).containsExactly("Stock");
    assertThat(page.archiveLoads.get()).isEqualTo(0);

    browser.click("Past");
    assertThat(browser.chart("archive").press(Keys.HOME)).isEqualTo("Sold Size 200");
    browser.click("Now");
    browser.click("Past");
    assertThat(page.archiveLoads.get()).isEqualTo(1);

    browser.click("Now");
    browser.filter("factor").enter("3");
    assertThat(page.archiveLoads.get()).isEqualTo(1);
    browser.click("Past");
    assertThat(browser.chart("archive").press(Keys.HOME)).isEqualTo("Sold Size 300");
  }

  @Test
  void theKeysOpenATabWhichBackAndALinkRemember() {
    browser.find("[role=tab]").sendKeys(Keys.RIGHT, Keys.RIGHT, Keys.ENTER);
    browser.settle();
    assertThat(browser.texts(".card h2")).containsExactly("Ticker");
    assertThat(page.archiveLoads.get()).isEqualTo(0);
    assertThat(browser.accessibilityViolations()).isEmpty();

    browser.reload();
    assertThat(browser.text("[role=tab][aria-selected=true]")).isEqualTo("Live");
    browser.back();
    assertThat(browser.texts(".card h2")).containsExactly("Stock");
  }

  @Test
  void aTimerReloadsACardOnlyWhileItIsInViewAndNeverDimsIt() {
    browser.click("Live");
    browser.run(
        """
        const card = document.querySelector("#chart-ticker");
        const look = () => (window.wasDimmed ||= card.hasAttribute("data-old"));
        new MutationObserver(look).observe(card, { attributes: true });
        """);
    long history = browser.historyLength();

    page.stock.set(8);
    browser.untilEquals(List.of("8"), browser.chart("ticker")::figures);
    assertThat(browser.run("return window.wasDimmed")).isEqualTo(false);
    assertThat(browser.historyLength()).isEqualTo(history);

    browser.click("Now");
    int loads = page.tickerLoads.get();
    // A timer of the page that is set later, for as long, fires after the card's own.
    browser.run("await new Promise(done => setTimeout(done, 1000))");
    browser.settle();
    assertThat(page.tickerLoads.get()).isEqualTo(loads);
    page.stock.set(9);
    browser.click("Live");
    browser.untilEquals(List.of("9"), browser.chart("ticker")::figures);
  }

  @Test
  void onlyMarkedActionsHaveButtons() {
    assertThat(browser.texts("#toolbar > button"))
        .containsExactly("Restock", "Write off", "Order")
        .inOrder();

    browser.click("Restock");

    assertThat(browser.chart("stock").figures()).containsExactly("17");
    assertThat(page.archiveLoads.get()).isEqualTo(0);
  }

  @Test
  void anActionWithAQuestionRunsOnlyOnYes() {
    browser.click("Write off");
    assertThat(browser.text("dialog p")).isEqualTo("Write off all stock?");
    assertThat(browser.accessibilityViolations()).isEmpty();
    browser.click("Cancel");
    browser.click("Restock");
    assertThat(browser.chart("stock").figures()).containsExactly("17");

    browser.click("Write off");
    browser.click("Write off");

    browser.untilEquals(List.of("0"), browser.chart("stock")::figures);
  }

  @Test
  void anActionThatFailsGivesOnlyAReference() {
    browser.click("Order");

    assertThat(browser.text("#notices"))
        .matches("Something went wrong. .* under the reference \\p{XDigit}{8}.");
    browser.click("Restock");
    assertThat(browser.text("#notices")).isEmpty();
  }
}

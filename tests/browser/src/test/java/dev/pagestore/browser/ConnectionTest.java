package dev.pagestore.browser;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.browser.pages.ControlsPage;
import dev.pagestore.browser.pages.ControlsPageStore;
import dev.pagestore.browser.pages.Gallery;
import dev.pagestore.web.DashboardServer;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

@ExtendWith(InChromium.class)
class ConnectionTest {
  @AutoClose private Relay relay;
  private DashboardServer server;
  private Browser browser;

  @BeforeEach
  void startTheRelay(Browser browser) throws IOException {
    this.browser = browser;
    relay = new Relay();
  }

  @AfterEach
  void stopTheServer() {
    browser.leave();
    server.close();
  }

  private void serve(DashboardServer.Builder builder) {
    server = builder.allowOrigin(relay.origin()).start();
    relay.leadTo(server.uri());
  }

  private void awaitWarning(String start) {
    browser.until(() -> browser.text("#warning").startsWith(start));
  }

  private void forgiveFailedRequests() {
    browser.takeConsoleErrors().forEach(error -> assertThat(error).contains("/_pagestore/"));
  }

  @Test
  void itWorksBehindAProxyThatAddsAPrefixAndDropsThePort() {
    serve(Gallery.server());
    browser.open(relay.uri());

    browser.filter("product").choose("Tents");
    browser.reload();

    assertThat(browser.address()).isEqualTo(relay.uri().resolve("sales?product=Tents"));
    browser.click("Download Products as CSV");
    assertThat(browser.takeDownload("byProduct.csv")).contains("Tents,248608");
  }

  @Test
  void anOriginThatIsNotAllowedIsToldWhereToLook() {
    server = Gallery.server().start();
    relay.leadTo(server.uri());

    browser.driver().get(relay.uri().toString());

    awaitWarning("The server is there, but its live connection does not get through.");
    browser.leave();
    forgiveFailedRequests();
  }

  @Test
  void aStallDimsAtOnceThenWarnsInViewAndKeepsTheChoice() {
    serve(Gallery.server());
    browser.open(relay.uri().resolve("sales"));
    ChartCard totals = browser.chart("totals");

    relay.stall();
    browser.filter("product").input().sendKeys("Tents", Keys.ENTER);

    assertThat(totals.isDimmed()).isTrue();
    awaitWarning("The server is not answering.");
    assertThat(browser.accessibilityViolations()).isEmpty();
    browser.run("scrollTo(0, 1500)");
    assertThat(
            browser.run("return document.elementFromPoint(600, 30).closest('#warning') !== null"))
        .isEqualTo(true);
    assertThat(browser.filter("product").value()).isEqualTo("Tents");

    relay.resume();
    browser.settle();
    assertThat(browser.text("#warning")).isEmpty();
    assertThat(totals.isDimmed()).isFalse();
    assertThat(totals.figures()).contains("$248,608");
  }

  @Test
  void aTabThatAnswersNoPingsIsDroppedAndComesBackWhenItCan() {
    List<ControlsPageStore> stores = new CopyOnWriteArrayList<>();
    serve(
        DashboardServer.of(
                options -> {
                  ControlsPageStore store = new ControlsPageStore(new ControlsPage(), options);
                  stores.add(store);
                  return store;
                })
            .port(0)
            .heartbeat(Duration.ofMillis(500)));
    browser.open(relay.uri().resolve("controls?remark=a"));

    browser.until(() -> !stores.stream().allMatch(ControlsPageStore::isClosed));

    relay.stall();
    browser.untilEquals(0, server.servlet()::openTabs);
    browser.until(() -> stores.stream().allMatch(ControlsPageStore::isClosed));
    browser.filter("cost").input().sendKeys("7", Keys.ENTER);
    relay.resume();

    browser.settle();
    assertThat(browser.chart("given").rows()).containsAtLeast("remark a", "cost 7");
    forgiveFailedRequests();
  }

  @Test
  void anotherServerCarriesOnWithEveryPagesFiltersAndWhatWasChosenMeanwhile() {
    serve(Gallery.server());
    browser.open(relay.uri().resolve("controls?remark=a"));
    browser.click("Sales");
    browser.chart("orders").click("Revenue");

    server.close();
    awaitWarning("The server is out of reach.");
    browser.filter("product").input().sendKeys("Tents", Keys.ENTER);
    assertThat(browser.chart("totals").isDimmed()).isTrue();
    serve(Gallery.server());

    browser.settle();
    assertThat(browser.chart("totals").figures()).contains("$248,608");
    assertThat(browser.chart("orders").texts("[aria-sort]")).containsExactly("Revenue");
    browser.click("Controls");
    assertThat(browser.filter("remark").value()).isEqualTo("a");
    forgiveFailedRequests();
  }

  @Test
  void oneTabTooManyIsToldWhyAndCanTryAgain() {
    serve(Gallery.server().maxTabs(1, 1));
    browser.open(relay.uri().resolve("controls"));
    String first = browser.driver().getWindowHandle();
    String second = browser.driver().switchTo().newWindow(WindowType.TAB).getWindowHandle();

    browser.open(relay.uri().resolve("controls"));
    assertThat(browser.text("#warning p")).contains("limit of 1 open tabs");
    assertThat(browser.text("h1")).isEqualTo("Not connected");

    browser.driver().switchTo().window(first).close();
    browser.driver().switchTo().window(second);
    browser.untilEquals(0, server.servlet()::openTabs);
    browser.click("Connect again");
    assertThat(browser.text("h1")).isEqualTo("Controls");
  }

  @Test
  void aVisitorWhoIsSignedOutIsOfferedToSignInAgain() {
    serve(Gallery.server());
    browser.open(relay.uri().resolve("controls"));

    server.servlet().closeTabs(visitor -> true);

    awaitWarning("You have been signed out. Sign in again");
    browser.filter("remark").input().sendKeys("a", Keys.ENTER);
    assertThat(browser.chart("given").status()).isEqualTo("stale");
  }

  @Test
  void aTextTooLongForOneMessageIsRefusedInWordsAndTheTabCarriesOn() {
    serve(Gallery.server());
    browser.open(relay.uri().resolve("controls?cost=7"));
    FilterField remark = browser.filter("remark");

    browser.run("arguments[0].value = 'a'.repeat(600_000)", remark.input());
    remark.input().sendKeys("a", Keys.ENTER);

    awaitWarning("That was more than the server takes in one message.");
    browser.click("Connect again");
    assertThat(browser.chart("given").rows()).containsAtLeast("remark null", "cost 7");
    assertThat(remark.value()).isEmpty();
    forgiveFailedRequests();
  }
}

package dev.pagestore.browser;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.browser.pages.StatusPage;
import dev.pagestore.browser.pages.StatusPageStore;
import dev.pagestore.web.DashboardServer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;

@ExtendWith(InChromium.class)
class StatusTest {
  private final StatusPage page = new StatusPage();
  private final DashboardServer server =
      DashboardServer.of(options -> new StatusPageStore(page, options)).port(0).start();

  private Browser browser;
  private ChartCard asked;
  private FilterField rows;

  @BeforeEach
  void findTheParts(Browser browser) {
    this.browser = browser;
    asked = browser.chart("asked");
    rows = browser.filter("rows");
  }

  @AfterEach
  void stopTheServer() {
    browser.leave();
    server.close();
  }

  private CompletableFuture<Void> holdTheDatabase() {
    page.database.set(new CompletableFuture<>());
    return page.database.get();
  }

  @Test
  void aSlowChartHoldsUpNoOther() {
    CompletableFuture<Void> database = holdTheDatabase();

    browser.driver().get(server.uri().toString());

    browser.untilEquals(List.of("42"), browser.chart("steady")::figures);
    assertThat(asked.texts(".badge")).containsExactly("Loading");
    assertThat(browser.accessibilityViolations()).isEmpty();
    database.complete(null);
    browser.settle();
    assertThat(asked.rows()).containsExactly("1");
  }

  @Test
  void oldRowsStayDimmedWhileNewOnesLoadAndCannotBeDownloaded() {
    browser.open(server.uri());
    CompletableFuture<Void> database = holdTheDatabase();

    rows.type("2");

    browser.until(() -> browser.address().toString().endsWith("rows=2"));
    assertThat(asked.status()).isEqualTo("loading");
    assertThat(asked.isDimmed()).isTrue();
    assertThat(asked.rows()).containsExactly("1");
    assertThat(asked.find("a[download]").getDomAttribute("aria-disabled")).isEqualTo("true");
    assertThat(browser.chart("steady").isDimmed()).isFalse();
    database.complete(null);
    browser.settle();
    assertThat(asked.rows()).containsExactly("1", "2");
    assertThat(asked.isDimmed()).isFalse();
    assertThat(browser.text("#announcement")).isEqualTo("The charts are up to date.");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFailureGivesOnlyAReferenceAndCanBeTriedAgain(boolean dark) {
    browser.preferDark(dark);
    browser.open(server.uri());
    holdTheDatabase().completeExceptionally(new IllegalStateException("Table salaries is locked"));

    rows.enter("2");

    assertThat(asked.message())
        .matches("Something went wrong. .* under the reference \\p{XDigit}{8}.");
    assertThat(browser.driver().getPageSource()).doesNotContain("salaries");
    assertThat(asked.isDimmed()).isTrue();
    assertThat(browser.chart("steady").status()).isEqualTo("ready");
    assertThat(browser.text("#announcement")).isEqualTo("One chart failed to load.");
    assertThat(browser.accessibilityViolations()).isEmpty();

    holdTheDatabase().complete(null);
    asked.find(".message button").sendKeys(Keys.ENTER);
    browser.settle();
    assertThat(asked.rows()).containsExactly("1", "2");
    assertThat(browser.run("return document.activeElement.closest('.card')?.id"))
        .isEqualTo("chart-asked");
  }

  @Test
  void aChartWaitsForAnInvalidFilterWhichAPhoneUnfolds() {
    browser.resize(375, 667);

    browser.open(server.uri().resolve("status?rows=-1"));

    assertThat(rows.error()).contains("Rows cannot be negative.");
    assertThat(asked.message()).isEqualTo("Waiting for the marked filter to be corrected.");
    assertThat(browser.accessibilityViolations()).isEmpty();
    rows.enter("0");
    assertThat(asked.status()).isEqualTo("empty");
    assertThat(asked.message()).isEqualTo("Nothing matches these filters.");
  }
}

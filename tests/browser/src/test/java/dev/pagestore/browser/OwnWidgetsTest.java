package dev.pagestore.browser;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.browser.pages.Gallery;
import dev.pagestore.web.DashboardServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

@ExtendWith(InChromium.class)
class OwnWidgetsTest {
  private static final DashboardServer SERVER = Gallery.shared();

  @Test
  void aChartsScriptIsGivenRowsPropsAndFormatsAndCanSetAFilter(Browser browser) {
    browser.open(SERVER.uri().resolve("own"));
    ChartCard memory = browser.chart("memory");
    assertThat(memory.texts(".own button")).containsExactly("db1: 1,024 GB", "db2: 2,048 GB");
    assertThat(memory.find("meter").getDomAttribute("max")).isEqualTo("4096");

    memory.find(".own button").click();
    browser.settle();

    assertThat(browser.filter("host").value()).isEqualTo("db1");
    assertThat(memory.texts("[aria-pressed=true]")).containsExactly("db1: 1,024 GB");
  }

  @Test
  void aScriptCanDrawWithOurECharts(Browser browser) {
    browser.open(SERVER.uri().resolve("own"));

    browser.until(() -> browser.has("#chart-funnel canvas"));
    assertThat(browser.chart("funnel").labels()).containsExactly("db1", "db2");
  }

  @Test
  void aFiltersScriptSetsAndFollowsItsValue(Browser browser) {
    browser.open(SERVER.uri().resolve("own"));
    browser.until(() -> browser.has("#filter-hosts input"));

    browser.filter("hosts").input().sendKeys(Keys.DOWN);
    browser.settle();
    assertThat(browser.chart("fragile").texts(".own")).containsExactly("1 rows");

    browser.click("Undo");
    assertThat(browser.filter("hosts").value()).isEqualTo("2");
  }

  @Test
  void aScriptThatThrowsFailsItsOwnCardAloneAndRecoversWithNewData(Browser browser) {
    browser.open(SERVER.uri().resolve("own?hosts=3"));

    assertThat(browser.chart("fragile").status()).isEqualTo("failed");
    assertThat(browser.chart("fragile").message()).isEqualTo("This chart could not be drawn.");
    assertThat(browser.chart("memory").texts(".own button")).hasSize(3);
    assertThat(browser.takeConsoleErrors().toString()).contains("Three rows are one too many.");

    browser.click("Reset");
    assertThat(browser.chart("fragile").texts(".own")).containsExactly("2 rows");
  }
}

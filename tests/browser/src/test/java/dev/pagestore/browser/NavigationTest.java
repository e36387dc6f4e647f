package dev.pagestore.browser;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pagestore.browser.pages.Gallery;
import dev.pagestore.web.DashboardServer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.WindowType;

@ExtendWith(InChromium.class)
class NavigationTest {
  private static final DashboardServer SERVER = Gallery.shared();

  @Test
  void undoRedoResetAndBackEachMoveTheFiltersAndTheLink(Browser browser) {
    browser.open(SERVER.uri().resolve("own"));
    FilterField host = browser.filter("host");
    host.enter("a");
    host.enter("b");

    browser.click("Undo");
    assertThat(host.value()).isEqualTo("a");
    browser.click("Redo");
    assertThat(browser.address().getQuery()).isEqualTo("host=b");
    browser.click("Reset");
    assertThat(host.value()).isEmpty();
    assertThat(browser.texts(".changes > [aria-disabled=true]")).contains("Reset");
    browser.back();
    assertThat(host.value()).isEqualTo("b");
  }

  @Test
  void aPageKeepsItsFiltersWhileAnotherIsOpen(Browser browser) {
    browser.open(SERVER.uri().resolve("own?host=a"));

    browser.click("Numbers");
    assertThat(browser.driver().getTitle()).isEqualTo("Numbers · Alpine Outfitters");
    assertThat(browser.text("[aria-current=page]")).isEqualTo("Numbers");
    browser.click("Own widgets");
    assertThat(browser.filter("host").value()).isEqualTo("a");
    browser.back();
    assertThat(browser.text("h1")).isEqualTo("Numbers");
  }

  @Test
  void aLinkThatIsPartlyWrongSaysSoAndKeepsTheRest(Browser browser) {
    browser.open(SERVER.uri().resolve("own?hosts=many&host=a"));

    assertThat(browser.text("#notices")).startsWith("Part of this link was ignored.");
    assertThat(browser.filter("host").value()).isEqualTo("a");
  }

  @Test
  void aDownloadHasTheFiltersOfTheView(Browser browser) {
    browser.open(SERVER.uri().resolve("sales"));
    browser.filter("product").choose("Tents");

    browser.click("Download Products as CSV");

    assertThat(browser.takeDownload("byProduct.csv").lines().toList())
        .containsExactly("name,revenue", "Tents,248608");
  }

  @Test
  void theInspectorIsOffUnlessAskedFor(Browser browser) {
    browser.open(SERVER.uri().resolve("own"));
    assertThat(browser.find("#inspect").isDisplayed()).isFalse();

    try (DashboardServer asked =
        Gallery.server().inspector(true).basePath("/our reports").start()) {
      browser.open(asked.uri().resolve("own"));
      browser.click("Inspector");
      browser.filter("host").enter("a");

      assertThat(browser.text("#inspector dl")).contains("host a");
      assertThat(browser.text("#inspector li:first-child > p")).isEqualTo("host: none → a");
      assertThat(browser.accessibilityViolations()).isEmpty();
      browser.leave();
    }
  }

  @Test
  void tenTabsWorkAtOnceEachWithItsOwnFilters(Browser browser) {
    List<String> tabs = new ArrayList<>();
    for (int tab = 0; tab < 10; tab++) {
      tabs.add(browser.driver().switchTo().newWindow(WindowType.TAB).getWindowHandle());
      browser.open(SERVER.uri().resolve("controls"));
    }
    browser.untilEquals(10, SERVER.servlet()::openTabs);

    for (String tab : tabs) {
      browser.driver().switchTo().window(tab);
      browser.filter("remark").enter(tab);
    }

    for (String tab : tabs) {
      browser.driver().switchTo().window(tab);
      assertThat(browser.chart("given").rows()).contains("remark " + tab);
    }
  }

  @Test
  void aPageThatIsClosedToTheVisitorIsNotInTheMenuAndItsLinkSaysSo(Browser browser) {
    try (DashboardServer guarded =
        Gallery.server()
            .mayEnter((visitor, page) -> List.of("numbers", "controls").contains(page.routePath()))
            .start()) {
      browser.open(guarded.uri().resolve("ledger"));

      assertThat(browser.texts("#menu a")).containsExactly("Numbers", "Controls");
      assertThat(browser.text("#notices")).isEqualTo("That page is not open to you.");
      assertThat(browser.has("#chart-entries")).isFalse();
      assertThat(browser.takeConsoleErrors().toString()).contains("403");
      browser.leave();
    }
  }

  @Test
  void aPhonesMenuShowsThePageThatIsOpen(Browser browser) {
    browser.resize(375, 667);

    browser.open(SERVER.uri().resolve("own"));

    var link = browser.find("[aria-current=page]").getRect();
    assertThat(link.x).isAtLeast(0);
    assertThat(link.x + link.width).isAtMost(375);
  }

  @Test
  void aSecondVisitAsksForNoScriptButTheApplicationsOwn(Browser browser) {
    assumeTrue(
        DashboardServer.class.getResource("DashboardServer.class").getProtocol().equals("jar"),
        "Files in a folder are never kept: run this with mvn verify.");
    browser.open(SERVER.uri().resolve("own"));
    browser.until(() -> browser.has("#chart-funnel canvas"));

    browser.leave();
    browser.open(SERVER.uri().resolve("own"));

    Object asked =
        browser.run(
            """
        return performance.getEntriesByType("resource")
          .filter(file => file.transferSize > 0 && file.name.includes("/assets/"))
          .map(file => file.name.split("/").at(-2))
        """);
    assertThat(Set.copyOf(Browser.strings(asked))).containsExactly("custom");
  }
}

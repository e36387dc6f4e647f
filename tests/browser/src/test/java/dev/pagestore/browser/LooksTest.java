package dev.pagestore.browser;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.browser.pages.ShopPage;
import dev.pagestore.browser.pages.ShopStores;
import dev.pagestore.web.DashboardServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InChromium.class)
class LooksTest {
  @AutoClose
  private static final DashboardServer SERVER =
      DashboardServer.of(options -> new ShopStores(new ShopPage(), options)).port(0).start();

  @Test
  void everyWidgetIsAccessible(Browser browser) {
    browser.open(SERVER.uri());
    browser.filter("product").choose("Tents");

    assertThat(browser.address().getQuery()).isEqualTo("product=Tents");
    assertThat(browser.chart("byProduct").press(org.openqa.selenium.Keys.HOME))
        .startsWith("Tents Revenue $248,608");
    assertThat(browser.accessibilityViolations()).isEmpty();
  }
}

package dev.pagestore.consumers;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.browser.Browser;
import dev.pagestore.browser.InChromium;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Two executable jars and a database behind nginx, below a prefix and with no sticky sessions. */
@ExtendWith(InChromium.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TwoInstancesIT {
  private static final List<Server> instances = new ArrayList<>();
  private static ShopDatabase database;
  private static Server proxy;

  private Browser browser;
  private ShopUser manager;

  @BeforeAll
  static void start(@TempDir Path folder) throws Exception {
    Nginx nginx = Nginx.assumeInstalled();
    SpringBuild build = SpringBuild.packaged("spring", folder);
    database = new ShopDatabase();
    for (int i = 0; i < 2; i++) {
      instances.add(
          Server.start(
              build,
              database.setting(),
              "spring.profiles.active=proxied",
              "spring.session.jdbc.initialize-schema=" + (i == 0 ? "always" : "never"),
              "pagestore.heartbeat=2s"));
    }
    for (Server instance : instances) {
      instance.awaitListening();
    }
    proxy = nginx.start(build.project().folder(), instances.get(0), instances.get(1));
    proxy.awaitListening();
  }

  @AfterAll
  static void stop() throws Exception {
    if (proxy != null) {
      proxy.kill();
    }
    for (Server instance : instances) {
      instance.kill();
    }
    if (database != null) {
      database.stop();
    }
  }

  @BeforeEach
  void arrive(Browser given) throws SQLException {
    browser = given;
    manager = new ShopUser("manager", browser, proxy.uri("/apps/shop/"));
    browser.untilEquals(List.of(), TwoInstancesIT::serving);
    database.forgetSavedFilters();
  }

  @AfterEach
  void leave() {
    database.release();
    assertThat(manager.takeConsoleErrors()).isEmpty();
  }

  /** The instances that have a tab. */
  private static List<Server> serving() {
    return instances.stream().filter(one -> new Meters(one.uri("/")).tabs() > 0).toList();
  }

  private static Server idle() {
    List<Server> serving = serving();
    assertThat(serving).hasSize(1);
    return instances.get(1 - instances.indexOf(serving.get(0)));
  }

  @Test
  void rulesAndDownloadsHoldBelowThePrefix() {
    ShopUser clerk = new ShopUser("clerk", browser, manager.site());
    clerk.open("reports?region=East");

    assertThat(browser.address().getPath()).isEqualTo("/apps/shop/reports/orders");
    assertThat(clerk.menu()).containsExactly("Orders", "Stock");
    assertThat(clerk.get("reports/pay/bonuses.csv").statusCode()).isEqualTo(403);
    browser.chart("own").click("Download Your orders as CSV");
    assertThat(browser.takeDownload("own.csv")).endsWith("\r\nclerk,East,Maps,5\r\n");
  }

  @Test
  void forwardedHeadersComeFromTheProxyAlone() {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(manager.site().resolve("reports/"))
            .header("Forwarded", "host=elsewhere.invalid")
            .header("X-Forwarded-Host", "elsewhere.invalid")
            .header("X-Forwarded-Port", "1")
            .header("X-Forwarded-Prefix", "/elsewhere");

    String location = ShopUser.send(request).headers().firstValue("Location").orElseThrow();

    assertThat(manager.site().resolve(location)).isEqualTo(manager.site().resolve("login"));
  }

  @Test
  void filtersThatOneInstanceSavedAreRestoredByTheOther() {
    manager.open("reports/orders");
    browser.filter("region").choose("South");
    browser.filter("least").enter("4");

    new ShopUser("manager", browser, idle().uri("/")).open("reports/orders");

    assertThat(manager.orders()).containsExactly("manager South Tents 8");
  }

  @Test
  void loggingOutOnOneInstanceClosesTheTabOnTheOther() {
    manager.open("reports/orders");
    URI other = idle().uri("/");
    String form = ShopUser.send(manager.request("").uri(other.resolve("logout"))).body();
    String token = form.replaceFirst("(?s).*name=\"_csrf\"[^>]*value=\"([^\"]+)\".*", "$1");

    ShopUser.send(
        manager
            .request("")
            .uri(other.resolve("logout"))
            .header("X-CSRF-TOKEN", token)
            .POST(HttpRequest.BodyPublishers.noBody()));

    browser.untilEquals("You have been signed out.", manager::warning);
    assertThat(serving()).isEmpty();
  }

  @Test
  void aStoredSessionThatTimesOutClosesItsTab() throws SQLException {
    manager.open("reports/orders");

    database.execute("update spring_session set last_access_time = 0, expiry_time = 0");

    browser.untilEquals("You have been signed out.", manager::warning);
    assertThat(serving()).isEmpty();
  }

  /** Last, since it leaves one instance. */
  @Test
  @Order(Integer.MAX_VALUE)
  void aTabCarriesOnWhenItsInstanceIsKilledInTheMiddleOfALoad() throws Exception {
    manager.open("reports/stock");
    browser.filter("weeks").enter("3");
    browser.filter("region").choose("West");
    browser.click("Orders");
    assertThat(manager.orders()).containsExactly("manager West Skis 3", "manager West Tents 8");
    browser.run("window.neverReloaded = true");
    Server victim = serving().get(0);

    database.hold();
    browser.filter("least").input().sendKeys(Keys.chord(Keys.CONTROL, "a"), "7", Keys.ENTER);
    browser.until(() -> !database.reads().isEmpty());
    browser.until(() -> browser.address().getQuery().contains("least=7"));
    assertThat(browser.chart("own").status()).isEqualTo("loading");
    assertThat(canUndo()).isTrue();
    // So that only the browser knows the filters.
    database.forgetSavedFilters();
    victim.kill();
    instances.remove(victim);
    database.release();

    browser.untilEquals(List.of("manager West Tents 8"), manager::orders);
    browser.settle();
    assertThat(serving()).hasSize(1);
    assertThat(browser.run("return window.neverReloaded")).isEqualTo(true);
    assertThat(manager.warning()).isEmpty();
    assertThat(browser.filter("least").value()).isEqualTo("7");
    assertThat(canUndo()).isFalse();
    browser.click("Stock");
    assertThat(browser.chart("needed").rows()).containsExactly("West 30");
    manager.forgiveReconnecting();
  }

  private boolean canUndo() {
    return !browser.has("[aria-label=Undo][aria-disabled=true]");
  }
}

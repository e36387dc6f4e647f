package dev.pagestore.consumers;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.browser.Browser;
import dev.pagestore.browser.InChromium;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A team's own application, below a context path and with the container's own sessions. */
@ExtendWith(InChromium.class)
class SpringBootIT {
  private static Browser second;

  @BeforeAll
  static void startASecondBrowser() throws IOException {
    second = new Browser();
  }

  @AfterAll
  static void stopTheSecondBrowser() throws IOException {
    if (second != null) {
      second.close();
    }
  }

  @Nested
  class OnBoot3 extends Cases {
    OnBoot3() {
      super(
          "(v3.5.",
          SpringBuild.ON_BOOT_3,
          "org.springframework.boot.autoconfigure.session.SessionAutoConfiguration");
    }
  }

  @Nested
  class OnBoot4 extends Cases {
    OnBoot4() {
      super(
          "(v4.",
          Map.of(),
          "org.springframework.boot.session.jdbc.autoconfigure.JdbcSessionAutoConfiguration");
    }
  }

  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  abstract static class Cases {
    private final String banner;
    private final Map<String, String> edits;
    private final String springSession;

    private SpringBuild build;
    private ShopDatabase database;
    private Server server;
    private URI site;
    private Meters meters;
    private Browser browser;
    private ShopUser manager;
    private ShopUser clerk;

    Cases(String banner, Map<String, String> edits, String springSession) {
      this.banner = banner;
      this.edits = edits;
      this.springSession = springSession;
    }

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
      build = SpringBuild.compiled("spring", folder, edits);
      database = new ShopDatabase();
      server =
          Server.start(
              build,
              database.setting(),
              "server.servlet.context-path=/shop",
              "spring.profiles.active=proxied",
              "spring.autoconfigure.exclude=" + springSession,
              "spring.devtools.livereload.enabled=false");
      server.awaitListening();
      assertThat(server.log()).contains(banner);
      site = server.uri("/shop/");
      meters = new Meters(site);
    }

    @AfterAll
    void stop() throws Exception {
      if (server != null) {
        server.kill();
      }
      if (database != null) {
        database.stop();
      }
    }

    @BeforeEach
    void arrive(Browser first) throws SQLException {
      browser = first;
      manager = new ShopUser("manager", first, site);
      clerk = new ShopUser("clerk", second, site);
      browser.untilEquals(0, meters::tabs);
      database.forgetSavedFilters();
    }

    @AfterEach
    void leave() {
      database.release();
      List<String> errors = clerk.takeConsoleErrors();
      second.startAfresh();
      assertThat(errors).isEmpty();
      assertThat(manager.takeConsoleErrors()).isEmpty();
    }

    @Test
    void aStrangerGetsNoPageNoDownloadAndNoSocket() {
      for (String link : List.of("reports/orders", "reports/orders/own.csv")) {
        HttpResponse<String> answer = ShopUser.send(HttpRequest.newBuilder(site.resolve(link)));
        assertThat(answer.headers().firstValue("Location").orElseThrow()).contains("/shop/login");
        assertThat(answer.body()).isEmpty();
      }
      URI socket = URI.create(site.toString().replace("http", "ws") + "reports/_pagestore/socket");
      var opening =
          HttpClient.newHttpClient()
              .newWebSocketBuilder()
              .buildAsync(socket, new WebSocket.Listener() {});

      Throwable refusal = assertThrows(CompletionException.class, opening::join).getCause();
      assertThat(((WebSocketHandshakeException) refusal).getResponse().statusCode()).isEqualTo(302);
    }

    @Test
    void twoUsersWorkAtOnceThroughOneCacheAndEachSeesTheirOwnRows() {
      manager.open("reports/orders?region=South");
      clerk.open("reports/orders?region=South");
      assertThat(manager.orders()).containsExactly("manager South Skis 3", "manager South Tents 8");
      assertThat(clerk.orders()).containsExactly("clerk South Ropes 2", "clerk South Maps 5");

      second.filter("least").enter("4");
      browser.filter("least").enter("4");
      assertThat(manager.orders()).containsExactly("manager South Tents 8");
      assertThat(clerk.orders()).containsExactly("clerk South Maps 5");

      // A download has stores of its own, so only the shared cache can answer these.
      database.hold();
      browser.chart("own").click("Download Your orders as CSV");
      assertThat(browser.takeDownload("own.csv")).endsWith("\r\nmanager,South,Tents,8\r\n");
      assertThat(clerk.get("reports/orders/own.csv?region=South&least=4").body())
          .endsWith("\r\nclerk,South,Maps,5\r\n");
      assertThat(database.reads()).isEmpty();
    }

    @Test
    void twoUsersLoadsThatWaitOnOneCachedStageGoOnEachAsItsOwnUser() {
      database.hold();
      manager.signInAt("reports/orders?region=West");
      clerk.signInAt("reports/orders?region=West");
      browser.untilEquals(List.of("West depot"), database::reads);
      assertThat(second.chart("own").status()).isEqualTo("loading");

      database.release();
      browser.settle();
      second.settle();

      assertThat(manager.orders()).containsExactly("manager West Skis 3", "manager West Tents 8");
      assertThat(clerk.orders()).containsExactly("clerk West Ropes 2", "clerk West Maps 5");
      assertThat(browser.chart("sellers").status()).isEqualTo("ready");
      assertThat(second.chart("sellers").status()).isEqualTo("failed");
      assertThat(database.reads().stream().filter("West depot"::equals).count()).isEqualTo(1);
    }

    @Test
    void preAuthorizeOnARepositoryFailsOneCardAndTheMetersSaySo() {
      String[] denied = {
        "name:sellers", "outcome:failure", "exception:AuthorizationDeniedException"
      };
      String[] allowed = {"name:sellers", "kind:chart", "outcome:success"};
      int failures = meters.runs(denied);
      int successes = meters.runs(allowed);
      double seconds = meters.seconds(allowed);
      int failedCards = meters.failures("sellers");

      manager.open("reports/orders");
      clerk.open("reports/orders");

      assertThat(browser.chart("sellers").rows()).containsExactly("clerk 7", "manager 11");
      assertThat(second.chart("sellers").rows()).isEmpty();
      assertThat(second.chart("sellers").status()).isEqualTo("failed");
      assertThat(second.chart("own").status()).isEqualTo("ready");
      assertThat(meters.runs(denied)).isEqualTo(failures + 1);
      assertThat(meters.runs(allowed)).isEqualTo(successes + 1);
      assertThat(meters.seconds(allowed)).isGreaterThan(seconds);
      assertThat(meters.failures("sellers")).isEqualTo(failedCards + 1);
      assertThat(meters.tabs()).isEqualTo(2);
      assertThat(second.chart("sellers").message()).contains("You are not allowed");
      assertThat(clerk.get("reports/orders/sellers.csv").statusCode()).isEqualTo(403);
      assertThat(server.log()).doesNotContain("AuthorizationDeniedException");
    }

    @Test
    void aPageThatARuleOrAGuardClosesIsNeitherInTheMenuNorWithinReach() {
      manager.open("reports/");
      clerk.open("reports/");
      assertThat(manager.menu()).containsExactly("Orders", "Stock", "Pay", "Audit").inOrder();
      assertThat(clerk.menu()).containsExactly("Orders", "Stock").inOrder();

      browser.click("Pay");
      assertThat(browser.chart("bonuses").rows()).containsExactly("Spring bonus 500");
      browser.click("Audit");
      assertThat(browser.chart("findings").rows()).containsExactly("Missing receipts 2");

      for (String link : List.of("pay", "pay/bonuses.csv", "audit/findings.csv")) {
        assertThat(manager.get("reports/" + link).statusCode()).isEqualTo(200);
        assertThat(clerk.get("reports/" + link).statusCode()).isEqualTo(403);
      }
      for (ShopUser user : List.of(manager, clerk)) {
        var proxied = user.request("reports/pay/bonuses.csv").header("X-Forwarded-Prefix", "/apps");
        assertThat(ShopUser.send(proxied).statusCode()).isEqualTo(user.equals(clerk) ? 403 : 200);
      }
      // Back and Forward go over the socket, where no filter sees them.
      for (String page : List.of("pay", "audit")) {
        second.run("history.pushState(null, '', arguments[0]); history.pushState(null, '')", page);
        second.back();
        assertThat(second.text("#notices")).contains("page");
        assertThat(second.address().getPath()).isEqualTo("/shop/reports/orders");
      }
    }

    @Test
    void loggingOutTakesACsrfTokenClosesThatUsersTabsAloneAndKeepsTheirFilters() {
      manager.open("reports/orders?least=4");
      clerk.open("reports/orders");
      var withoutToken = manager.request("logout").POST(HttpRequest.BodyPublishers.noBody());
      assertThat(ShopUser.send(withoutToken).statusCode()).isEqualTo(403);

      manager.logOut();

      browser.untilEquals("You have been signed out.", manager::warning);
      assertThat(meters.tabs()).isEqualTo(1);
      second.filter("least").enter("5");
      assertThat(clerk.orders()).containsExactly("clerk North Maps 5");

      manager.open("reports/orders");
      assertThat(manager.orders()).containsExactly("manager North Tents 8");
    }

    @Test
    void afterADevToolsRestartATabComesBackWithTheSameView() throws Exception {
      manager.open("reports/orders");
      browser.filter("region").choose("East");
      browser.filter("least").enter("4");
      URI address = browser.address();
      browser.run("window.neverReloaded = true");
      database.forgetSavedFilters();

      SpringBuild.edit(
          build.project().classes().resolve("application.properties"),
          Map.of("First edition", "Second edition"));
      browser.untilEquals("Second edition", () -> browser.text("#note"));
      browser.settle();

      assertThat(browser.run("return window.neverReloaded")).isEqualTo(true);
      assertThat(browser.address()).isEqualTo(address);
      assertThat(manager.orders()).containsExactly("manager East Tents 8");
      browser.filter("least").enter("1");
      assertThat(manager.orders()).hasSize(2);
      assertThat(server.log()).doesNotContain("memory leak");
      manager.forgiveReconnecting();
    }
  }
}

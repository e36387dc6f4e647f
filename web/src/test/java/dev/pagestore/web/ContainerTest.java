package dev.pagestore.web;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.net.URI;
import java.net.http.HttpResponse;
import java.net.http.WebSocketHandshakeException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All that a container has a hand in. The build runs it on Jetty, Tomcat 10.1 and Tomcat 11. */
@Tag("container")
class ContainerTest {
  private static final String PRODUCT = "data.sales.rows.0.0";

  @RegisterExtension final Log log = new Log();
  @TempDir Path folder;
  private final Semaphore closedStores = new Semaphore(0);
  private DashboardServlet servlet;
  private Container container;
  private URI base;

  private DashboardServlet.Builder shop() {
    return shop(product -> product == null ? "All" : product);
  }

  private DashboardServlet.Builder shop(Function<String, String> answer) {
    return DashboardServlet.of(
        options -> {
          ShopPageStore store = new ShopPageStore(new ShopPage(answer), options);
          store.onClose(closedStores::release);
          return store;
        });
  }

  private void serve(DashboardServlet.Builder builder) throws Exception {
    servlet = builder.build();
    container = Container.start(servlet, "/reports/*", folder);
    base = container.root().resolve("reports/");
  }

  @AfterEach
  void stop() throws Exception {
    container.close();
  }

  private void awaitClosedStore() throws InterruptedException {
    assertThat(closedStores.tryAcquire(60, SECONDS)).isTrue();
  }

  private int handshakeStatus(String... headers) {
    Throwable refusal =
        assertThrows(CompletionException.class, () -> Client.connect(base, headers)).getCause();
    return ((WebSocketHandshakeException) refusal).getResponse().statusCode();
  }

  @ParameterizedTest
  @CsvSource({"/reports/*, reports/", "/*, ./", "/, ./"})
  void pagesFilesAndTheSocketAreServedWhereverTheServletIsMapped(String mapping, String path)
      throws Exception {
    container = Container.start(shop().build(), mapping, folder);
    base = container.root().resolve(path);

    HttpResponse<String> page = Client.get(base + "sales/shop");
    assertThat(page.statusCode()).isEqualTo(200);
    assertThat(page.body()).contains("\"../_pagestore/assets/");
    assertThat(Client.get(base.toString()).body()).contains("\"./_pagestore/assets/");
    assertThat(Client.get(base + "_pagestore/assets/echarts.js").body()).contains("Apache");
    assertThat(Client.get(base + "sales/shop/sales.csv?product=100%25").body())
        .isEqualTo("product,units\r\n100%,42\r\n");
    try (Client tab = Client.connect(base).open("sales/shop?product=Skis")) {
      assertThat(tab.at(PRODUCT)).isEqualTo("Skis");
      assertThat(tab.set("product", "Böots 👢").at(PRODUCT)).isEqualTo("Böots 👢");
    }
  }

  @Test
  void theBaseWithoutItsSlashLeadsToTheBase() throws Exception {
    serve(shop());
    URI bare = container.root().resolve("reports?product=Skis");
    String location = Client.get(bare.toString()).headers().firstValue("Location").orElseThrow();
    assertThat(bare.resolve(location)).isEqualTo(URI.create(base + "?product=Skis"));
  }

  @Test
  void theApplicationsFiltersGuardPagesDownloadsAndTheSocket() throws Exception {
    serve(shop());
    assertThat(Client.get(base + "sales/shop", "User", "nobody").statusCode()).isEqualTo(403);
    assertThat(Client.get(base + "sales/shop/sales.csv", "User", "nobody").statusCode())
        .isEqualTo(403);
    assertThat(handshakeStatus("User", "nobody")).isEqualTo(403);
  }

  @Test
  void loadersRunAsTheVisitorWhoAsked() throws Exception {
    serve(shop(product -> Login.USER.get() + " " + product).carryContext(Login::capture));
    try (Client ada = Client.connect(base, "User", "ada").open("");
        Client bob = Client.connect(base, "User", "bob").open("")) {
      assertThat(ada.set("product", "x").at(PRODUCT)).isEqualTo("ada x");
      assertThat(bob.set("product", "x").at(PRODUCT)).isEqualTo("bob x");
    }
    assertThat(Client.get(base + "sales/shop/sales.csv?product=y", "User", "cy").body())
        .contains("cy y");
  }

  @Test
  void aFactoryIsToldWhoVisits() throws Exception {
    serve(
        DashboardServlet.of(
                (options, visitor) ->
                    new ShopPageStore(
                        new ShopPage(
                            product ->
                                visitor
                                    + " "
                                    + visitor.hasRole("ada")
                                    + " "
                                    + visitor.hasRole("bob")),
                        options))
            .roles("ada", "bob"));
    try (Client tab = Client.connectAs(base, "de-CH", "Europe/Zurich", "User", "ada").open("")) {
      assertThat(tab.at(PRODUCT)).isEqualTo("Visitor[ada, de-CH, Europe/Zurich] true false");
    }
  }

  @Test
  void onlyTheServersOwnOriginAndAllowedOnesMayConnect() throws Exception {
    serve(shop().allowOrigin("https://Reports.example:443/"));
    for (String origin : List.of("http://" + base.getAuthority(), "https://reports.example")) {
      try (Client tab = Client.connect(base, "Origin", origin).open("")) {
        assertThat(tab.at(PRODUCT)).isEqualTo("All");
      }
    }
    for (String origin :
        List.of("https://other.example", "http://reports.example", "http://127.0.0.1:1", "null")) {
      assertThat(handshakeStatus("Origin", origin)).isEqualTo(403);
    }
    assertThat(log.entries.get(0)).contains("allowOrigin");
  }

  /** The container sees its own address as the Host, and the browser names the public one. */
  @ParameterizedTest
  @ValueSource(strings = {"https://reports.example", "http://127.0.0.1:8443"})
  void behindAProxyThatRewritesTheHostOrItsPortAnAllowedOriginWorks(String origin)
      throws Exception {
    serve(shop().allowOrigin(origin));
    try (Client tab = Client.connect(base, "Origin", origin).open("")) {
      assertThat(tab.set("product", "x").at(PRODUCT)).isEqualTo("x");
      assertThat(tab.at("link")).isEqualTo("sales/shop?product=x");
    }
  }

  @Test
  void theEndOfASessionClosesItsTabsAlone() throws Exception {
    serve(shop());
    String cookie =
        Client.get(base + "login")
            .headers()
            .firstValue("Set-Cookie")
            .orElseThrow()
            .split(";", 2)[0];
    try (Client first = Client.connect(base, "Cookie", cookie).open("");
        Client second = Client.connect(base, "Cookie", cookie).open("");
        Client other = Client.connect(base).open("")) {
      Client.get(base + "logout", "Cookie", cookie);
      assertThat(first.farewell()).isEqualTo("4001 You have been signed out.");
      assertThat(second.farewell()).startsWith("4001");
      assertThat(other.set("product", "x").at(PRODUCT)).isEqualTo("x");
    }
  }

  @Test
  void oneUsersTabsCanBeClosed() throws Exception {
    serve(shop());
    try (Client ada = Client.connect(base, "User", "ada").open("");
        Client bob = Client.connect(base, "User", "bob").open("")) {
      assertThat(servlet.openTabs()).isEqualTo(2);
      servlet.closeTabs(visitor -> visitor.principal().orElseThrow().getName().equals("ada"));
      assertThat(servlet.openTabs()).isEqualTo(1);
      assertThat(ada.farewell()).startsWith("4001");
      awaitClosedStore();
      assertThat(bob.set("product", "x").at(PRODUCT)).isEqualTo("x");
    }
  }

  @Test
  void tabsBeyondTheLimitsAreToldWhyAndFreePlacesAreGivenAgain() throws Exception {
    serve(shop().maxTabs(2, 1));
    try (Client ada = Client.connect(base, "User", "ada").open("")) {
      assertThat(Client.connect(base, "User", "ada").farewell()).startsWith("4002 You have");
      try (Client stranger = Client.connect(base).open("")) {
        assertThat(Client.connect(base).farewell())
            .startsWith("4002 The server is at its limit of 2");
        servlet.closeTabs(visitor -> visitor.principal().isPresent());
        assertThat(ada.farewell()).startsWith("4001");
        assertThat(Client.connect(base, "User", "ada").open("").at(PRODUCT))
            .isEqualTo(stranger.at(PRODUCT));
      }
    }
  }

  @Test
  void aTabThatGoesAwayHasItsStoresClosed() throws Exception {
    serve(shop());
    Client.connect(base).open("").close();
    awaitClosedStore();
  }

  @Test
  void aTabThatAnswersNoPingsIsDroppedAndOneThatDoesIsKept() throws Exception {
    serve(shop().heartbeat(Duration.ofSeconds(1)));
    try (Client alive = Client.connect(base).open("");
        Client silent = Client.connect(base).open("")) {
      silent.stopReading();
      awaitClosedStore();
      assertThat(alive.set("product", "x").at(PRODUCT)).isEqualTo("x");
    }
  }

  @Test
  void aSlowTabSkipsUpdatesAndEndsWithTheLatest() throws Exception {
    Semaphore loaded = new Semaphore(0);
    serve(
        shop(
            product -> {
              loaded.release();
              return product + " ".repeat(1_000_000);
            }));
    try (Client tab = Client.connect(base).open("")) {
      loaded.acquire();
      tab.stopReading();
      for (int i = 0; i < 100; i++) {
        tab.post("set", "key", "product", "texts", List.of("p" + i));
        assertThat(loaded.tryAcquire(60, SECONDS)).isTrue();
      }
      tab.resumeReading();
      tab.until(() -> tab.text(PRODUCT).startsWith("p99 "));
      assertThat(tab.news().lines().filter(message -> message.contains("\"data\"")).count())
          .isLessThan(30);
    }
  }

  @Test
  void messagesThatAreTooBigTooManyOrUnreadableAreRefusedInWords() throws Exception {
    serve(shop());
    Client big = Client.connect(base).open("");
    big.postText("x".repeat(512 * 1024 + 1));
    assertThat(big.farewell())
        .isEqualTo("1009 That is too much text. The limit is 512 KiB at a time.");

    Client hasty = Client.connect(base).open("");
    while (!hasty.isClosed()) {
      hasty.post("ping");
    }
    assertThat(hasty.farewell()).isEqualTo("4003 Too many changes. The limit is 50 a second.");

    for (String text :
        List.of(
            "",
            "[]",
            "{\"do\":\"explode\"}",
            "{\"do\":\"set\",\"key\":\"product\",\"texts\":[1]}")) {
      Client odd = Client.connect(base).open("");
      odd.postText(text);
      assertThat(odd.farewell()).startsWith("4004");
    }
    assertThat(log.entries).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"950, true", "20000, false"})
  void everyLinkThatIsMadeOpens(int length, boolean hasCsvLink) throws Exception {
    serve(shop());
    String text =
        new Random(1)
            .ints(length, 0x4E00, 0x9FFF)
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
    try (Client tab = Client.connect(base).open("").set("product", text)) {
      String link = tab.text("link");
      assertThat(Client.get(base + link).statusCode()).isEqualTo(200);
      assertThat(Client.connect(base).open(link).at(PRODUCT)).isEqualTo(text);

      assertThat(tab.at("csvQuery") != null).isEqualTo(hasCsvLink);
      String csv =
          hasCsvLink
              ? Client.get(base + "sales/shop/sales.csv" + tab.text("csvQuery")).body()
              : tab.tell("csv", "key", "sales").text("csv.text");
      assertThat(csv).isEqualTo("product,units\r\n" + text + ",42\r\n");
    }
  }

  @Test
  void textThatWasCutInsideAnEmojiDoesNotCostTheSocket() throws Exception {
    serve(shop(product -> "a👢".substring(0, 2)));
    assertThat(Client.connect(base).open("").at(PRODUCT)).isEqualTo("a\uFFFD");
  }

  @Test
  void stoppingTheServletSendsTabsToLookForAnotherServer() throws Exception {
    serve(shop());
    try (Client tab = Client.connect(base).open("")) {
      servlet.destroy();
      assertThat(tab.farewell()).startsWith("1001");
      awaitClosedStore();
    }
  }
}

package dev.pagestore.web;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DashboardServerTest {
  @RegisterExtension final Log log = new Log();
  @AutoClose private DashboardServer server;

  private static DashboardServer.Builder shop() {
    return DashboardServer.of(options -> new ShopPageStore(new ShopPage(), options)).port(0);
  }

  /** The JDK's client will not send another Host, or a path that is not tidy. */
  private String statusLine(String path, String host) throws IOException {
    try (Socket socket = new Socket(server.uri().getHost(), server.uri().getPort())) {
      socket
          .getOutputStream()
          .write(("GET " + path + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8)
          .lines()
          .findFirst()
          .orElseThrow();
    }
  }

  @ParameterizedTest
  @CsvSource({"/, /", "reports/, /reports/", "/my bücher/x, /my%20b%C3%BCcher/x/"})
  void itListensOnLoopbackBelowItsBasePath(String basePath, String path) throws Exception {
    server = shop().basePath(basePath).start();
    assertThat(server.uri().toString())
        .isEqualTo("http://127.0.0.1:" + server.uri().getPort() + path);
    assertThat(Client.get(server.uri() + "sales/shop").statusCode()).isEqualTo(200);
    assertThat(Client.connect(server.uri()).open("").at("data.sales.total")).isEqualTo(1);
  }

  @Test
  void onLoopbackItAnswersOnlyToNamesThatItKnows() throws Exception {
    server = shop().allowOrigin("https://reports.example").start();
    assertThat(statusLine("/", "localhost:9")).contains("200");
    assertThat(statusLine("/", "reports.example")).contains("200");
    assertThat(statusLine("/", "other.example")).contains("403");
  }

  @Test
  void filesAreCompressedAndNotSentTwice() throws Exception {
    server = shop().start();
    String file = server.uri() + "_pagestore/assets/custom/gauge.js";
    HttpResponse<String> first = Client.get(file, "Accept-Encoding", "br, gzip");
    assertThat(first.headers().firstValue("Content-Encoding")).hasValue("gzip");
    assertThat(Client.get(file, "Accept-Encoding", "gzip;q=0").body()).contains("export default");
    assertThat(
            Client.get(file, "If-None-Match", first.headers().firstValue("ETag").orElseThrow())
                .statusCode())
        .isEqualTo(304);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "index.html",
        "gone.js",
        "custom/%2e%2e/widgets/gauge.js",
        "custom//gauge.js",
        "custom/",
        "custom/js"
      })
  void onlyFilesThatAreMeantToBeServedAre(String name) throws Exception {
    server = shop().start();
    assertThat(statusLine("/_pagestore/assets/" + name, "localhost")).containsMatch("40[04]");
  }

  @Test
  void aDownloadIsAnAttachmentAndAPlainLongLinkOpens() throws Exception {
    server = shop().start();
    String text = "語".repeat(5_000);
    HttpResponse<String> csv =
        Client.get(server.uri() + "sales/shop/sales.csv?product=" + URLEncoder.encode(text, UTF_8));
    assertThat(csv.body()).contains(text);
    assertThat(csv.headers().firstValue("Content-Disposition"))
        .hasValue("attachment; filename=\"sales.csv\"; filename*=UTF-8''sales.csv");
  }

  @RepeatedTest(5)
  void closingSaysGoodbyeToEveryTab() {
    server = shop().start();
    try (Client tab = Client.connect(server.uri()).open("")) {
      server.close();
      assertThat(tab.farewell()).startsWith("1001");
      assertThat(server.servlet().openTabs()).isEqualTo(0);
    }
  }

  @Test
  void aSlowLoadIsAnnouncedAndItsDataFollows() {
    CompletableFuture<String> answer = new CompletableFuture<>();
    server =
        DashboardServer.of(
                options -> new ShopPageStore(new ShopPage(product -> answer.join()), options))
            .port(0)
            .start();
    Client tab = Client.connect(server.uri()).tell("open", "link", "");
    assertThat(tab.at("charts.sales.status")).isEqualTo("LOADING");
    answer.complete("Skis");
    assertThat(tab.settled().at("data.sales.rows.0.0")).isEqualTo("Skis");
  }

  @Test
  void aFactoryThatDropsTheOptionsIsToldSoInTheLog() {
    ShopPageStore forEveryone = new ShopPageStore(new ShopPage());
    server = DashboardServer.of(options -> forEveryone).port(0).start();
    Client tab = Client.connect(server.uri()).open("");
    assertThat(tab.at("page")).isNull();
    assertThat(log.referredToBy(tab.text("notices.0")).get(0))
        .contains("options -> new ShopPageStore(page, options)");
  }

  @Test
  void aFactoryThatThrowsShowsOnlyAReference() throws Exception {
    server =
        DashboardServer.of(
                (options, visitor) ->
                    new ShopPageStore(visitor.hasRole("admin") ? new ShopPage() : null, options))
            .port(0)
            .start();
    HttpResponse<String> page = Client.get(server.uri().toString());
    assertThat(page.statusCode()).isEqualTo(500);
    assertThat(log.referredToBy(page.body()).get(0))
        .contains("Name it in the builder's roles(...)");

    Client tab = Client.connect(server.uri());
    tab.post("open", "link", "");
    assertThat(tab.farewell()).startsWith("4005 Something went wrong.");
  }

  @Test
  void aPortInUseIsNamed() {
    server = shop().start();
    int port = server.uri().getPort();
    assertThat(assertThrows(UncheckedIOException.class, () -> shop().port(port).start()))
        .hasMessageThat()
        .startsWith("Cannot listen on 127.0.0.1, port " + port);
  }

  @Test
  void badSettingsAreRefusedAtOnce() {
    assertThrows(IllegalArgumentException.class, () -> shop().accent("red;"));
    assertThrows(IllegalArgumentException.class, () -> shop().allowOrigin("example.com"));
    assertThrows(
        IllegalArgumentException.class, () -> shop().allowOrigin("https://example.com/reports"));
    assertThrows(IllegalArgumentException.class, () -> shop().basePath("/a/../b"));
    assertThrows(IllegalArgumentException.class, () -> shop().basePath("/a/*"));
    assertThrows(IllegalArgumentException.class, () -> shop().port(65_536));
    assertThrows(IllegalArgumentException.class, () -> shop().maxTabs(0, 1));
    assertThrows(IllegalArgumentException.class, () -> shop().heartbeat(Duration.ZERO));
  }
}

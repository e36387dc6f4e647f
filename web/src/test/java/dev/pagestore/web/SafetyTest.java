package dev.pagestore.web;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pagestore.RequestCache;
import dev.pagestore.StoreOptions;
import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.ValidatorFor;
import dev.pagestore.web.widgets.Button;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What stays apart, what stays on the server, and what stays text. */
@Tag("container")
@SuppressWarnings("UnicodeInCode") // A chart's key is the name of its file.
class SafetyTest {
  @Page(key = "desk", title = "Desk", loadOnChange = true)
  static class Desk {
    record Filters(@Filter(label = "Word") String word, @Filter(label = "Shelf") String shelf) {}

    record Charts(@Chart(title = "Echo") String echo, @Chart(title = "Size") Integer größe) {}

    private final AtomicInteger queries = new AtomicInteger();

    private static void failIn(String place, String word) throws IOException {
      if (place.equals(word)) {
        throw new IOException("The password is hunter2.");
      }
    }

    @OptionsFor("shelf")
    List<String> shelves(String word) throws IOException {
      failIn("options", word);
      return List.of("top");
    }

    @ValidatorFor("word")
    boolean check(String word) {
      if ("validator".equals(word)) {
        throw new IllegalStateException("The password is hunter2.");
      }
      return true;
    }

    @LoadData("echo")
    String echo(String word, String shelf) throws IOException {
      failIn("loader", word);
      if ("denied".equals(word)) {
        throw new UncheckedIOException(new AccessDeniedException("hunter2"));
      }
      return String.valueOf(word);
    }

    @LoadData("größe")
    Integer size(RequestCache cache) {
      return cache.get("size", queries::incrementAndGet);
    }

    @Action
    @Button(label = "File")
    void file(SafetyTest_DeskStore store) throws IOException {
      failIn("action", store.getWordFilter());
    }
  }

  private static final String ECHO = "data.echo.rows.0.0";
  private static final String SIZE = "data.größe.rows.0.0";

  @RegisterExtension final Log log = new Log();
  @TempDir Path folder;
  @AutoClose private Container server;

  private void serve(UnaryOperator<StoreOptions> own) throws Exception {
    Desk desk = new Desk();
    server =
        Container.start(
            DashboardServlet.of(options -> new SafetyTest_DeskStore(desk, own.apply(options)))
                .title("<script>\"$1 {{base}}")
                .accent("#0A7")
                .refusals(AccessDeniedException.class::isInstance),
            folder);
  }

  private HttpResponse<String> get(String path) throws Exception {
    return Client.get(server.uri() + path);
  }

  @Test
  void tenTabsOfOneBrowserEachHaveTheirOwnStoreAndCache() throws Exception {
    serve(options -> options);
    String cookie = get("login").headers().firstValue("Set-Cookie").orElseThrow().split(";", 2)[0];
    List<Client> tabs =
        IntStream.range(0, 10)
            .mapToObj(i -> Client.connect(server.uri(), "Cookie", cookie).open(""))
            .toList();
    for (int i = 0; i < tabs.size(); i++) {
      tabs.get(i).set("word", "w" + i);
    }
    for (int i = 0; i < tabs.size(); i++) {
      try (Client tab = tabs.get(i).tell("ping")) {
        assertThat(tab.at(ECHO)).isEqualTo("w" + i);
        assertThat(tab.at(SIZE)).isEqualTo(i + 1);
      }
    }
  }

  @Test
  void aCacheThatTheApplicationSharesServesEveryTabAndDownload() throws Exception {
    RequestCache shared = RequestCache.bounded(10);
    serve(options -> options.toBuilder().requestCache(shared).build());
    try (Client ada = Client.connect(server.uri(), "User", "ada").open("");
        Client bob = Client.connect(server.uri(), "User", "bob").open("")) {
      assertThat(List.of(ada.at(SIZE), bob.at(SIZE))).containsExactly(1, 1);
    }
    assertThat(get("desk/gr%C3%B6%C3%9Fe.csv").body()).endsWith("\r\n1\r\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"loader", "options", "validator", "action"})
  void whateverAPageThrowsIsInTheLogAndNotInTheBrowser(String place) throws Exception {
    serve(options -> options);
    try (Client tab = Client.connect(server.uri()).open("").set("word", place)) {
      String news = tab.tell("action", "name", "file").settled().news();
      assertThat(news).doesNotContainMatch("hunter2|Exception");
      assertThat(log.entries.get(0)).contains("hunter2");
      if (place.equals("validator")) {
        assertThat(tab.at("filters.word.error")).isEqualTo("Word could not be checked.");
      } else {
        assertThat(log.referredToBy(news).get(0)).contains("hunter2");
      }
      assertThat(tab.set("word", "well").at(ECHO)).isEqualTo("well");
    }
    HttpResponse<String> csv = get("desk/echo.csv?word=" + place);
    assertThat(csv.statusCode() == 200).isEqualTo(place.equals("action"));
    assertThat(csv.body()).doesNotContainMatch("hunter2|Exception");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "nowhere", "desk/echo.csv", "desk/no.csv", "_pagestore/assets/app.js"})
  void everyAnswerHasAStrictPolicyAndStartsNoSession(String path) throws Exception {
    serve(options -> options);
    var headers = get(path).headers();
    String policy = headers.firstValue("Content-Security-Policy").orElseThrow();

    assertThat(policy).startsWith("default-src 'none'; script-src 'self';");
    assertThat(policy).doesNotContainMatch("unsafe|\\*");
    assertThat(headers.firstValue("X-Content-Type-Options")).hasValue("nosniff");
    assertThat(headers.firstValue("Set-Cookie")).isEmpty();
  }

  @Test
  void aRefusalIsSaidAsOneAndIsNoError() throws Exception {
    serve(options -> options);
    try (Client tab = Client.connect(server.uri()).open("desk?word=denied")) {
      assertThat(tab.at("charts.echo.error")).isEqualTo("You are not allowed to see or do this.");
    }
    HttpResponse<String> csv = get("desk/echo.csv?word=denied");
    assertThat(csv.statusCode()).isEqualTo(403);
    assertThat(csv.body()).doesNotContain("hunter2");
    assertThat(log.entries).isEmpty();
  }

  @Test
  void aTitleAndAVisitorsWordsStayText() throws Exception {
    serve(options -> options);
    assertThat(get("").body()).contains("&lt;script&gt;&quot;$1 {{base}}");
    assertThat(get("").body()).contains("#00aa77");
    assertThat(get("%3Cmarquee%3E").body()).doesNotContain("marquee");

    HttpResponse<String> refusal = get("desk/%3Cmarquee%3E.csv");
    assertThat(refusal.body()).contains("<marquee>");
    assertThat(refusal.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/plain");
    assertThat(get("desk/echo.csv?word=" + URLEncoder.encode("=1+1,\"", UTF_8)).body())
        .isEqualTo("echo\r\n\"'=1+1,\"\"\"\r\n");
  }

  @Test
  void aFilesNameIsItsChartsInAnyAlphabet() throws Exception {
    serve(options -> options);
    assertThat(get("desk/gr%C3%B6%C3%9Fe.csv").headers().firstValue("Content-Disposition"))
        .hasValue("attachment; filename=\"gr__e.csv\"; filename*=UTF-8''gr%C3%B6%C3%9Fe.csv");
  }
}

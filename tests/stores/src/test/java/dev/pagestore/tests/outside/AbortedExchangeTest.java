package dev.pagestore.tests.outside;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.StoreOptions;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.LoadSource;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A loader returns {@code sendAsync}, to a server of the test's own that never answers. */
class AbortedExchangeTest {
  @Page(title = "Chained")
  static class Chained {
    record Filters(@Filter(label = "Shop") String shop) {}

    record Charts(@Chart(title = "Length") Integer length) {}

    private final Supplier<CompletionStage<String>> fetch;

    Chained(Supplier<CompletionStage<String>> fetch) {
      this.fetch = fetch;
    }

    @OptionsFor("shop")
    CompletionStage<List<String>> shops() {
      return fetch.get().thenApply(List::of);
    }

    @LoadSource
    CompletionStage<String> report() {
      return fetch.get();
    }

    @LoadData("length")
    Integer length(String report) {
      return report.length();
    }
  }

  private static final int PATIENCE_MILLIS = 30_000;
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();

  private final StoreOptions.Builder options =
      StoreOptions.builder().executor(Runnable::run).onError(failure -> {});
  private ServerSocket server;
  private URI uri;

  @BeforeEach
  void listen() throws IOException, URISyntaxException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    server = new ServerSocket(0, 10, loopback);
    uri = new URI("http", null, loopback.getHostAddress(), server.getLocalPort(), "/", null, null);
    server.setSoTimeout(PATIENCE_MILLIS);
  }

  @AfterEach
  void stopListening() throws IOException {
    server.close();
  }

  private CompletableFuture<String> fetch() {
    return CLIENT
        .sendAsync(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString())
        .thenApply(HttpResponse::body);
  }

  /** The server's end of a connection, once the whole request has come. */
  private Socket nextRequest() throws IOException {
    Socket socket = server.accept();
    socket.setSoTimeout(PATIENCE_MILLIS);
    var request = new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII));
    assertThat(request.lines().takeWhile(line -> !line.isEmpty()).toList())
        .contains("GET / HTTP/1.1");
    return socket;
  }

  private static void assertHungUp(Socket socket) throws IOException {
    try (socket) {
      assertThat(socket.getInputStream().read()).isEqualTo(-1);
    } catch (SocketException reset) {
      // That is hanging up too. A connection left open gives a SocketTimeoutException.
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"loadChanged", "loadData", "clearData", "reset", "close"})
  void whateverEndsTheLoadClosesTheConnection(String call) throws IOException {
    var page =
        new RemotePage(
            (id, cache, load) -> id == 0 ? fetch() : CompletableFuture.completedFuture("done"));
    var store = new RemotePageStore(page, options.build());
    store.loadData();
    Socket socket = nextRequest();
    store.setIdFilter(1);
    switch (call) {
      case "loadChanged" -> store.loadChanged();
      case "loadData" -> store.loadData();
      case "clearData" -> store.clearData();
      case "reset" -> store.reset();
      default -> store.close();
    }
    assertHungUp(socket);
  }

  @Test
  void soDoesATimeOut() throws IOException {
    CompletableFuture<String> exchange = fetch();
    Socket socket = nextRequest();
    options.loadTimeout(Duration.ofMillis(100));
    CompletableFuture<Void> started = new CompletableFuture<>();
    var page =
        new RemotePage(
            (id, cache, load) -> {
              started.complete(null);
              return exchange;
            });
    try (var store = new RemotePageStore(page, options.build())) {
      // On a busy machine, a loader's time can be up before it has started.
      while (!started.isDone()) {
        var failure = assertThrows(CompletionException.class, store.loadData()::join);
        assertThat(failure).hasCauseThat().isInstanceOf(TimeoutException.class);
      }
      assertHungUp(socket);
    }
  }

  @Test
  void theExchangesOfOptionsAndSourcesAreAbortedToo() throws IOException {
    options.chartsWaitForAllOptions(false);
    var store = new AbortedExchangeTest_ChainedStore(new Chained(this::fetch), options.build());
    store.loadData();
    List<Socket> sockets = List.of(nextRequest(), nextRequest());
    store.close();

    for (Socket socket : sockets) {
      assertHungUp(socket);
    }
  }

  @Test
  void anExchangeInTheCacheGoesOnForWhoeverAsksNext() throws IOException {
    var page = new RemotePage((id, cache, load) -> cache.get("report", this::fetch));
    try (var store = new RemotePageStore(page, options.build())) {
      store.loadData();
      try (Socket socket = nextRequest()) {
        CompletableFuture<Void> second = store.loadData();
        String response = "HTTP/1.1 200 OK\r\nContent-Length: 2\r\nConnection: close\r\n\r\nok";
        socket.getOutputStream().write(response.getBytes(US_ASCII));
        second.orTimeout(PATIENCE_MILLIS, TimeUnit.MILLISECONDS).join();
      }
      assertThat(store.getAnswerChartData()).isEqualTo("ok");
    }
  }
}

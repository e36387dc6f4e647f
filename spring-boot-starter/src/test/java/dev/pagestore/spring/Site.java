package dev.pagestore.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;

import dev.pagestore.web.DashboardServlet;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.Base64;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** An application that runs in the test's JVM, on a free port. */
record Site(ConfigurableApplicationContext beans) implements AutoCloseable {
  /** Takes settings as {@code name=value}. */
  static Site start(Class<?> application, String... settings) {
    String[] arguments = Stream.of(settings).map(one -> "--" + one).toArray(String[]::new);
    return new Site(SpringApplication.run(application, arguments));
  }

  int openTabs() {
    return beans.getBean(DashboardServlet.class).openTabs();
  }

  /** A new browser, in which that user signs in with every request. */
  Client client(String user) {
    return new Client(user);
  }

  @Override
  public void close() {
    beans.close();
  }

  final class Client {
    private final CookieManager cookies = new CookieManager();
    private final HttpClient http =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).cookieHandler(cookies).build();
    private final String authorization;

    private Client(String user) {
      authorization =
          "Basic " + Base64.getEncoder().encodeToString((user + ":test").getBytes(UTF_8));
    }

    HttpResponse<String> get(String path) {
      return send(HttpRequest.newBuilder(uri("http", path)));
    }

    HttpResponse<String> post(String path) {
      return send(
          HttpRequest.newBuilder(uri("http", path)).POST(HttpRequest.BodyPublishers.noBody()));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
      request.header("Authorization", authorization);
      return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
    }

    String sessionId() {
      return cookies.getCookieStore().getCookies().get(0).getValue();
    }

    /** Opens a page and its socket, and returns the words with which the server will close that. */
    CompletableFuture<String> openTab() {
      get("/dashboard/home");
      int before = openTabs();
      CompletableFuture<String> closed = new CompletableFuture<>();
      WebSocket.Listener listener =
          new WebSocket.Listener() {
            @Override
            public CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
              // The container's own code when an authenticated session ends; its words vary.
              closed.complete(code == 1008 ? "You have been signed out." : reason);
              return null;
            }
          };
      http.newWebSocketBuilder()
          .header("Authorization", authorization)
          .buildAsync(uri("ws", "/dashboard/_pagestore/socket"), listener)
          .join();
      closed.orTimeout(1, MINUTES);
      // The server counts a tab only after it has answered the handshake.
      while (openTabs() == before && !closed.isDone()) {
        LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
      }
      return closed;
    }

    private URI uri(String scheme, String path) {
      String port = beans.getEnvironment().getProperty("local.server.port");
      return URI.create(scheme + "://127.0.0.1:" + port + path);
    }
  }
}

package dev.pagestore.web.example;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.RequestCache;
import dev.pagestore.web.Container;
import dev.pagestore.web.DashboardServer;
import dev.pagestore.web.DashboardServlet;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's ways to serve a page. */
class ExampleTest {
  private static List<String> lines(URI uri) throws IOException {
    try (InputStream in = uri.toURL().openStream()) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }

  @Test
  void oneStatementServesAPage() throws Exception {
    var server =
        DashboardServer.of(options -> new SalesPageStore(new SalesPage(), options))
            .title("Shop")
            .port(0)
            .start();
    try (server) {
      assertThat(lines(server.uri().resolve("sales/orders.csv?region=north&days=last-7-days")))
          .hasSize(8);
    }
  }

  @Test
  void theServletTakesRulesAndASharedCache(@TempDir Path folder) throws Exception {
    RequestCache shared = RequestCache.bounded(1_000);
    DashboardServlet servlet =
        DashboardServlet.of(
                (options, visitor) ->
                    new SalesPageStore(
                        new SalesPage(), options.toBuilder().requestCache(shared).build()))
            .roles("sales")
            .mayEnter((visitor, page) -> visitor.hasRole("sales"))
            .allowOrigin("https://reports.example.com")
            .build();
    Container container =
        Container.start(servlet, "/reports/*", (in, out, chain) -> chain.doFilter(in, out), folder);
    try (container) {
      URI csv = container.root().resolve("reports/sales/orders.csv");
      assertThat(assertThrows(IOException.class, () -> lines(csv)))
          .hasMessageThat()
          .contains("403");
    }
  }
}

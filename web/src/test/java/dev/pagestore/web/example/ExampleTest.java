package dev.pagestore.web.example;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pagestore.web.DashboardServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The manual's way to serve a page. */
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
}

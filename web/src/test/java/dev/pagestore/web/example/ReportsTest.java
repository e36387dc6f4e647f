package dev.pagestore.web.example;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.web.Container;
import jakarta.servlet.ServletContextEvent;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("container")
class ReportsTest {
  @ParameterizedTest
  @CsvSource({"sales, 200", "stock, 403"})
  void theManualsServletLetsOneRoleIn(String role, int status, @TempDir Path folder)
      throws Exception {
    try (Container container =
        Container.start(
            (classes, context) ->
                new Reports().contextInitialized(new ServletContextEvent(context)),
            folder)) {
      HttpRequest request =
          HttpRequest.newBuilder(container.uri().resolve("sales/orders.csv"))
              .header("User", role)
              .build();
      assertThat(HttpClient.newHttpClient().send(request, BodyHandlers.discarding()).statusCode())
          .isEqualTo(status);
    }
  }
}

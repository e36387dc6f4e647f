package dev.pagestore.sample;

import dev.pagestore.sample.data.Strike;
import dev.pagestore.sample.data.StrikeRepository;
import dev.pagestore.sample.pages.Dashboard;
import dev.pagestore.web.DashboardServer;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.SQLException;
import java.util.List;

/** The sample's pages on a free port of loopback. */
final class Served implements AutoCloseable {
  private static final HttpClient HTTP = HttpClient.newHttpClient();

  private final StrikeRepository repository;
  private final DashboardServer server;

  Served(List<Strike> strikes) {
    try {
      repository = new StrikeRepository(strikes);
    } catch (SQLException failure) {
      throw new IllegalStateException(failure);
    }
    server = Dashboard.server(repository).port(0).start();
  }

  URI uri(String link) {
    return server.uri().resolve(link);
  }

  HttpResponse<String> get(String link) throws IOException, InterruptedException {
    return HTTP.send(
        HttpRequest.newBuilder(uri(link)).build(), HttpResponse.BodyHandlers.ofString());
  }

  @Override
  public void close() throws SQLException {
    server.close();
    repository.close();
  }
}

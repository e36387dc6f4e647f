package shop;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;

public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    try (var store = new ExamplePageStore()) {
      System.out.println(store.getExampleSelectFilter());
      store.setExampleSelectFilter("exampleOption2");
      store.loadData().join();
      System.out.println(store.getExampleChart1ChartData());
    }

    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", Main::answer);
    server.start();
    URI address = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    try (var store = new SalesPageStore(new SalesPage(address))) {
      show(store);
      store.setGroupByFilter(SalesPage.GroupBy.MONTH);
      show(store);
      store.setDataSourceFilter("retail");
      show(store);
    } finally {
      server.stop(0);
    }
  }

  private static void show(SalesPageStore store) {
    store.loadData().join();
    System.out.println(store.getTimeseriesChartData() + " " + store.getPieChartChartData());
  }

  private static void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    System.out.println("GET " + path);
    String json =
        path.equals("/web")
            ? "[[\"01\", \"north\", 1], [\"01\", \"south\", 2], [\"02\", \"north\", 4]]"
            : "[[\"03\", \"east\", 8]]";
    try (exchange) {
      exchange.sendResponseHeaders(200, 0);
      exchange.getResponseBody().write(json.getBytes(StandardCharsets.UTF_8));
    }
  }
}

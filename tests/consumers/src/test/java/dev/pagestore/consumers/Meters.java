package dev.pagestore.consumers;

import static com.google.common.truth.Truth.assertWithMessage;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What one instance's Actuator says. */
record Meters(URI site) {
  int tabs() {
    return (int) read("pagestore.tabs", "VALUE");
  }

  /** How often the orders page's loaders with these tags, each as {@code name:value}, have run. */
  int runs(String... tags) {
    return (int) read(loaders(tags), "COUNT");
  }

  int failures(String chart) {
    return (int) read("pagestore.chart.failures?tag=page:ordersPage&tag=chart:" + chart, "COUNT");
  }

  double seconds(String... tags) {
    return read(loaders(tags), "TOTAL_TIME");
  }

  private static String loaders(String... tags) {
    return "pagestore.loader?tag=page:ordersPage&tag=" + String.join("&tag=", tags);
  }

  private double read(String meter, String statistic) {
    HttpResponse<String> answer =
        ShopUser.send(HttpRequest.newBuilder(site.resolve("actuator/metrics/" + meter)));
    if (answer.statusCode() == 404) {
      return 0;
    }
    Matcher value =
        Pattern.compile("\"" + statistic + "\",\"value\":([-\\d.E]+)").matcher(answer.body());
    assertWithMessage("%s in %s", statistic, answer.body()).that(value.find()).isTrue();
    return Double.parseDouble(value.group(1));
  }
}

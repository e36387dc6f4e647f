package dev.pagestore.consumers;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.pagestore.browser.Browser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

/**
 * Somebody at a browser, and the application of src/it/spring at an address that ends in a slash.
 */
record ShopUser(String name, Browser browser, URI site) {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** Follows a link, is sent to the login form, and is sent back. It waits for no chart. */
  void signInAt(String link) {
    browser.driver().get(site.resolve(link).toString());
    browser.find("#username").sendKeys(name);
    browser.find("#password").sendKeys("test", Keys.ENTER);
    browser.until(() -> browser.has("#menu a"));
  }

  void open(String link) {
    signInAt(link);
    browser.settle();
  }

  /** In another tab, by Spring Security's form with its CSRF token. */
  void logOut() {
    String dashboard = browser.driver().getWindowHandle();
    browser.driver().switchTo().newWindow(WindowType.TAB);
    browser.driver().get(site.resolve("logout").toString());
    browser.find("button[type=submit]").click();
    browser.until(() -> browser.has("#username"));
    browser.driver().close();
    browser.driver().switchTo().window(dashboard);
  }

  /** Without the one for the icon that Spring Security's own pages lack. */
  List<String> takeConsoleErrors() {
    return browser.takeConsoleErrors().stream()
        .filter(error -> !error.contains("/favicon.ico"))
        .toList();
  }

  /** The browser logs each try at a server that is not there. */
  void forgiveReconnecting() {
    takeConsoleErrors().forEach(error -> assertThat(error).contains("/_pagestore/"));
  }

  List<String> orders() {
    return browser.chart("own").rows();
  }

  List<String> menu() {
    return browser.texts("#menu a");
  }

  String warning() {
    return browser.text("#warning p");
  }

  /** A request with the browser's cookies. */
  HttpRequest.Builder request(String link) {
    String cookies =
        browser.driver().manage().getCookies().stream()
            .map(cookie -> cookie.getName() + "=" + cookie.getValue())
            .collect(joining("; "));
    return HttpRequest.newBuilder(site.resolve(link)).header("Cookie", cookies);
  }

  HttpResponse<String> get(String link) {
    return send(request(link));
  }

  static HttpResponse<String> send(HttpRequest.Builder request) {
    try {
      return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    } catch (IOException | InterruptedException failure) {
      throw new IllegalStateException(failure);
    }
  }
}

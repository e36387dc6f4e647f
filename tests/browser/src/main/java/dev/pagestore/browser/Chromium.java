package dev.pagestore.browser;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.remote.CommandInfo;
import org.openqa.selenium.remote.HttpCommandExecutor;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.http.HttpClient;
import org.openqa.selenium.remote.http.HttpMethod;

/** The Chromium on PATH, running, and kept off the network. */
final class Chromium extends RemoteWebDriver {
  private static final String DEVTOOLS = "devtools";
  private static final String ABSENT =
      "Browser tests need chromium and chromedriver on PATH (Debian: chromium, chromium-driver).";

  private final ChromeDriverService service;

  /** The class ChromeDriver needs Selenium Manager, which the build leaves out. */
  private Chromium(ChromeDriverService service, Path downloads) {
    super(
        new HttpCommandExecutor(
            HttpClient.Factory.createDefault().createClient(service.getUrl()),
            Map.of(
                DEVTOOLS, new CommandInfo("/session/:sessionId/goog/cdp/execute", HttpMethod.POST)),
            service.getUrl()),
        options(downloads));
    this.service = service;
  }

  /** Skips the test if there is no browser, unless one is required. */
  static void assumeInstalled() {
    if (browser().isEmpty() || driver().isEmpty()) {
      if (Boolean.parseBoolean(System.getenv("PAGESTORE_REQUIRE_BROWSER"))) {
        fail(ABSENT + " PAGESTORE_REQUIRE_BROWSER is true.");
      }
      System.err.println("Skipped. " + ABSENT);
      abort(ABSENT);
    }
  }

  static Chromium start(Path downloads) throws IOException {
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(driver().orElseThrow()).build();
    service.start();
    try {
      return new Chromium(service, downloads);
    } catch (RuntimeException failure) {
      service.stop();
      throw failure;
    }
  }

  /** Sends a command of the DevTools protocol to the present tab. */
  void devTools(String command, Map<String, ?> parameters) {
    execute(DEVTOOLS, Map.of("cmd", command, "params", parameters));
  }

  void stop() {
    try {
      quit();
    } finally {
      service.stop();
    }
  }

  private static ChromeOptions options(Path downloads) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(browser().orElseThrow())
            .addArguments(
                "--headless",
                "--window-size=1366,1000",
                "--lang=en-US",
                "--force-prefers-reduced-motion",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // As root it will not start otherwise.
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
    return options;
  }

  private static Optional<File> browser() {
    return onPath("chromium").or(() -> onPath("chromium-browser"));
  }

  private static Optional<File> driver() {
    return onPath("chromedriver");
  }

  private static Optional<File> onPath(String name) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(Path.of(folder, name), Path.of(folder, name + ".exe")))
        .filter(Files::isExecutable)
        .map(Path::toFile)
        .findFirst();
  }
}

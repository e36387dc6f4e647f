package dev.pagestore.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A dashboard as a person sees it. It starts 1,366 pixels wide, light, in en-US and in UTC. */
public final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Path downloads;
  private final Chromium driver;

  /** Starts Chromium. A test gets the shared one from {@link InChromium} instead. */
  public Browser() throws IOException {
    downloads = Files.createTempDirectory("pagestore-downloads");
    driver = Chromium.start(downloads);
    driver.manage().timeouts().scriptTimeout(PATIENCE.multipliedBy(2));
    startAfresh();
  }

  /** For what this class does not do. */
  public RemoteWebDriver driver() {
    return driver;
  }

  /** Opens an address, and waits for its charts. */
  public void open(URI address) {
    driver.get(address.toString());
    settle();
  }

  /** Reloads the page, and waits for its charts. */
  public void reload() {
    driver.navigate().refresh();
    settle();
  }

  /** Goes to a blank page, so that a server can stop without errors in the console. */
  public void leave() {
    driver.get("about:blank");
  }

  /** Presses Back, and waits for the charts. */
  public void back() {
    driver.executeAsyncScript(
        "addEventListener('popstate', () => arguments[0](), {once: true}); history.back()");
    settle();
  }

  /** How many entries the tab's history has. */
  public long historyLength() {
    return (Long) requireNonNull(run("return history.length"));
  }

  /** The address bar. */
  public URI address() {
    return URI.create(requireNonNull(driver.getCurrentUrl()));
  }

  /** Waits until the server has answered everything and every card in view is drawn. */
  public void settle() {
    until(
        () -> has("main[aria-busy=false]:not(:has(.grid:not([hidden]) > [data-status=loading]))"));
  }

  /** Waits for a condition, and fails if it does not come. */
  public void until(BooleanSupplier condition) {
    if (!comes(condition)) {
      fail("Waited in vain. The page says:\n" + find("body").getText());
    }
  }

  /** Waits for a value, and fails with the last one if it does not come. */
  public <T> void untilEquals(T expected, Supplier<T> actual) {
    if (!comes(() -> expected.equals(actual.get()))) {
      assertEquals(expected, actual.get());
    }
  }

  private static boolean comes(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        return false;
      }
      LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
    }
    return true;
  }

  /** The first element that a CSS selector matches. */
  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Whether a CSS selector matches anything. */
  public boolean has(String selector) {
    return Boolean.TRUE.equals(
        run("return document.querySelector(arguments[0]) !== null", selector));
  }

  /** The texts of the visible matches, read in one step, with any run of spaces as a plain one. */
  public List<String> texts(String selector) {
    return strings(
        run(
            """
            return [...document.querySelectorAll(arguments[0])]
              .filter(e => e.checkVisibility())
              .map(e => e.innerText.replace(/\\s+/g, " ").trim())
            """,
            selector));
  }

  /** As {@link #texts}, joined by spaces. */
  public String text(String selector) {
    return String.join(" ", texts(selector));
  }

  /** Runs a script in the page. */
  public @Nullable Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** Clicks the visible button, link or label with that text or name, and waits for the charts. */
  public void click(String name) {
    named("body", name).click();
    settle();
  }

  WebElement named(String scope, String name) {
    Object found =
        run(
            """
            const [scope, name] = arguments;
            const root = document.querySelector("dialog[open]") ?? document.querySelector(scope);
            return [...root.querySelectorAll("button, a, label, [role=option], [role=gridcell]")]
              .find(e => e.checkVisibility() && (e.ariaLabel ?? e.textContent) === name)
            """,
            scope,
            name);
    if (found instanceof WebElement element) {
      return element;
    }
    throw new AssertionError("Nothing is called \"" + name + "\" in: " + text(scope));
  }

  /** The control of the filter with that key. */
  public FilterField filter(String key) {
    return new FilterField(this, "#filter-" + key);
  }

  /** The card of the chart with that key. */
  public ChartCard chart(String key) {
    return new ChartCard(this, "#chart-" + key);
  }

  /** Sets the size of the tab. */
  public void resize(int width, int height) {
    driver.devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Sets the system's theme. */
  public void preferDark(boolean dark) {
    Map<String, String> scheme =
        Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light");
    driver.devTools("Emulation.setEmulatedMedia", Map.of("features", List.of(scheme)));
  }

  /** Lets the page animate, which it otherwise does not. The theme goes back to the default. */
  public void allowMotion() {
    Map<String, String> motion = Map.of("name", "prefers-reduced-motion", "value", "no-preference");
    driver.devTools("Emulation.setEmulatedMedia", Map.of("features", List.of(motion)));
  }

  /** Sets the language and the time zone of the pages that are opened next. */
  public void visitFrom(String languageTag, String zone) {
    driver.devTools(
        "Emulation.setUserAgentOverride",
        Map.of("userAgent", "Chromium", "acceptLanguage", languageTag));
    driver.devTools("Emulation.setTimezoneOverride", Map.of("timezoneId", zone));
  }

  /** What axe finds wrong with the page as it stands. */
  public List<String> accessibilityViolations() {
    if (!Boolean.TRUE.equals(run("return 'axe' in window"))) {
      run(resource("/axe.min.js"));
    }
    return strings(
        run(
            """
            // Preloading would fetch the style sheets, which is no part of the page's work.
            const { violations } = await axe.run({ preload: false, resultTypes: ["violations"] });
            return violations.flatMap(v => v.nodes.map(n => `${v.id} at ${n.target}: ${n.failureSummary}`))
            """));
  }

  /** Saves what is in view under {@code target/screenshots}. */
  public Path screenshot(String name) {
    try {
      Path folder = Files.createDirectories(Path.of("target", "screenshots"));
      return Files.write(folder.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Waits for a download of that name, and returns its text. */
  public String takeDownload(String name) {
    Path file = downloads.resolve(name);
    // An empty file holds the name while the download runs.
    until(() -> file.toFile().length() > 0);
    try {
      String text = Files.readString(file);
      Files.delete(file);
      return text;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The console's errors since the last call. A test that expects some takes them. */
  public List<String> takeConsoleErrors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** Leaves one blank tab, with no history, cookies or stored theme. */
  public void startAfresh() {
    run("try { localStorage.clear() } catch { /* A blank tab has none. */ }");
    // A new tab would start a new process, which costs as much as a test.
    String kept = driver.getWindowHandle();
    driver.getWindowHandles().stream()
        .filter(tab -> !tab.equals(kept))
        .forEach(tab -> driver.switchTo().window(tab).close());
    driver.switchTo().window(kept);
    leave();
    driver.devTools("Page.resetNavigationHistory", Map.of());
    driver.devTools("Input.dispatchMouseEvent", Map.of("type", "mouseMoved", "x", 0, "y", 0));
    driver.devTools("Network.clearBrowserCookies", Map.of());
    resize(1366, 900);
    preferDark(false);
    visitFrom("en-US", "UTC");
    takeConsoleErrors();
  }

  static String resource(String name) {
    try (InputStream in = requireNonNull(Browser.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static List<String> strings(@Nullable Object list) {
    return ((List<?>) requireNonNull(list)).stream().map(String::valueOf).toList();
  }

  @Override
  public void close() throws IOException {
    driver.stop();
    for (File left : requireNonNull(downloads.toFile().listFiles())) {
      Files.delete(left.toPath());
    }
    Files.delete(downloads);
  }
}

package dev.pagestore.browser;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** One chart's card. Whatever may change a filter waits for the charts. */
public final class ChartCard {
  private final Browser browser;
  private final String root;

  ChartCard(Browser browser, String root) {
    this.browser = browser;
    this.root = root;
  }

  /** One of loading, waiting, failed, empty, stale and ready. */
  public String status() {
    return requireNonNull(browser.find(root).getDomAttribute("data-status"));
  }

  /** Whether it shows data, dimmed for being old. */
  public boolean isDimmed() {
    return !browser.find(root + " .content").getCssValue("opacity").equals("1");
  }

  /** Why it shows nothing, or why it failed. */
  public String message() {
    return browser.text(root + " .message p");
  }

  /** What it says that it leaves out. */
  public String note() {
    return browser.text(root + " > .note");
  }

  /** The values of headline figures. */
  public List<String> figures() {
    return texts(".value");
  }

  /** A table's rows, with a space between cells. */
  public List<String> rows() {
    return texts("tbody tr");
  }

  /** The texts of what a CSS selector matches in the card. */
  public List<String> texts(String selector) {
    return browser.texts(root + " " + selector);
  }

  /** The first element that a CSS selector matches in the card. */
  public WebElement find(String selector) {
    return browser.find(root + " " + selector);
  }

  /** Clicks the button or link with that text or name. */
  public void click(String name) {
    browser.named(root, name).click();
    browser.settle();
  }

  /** Presses keys on a plot, and returns its tooltip. */
  public String press(Keys... keys) {
    find(".stage").sendKeys(keys);
    browser.settle();
    return tooltip();
  }

  /** Moves the mouse to shares of a plot's width and height, and returns its tooltip. */
  public String hover(double across, double down) {
    pointAt(across, down).perform();
    return tooltip();
  }

  /** Clicks at shares of a plot's width and height. */
  public void clickAt(double across, double down) {
    pointAt(across, down).click().perform();
    browser.settle();
  }

  /** The text of a plot's tooltip, or nothing. */
  public String tooltip() {
    return browser.text(root + " .tooltip");
  }

  /** The texts that are painted on a plot, with a space for each line break. */
  public List<String> labels() {
    return Browser.strings(painted("labels"));
  }

  /** The painted texts that are cut short, stick out of the plot or run into each other. */
  public List<String> damagedLabels() {
    return Browser.strings(painted("damaged"));
  }

  /** The colour at shares of a plot's width and height, as #rrggbbaa. */
  public String colorAt(double across, double down) {
    return String.valueOf(painted("colorAt", across, down));
  }

  private @Nullable Object painted(String question, Object... arguments) {
    return browser.run(
        Browser.resource("painted.js")
            + "return (await painted(arguments[0]))[arguments[1]](...arguments[2])",
        find(":is(.canvas, .own)"),
        question,
        List.of(arguments));
  }

  private Actions pointAt(double across, double down) {
    WebElement stage = find(".stage");
    browser.run("arguments[0].scrollIntoView({block: 'center'})", stage);
    var size = stage.getSize();
    return new Actions(browser.driver())
        .moveToElement(
            stage, (int) ((across - 0.5) * size.width), (int) ((down - 0.5) * size.height));
  }
}

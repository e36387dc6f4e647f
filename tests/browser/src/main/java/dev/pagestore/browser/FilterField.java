package dev.pagestore.browser;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** One filter's control. Whatever changes the filter waits for the charts. */
public final class FilterField {
  private final Browser browser;
  private final String root;

  FilterField(Browser browser, String root) {
    this.browser = browser;
    this.root = root;
  }

  /** Its first input, or the button that opens a range of dates. */
  public WebElement input() {
    return browser.find(root + " :is(input, .opener)");
  }

  /** What its first input holds. */
  public String value() {
    return requireNonNullElse(input().getDomProperty("value"), "");
  }

  /** Replaces its text, and presses Enter. */
  public void enter(String text) {
    type(text);
    browser.settle();
  }

  /** As {@link #enter}, without waiting for the charts. */
  public void type(String text) {
    input().sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text, Keys.ENTER);
  }

  /** Opens a select or a range of dates, and clicks a choice. */
  public void choose(String choice) {
    input().click();
    click(choice);
    if (browser.has(root + " [aria-expanded=true]")) {
      input().sendKeys(Keys.ESCAPE);
    }
  }

  /** Clicks the radio button, check box, option, day or button with that text or name. */
  public void click(String name) {
    browser.named(root, name).click();
    browser.settle();
  }

  /** The options of an open select. */
  public List<String> options() {
    return browser.texts(root + " [role=option]");
  }

  /** The values of a multiple select or list, or the boxes that are checked. */
  public List<String> chosen() {
    return browser.texts(root + " :is(.chip, label:has(:checked))");
  }

  /** What it says is wrong, or nothing. */
  public String error() {
    return browser.text(root + " .error");
  }
}

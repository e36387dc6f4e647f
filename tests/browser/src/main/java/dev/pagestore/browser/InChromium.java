package dev.pagestore.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Hands tests a {@link Browser}, of which a module's tests share one. Each test gets a blank tab,
 * and fails if it leaves an error in the console: a script's, or something that the page's policy
 * blocked.
 */
public final class InChromium implements BeforeAllCallback, AfterEachCallback, ParameterResolver {
  /** For JUnit. */
  public InChromium() {}

  @Override
  public void beforeAll(ExtensionContext context) {
    Chromium.assumeInstalled();
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Browser.class;
  }

  @Override
  public Browser resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return browser(context);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Browser browser = browser(context);
    try {
      if (context.getExecutionException().isPresent()) {
        browser.screenshot("failed-" + context.getRequiredTestMethod().getName());
      }
      assertEquals(List.of(), browser.takeConsoleErrors(), "The console has errors.");
    } finally {
      browser.startAfresh();
    }
  }

  private static Browser browser(ExtensionContext context) {
    return context
        .getRoot()
        .getStore(ExtensionContext.Namespace.create(InChromium.class))
        .getOrComputeIfAbsent(Browser.class, unused -> start(), Browser.class);
  }

  private static Browser start() {
    try {
      return new Browser();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}

package dev.pagestore.browser;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.pagestore.browser.pages.Gallery;
import dev.pagestore.browser.pages.MarkupPage;
import dev.pagestore.web.DashboardServer;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

@ExtendWith(InChromium.class)
class UsersTextTest {
  private static final String MARKUP = MarkupPage.MARKUP;

  @AutoClose
  private static final DashboardServer SERVER =
      Gallery.server().title(MARKUP).note(MARKUP).inspector(true).start();

  @Test
  void markupInAPagesOwnWordsStaysText(Browser browser) {
    browser.open(SERVER.uri().resolve("markup"));

    assertThat(browser.driver().getTitle()).isEqualTo(MARKUP);
    for (String place :
        List.of(
            ".brand",
            "#note",
            "[aria-current=page]",
            "h1",
            "[role=tab]",
            "#toolbar > button",
            ".field > label",
            "#chart-bars h2",
            ".legend",
            "dt",
            ".value",
            "th",
            "td")) {
      assertWithMessage(place).that(browser.texts(place)).contains(MARKUP);
    }
    assertThat(browser.chart("bars").labels()).contains(MARKUP);
    assertThat(browser.chart("bars").press(Keys.HOME))
        .isEqualTo(MARKUP + " " + MARKUP + " 1 " + MARKUP);
    browser.filter("choice").input().click();
    assertThat(browser.filter("choice").options()).contains(MARKUP);
    assertThat(browser.has("i")).isFalse();
    browser.find("#toolbar > button").click();
    assertThat(browser.texts("dialog > p")).containsExactly(MARKUP);
    assertThat(browser.has("i")).isFalse();
  }

  @Test
  void soDoesMarkupThatAVisitorTypes(Browser browser) {
    browser.open(SERVER.uri().resolve("controls"));
    browser.click("Inspector");

    browser.filter("tags").enter(MARKUP);
    browser.filter("cost").enter(MARKUP);

    assertThat(browser.filter("tags").chosen()).containsExactly(MARKUP);
    assertThat(browser.filter("cost").error()).contains(MARKUP);
    assertThat(browser.text("#inspector")).contains(MARKUP);
    assertThat(browser.has("i")).isFalse();
    browser.reload();
    assertThat(browser.chart("given").rows()).contains("tags [" + MARKUP + "]");
  }

  @Test
  void thePolicyStopsAnInlineScript(Browser browser) {
    browser.open(SERVER.uri().resolve("markup"));

    browser.run(
        "document.body.append(Object.assign(document.createElement('script'), {text: 'document.title = 1'}))");

    assertThat(browser.driver().getTitle()).isEqualTo(MARKUP);
    assertThat(browser.takeConsoleErrors().toString()).contains("Content Security Policy");
  }
}

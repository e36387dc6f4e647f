package dev.pagestore.browser;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.browser.pages.Gallery;
import dev.pagestore.web.DashboardServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(InChromium.class)
class ApplyTest {
  private static final DashboardServer SERVER = Gallery.shared();

  private static void apply(Browser browser) {
    browser.find(".apply").click();
    browser.settle();
  }

  @Test
  void optionsFollowAtOnceAndChartsOnlyOnApply(Browser browser) {
    browser.open(SERVER.uri().resolve("apply"));
    ChartCard place = browser.chart("place");
    assertThat(place.figures()).containsExactly("Oslo");
    assertThat(browser.has(".apply.primary")).isFalse();

    browser.filter("country").choose("Peru");
    assertThat(browser.filter("town").value()).isEqualTo("Lima");
    browser.filter("town").choose("Cusco");

    assertThat(place.figures()).containsExactly("Oslo");
    assertThat(place.texts(".badge")).containsExactly("Out of date");
    assertThat(place.isDimmed()).isTrue();
    assertThat(browser.has(".apply.primary")).isTrue();
    assertThat(browser.accessibilityViolations()).isEmpty();
    apply(browser);
    assertThat(place.figures()).containsExactly("Cusco");
    assertThat(place.status()).isEqualTo("ready");
  }

  @Test
  void goingBackToWhatWasAppliedLeavesNothingToApply(Browser browser) {
    browser.open(SERVER.uri().resolve("apply?country=Peru"));

    browser.filter("town").choose("Cusco");
    browser.filter("town").choose("Lima");

    assertThat(browser.chart("place").status()).isEqualTo("ready");
    assertThat(browser.has(".apply.primary")).isFalse();
  }

  @Test
  void applyTakesATextThatIsStillBeingTyped(Browser browser) {
    browser.open(SERVER.uri().resolve("apply"));

    browser.filter("street").input().sendKeys("Storgata");
    apply(browser);

    assertThat(browser.chart("place").figures()).containsExactly("Storgata, Oslo");
  }

  @Test
  void onAPhoneApplyStaysInViewWhileItHasWork(Browser browser) {
    browser.resize(375, 667);
    browser.open(SERVER.uri().resolve("apply?country=Peru"));
    assertThat(browser.find(".apply").isDisplayed()).isFalse();

    browser.find(".fold").click();
    browser.filter("town").choose("Cusco");
    browser.find(".fold").click();
    apply(browser);

    assertThat(browser.chart("place").figures()).containsExactly("Cusco");
    assertThat(browser.find(".apply").isDisplayed()).isFalse();
  }

  @Test
  void aPageThatLoadsOnChangeHasNoApply(Browser browser) {
    browser.open(SERVER.uri().resolve("controls"));

    assertThat(browser.find(".apply").isDisplayed()).isFalse();
  }
}

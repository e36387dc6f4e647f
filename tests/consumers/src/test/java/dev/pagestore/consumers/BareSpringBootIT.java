package dev.pagestore.consumers;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.browser.Browser;
import dev.pagestore.browser.InChromium;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The manual's first example: an executable jar on Jetty, with none of the optional libraries. */
@ExtendWith(InChromium.class)
class BareSpringBootIT {
  @Test
  void onePageAndOneBeanGiveADashboard(Browser browser, @TempDir Path folder) throws Exception {
    Server server = Server.start(SpringBuild.packaged("spring-bare", folder));
    try {
      server.awaitListening();
      browser.open(server.uri("/dashboard"));
      assertThat(browser.chart("units").press(Keys.HOME)).contains("Skis");

      browser.filter("least").enter("4");

      assertThat(browser.address()).isEqualTo(server.uri("/dashboard/sales?least=4"));
      assertThat(browser.chart("units").press(Keys.HOME)).contains("Tents");
      assertThat(server.log()).contains("Jetty started");
    } finally {
      browser.driver().get("about:blank");
      server.stop();
    }
  }
}

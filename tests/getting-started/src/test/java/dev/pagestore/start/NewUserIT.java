package dev.pagestore.start;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pagestore.browser.Browser;
import dev.pagestore.browser.InChromium;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The files and commands are read from the pages, and used as they stand but for the port. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The commands are typed into sh.")
@ExtendWith(InChromium.class)
@Timeout(value = 20, unit = MINUTES)
class NewUserIT {
  @TempDir static Path home;
  private static Machine machine;

  @BeforeAll
  @Timeout(value = 20, unit = MINUTES)
  static void installFromAClone() throws Exception {
    assumeTrue(Machine.find("git").isPresent(), "There is no git on the PATH.");
    machine = new Machine(home);
    String url = Machine.quote(Origin.makeOn(machine));
    machine.type(home, guide("Install").block("sh").replace("REPOSITORY", url)).output();
  }

  @AfterAll
  static void leave() throws IOException {
    if (machine != null) {
      machine.close();
    }
  }

  @Test
  void mavenServesTheDashboardInTheReadmesPicture(Browser browser) throws Exception {
    Path project = project("maven", "With Maven");

    try (Command server = machine.type(project, guide("With Maven").block("sh"))) {
      browser.open(server.address());
      Picture.check("savings", 880, browser);
      checkTheTour(browser);
    }
  }

  @Test
  void gradleServesTheSame(Browser browser) throws Exception {
    machine.addGradle();
    Path project = project("with-gradle", "With Gradle");

    try (Command server = machine.type(project, guide("With Gradle").block("sh"))) {
      browser.open(server.address());
      checkTheTour(browser);
    }
  }

  @Test
  void aMisspeltColumnIsTheCompileErrorThatBothPagesShow() throws Exception {
    Path project = project("misspelt", "With Maven");
    Path page = project.resolve("src/main/java/com/example/SavingsPage.java");
    Files.writeString(page, Files.readString(page).replace("y = \"balance\"", "y = \"balanse\""));

    String complaint = machine.type(project, guide("With Maven").block("sh")).complaint();

    for (Section section : new Section[] {readme(), guide("Make a mistake")}) {
      assertThat(section.text()).contains("`y = \"balanse\"`");
      assertThat(complaint).contains(section.block("text").strip().replace('\n', ' '));
    }
  }

  @Test
  void theStoreWorksWithoutABrowser() throws Exception {
    Path project = project("report", "With Maven");
    Section section = guide("Use the store from code");
    section.writeFilesTo(project);

    assertThat(machine.type(project, section.block("sh")).output()).contains(section.block("text"));
  }

  @Test
  void theReadmesCommandBuildsAndServesTheSample(Browser browser) throws Exception {
    String command = readme().block("sh").lines().findFirst().orElseThrow();

    try (Command server = machine.type(home.resolve("pagestore"), command + " --port 0")) {
      browser.open(server.address().resolve("/strikes?state=Texas&phases=Approach&phases=Climb"));

      assertThat(browser.chart("totals").figures().get(0)).isEqualTo("1,368");
      Picture.check("dashboard", 1280, browser);
    }
  }

  /** $1,000 at 8% for 20 years is $4,661. */
  private static void checkTheTour(Browser browser) throws IOException {
    browser.filter("rate").input().sendKeys(Keys.RIGHT);
    browser.untilEquals("rate=8", () -> browser.address().getQuery());
    browser.settle();
    assertThat(browser.chart("growth").press(Keys.END)).contains("$4,661");

    String link = "/savings/growth.csv?rate=8";
    assertThat(guide("In the browser").text()).contains(link);
    URI csv = browser.address().resolve(link);
    try (InputStream body = csv.toURL().openStream()) {
      assertThat(new String(body.readAllBytes(), UTF_8)).endsWith("\r\n20,4661\r\n");
    }
  }

  private static Path project(String name, String buildTool) throws IOException {
    Path folder = machine.folder(name);
    guide("Write a page").writeFilesTo(folder);
    guide(buildTool).writeFilesTo(folder);
    return folder;
  }

  private static Section guide(String heading) throws IOException {
    return Section.of("docs/getting-started.md", heading);
  }

  private static Section readme() throws IOException {
    return Section.of("README.md", "Pagestore");
  }
}

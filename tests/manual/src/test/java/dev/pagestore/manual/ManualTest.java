package dev.pagestore.manual;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps this project's README and docs true to its code. */
class ManualTest {
  private static final Manual MANUAL = new Manual(Path.of("../.."));

  static List<String> pages() throws IOException {
    return MANUAL.pages();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void codeBlocksAreExcerptsOfFilesThatTheBuildUses(String page) throws IOException {
    assertNone(MANUAL.blockProblems(page));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void relativeLinksAndImagesResolve(String page) throws IOException {
    assertNone(MANUAL.linkProblems(page));
  }

  private static void assertNone(List<String> problems) {
    assertWithMessage("%s", String.join("\n", problems)).that(problems.size()).isEqualTo(0);
  }
}

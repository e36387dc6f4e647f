package dev.pagestore.manual;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shows, on a small checkout, that the checks of the manual fail when they should. */
class ManualProblemsTest {
  private static final String SOURCE = "app/src/main/java/A.java";

  @TempDir Path root;

  @BeforeEach
  void writeCheckout() throws IOException {
    write("pom.xml", "<module>app</module>");
    write(SOURCE, "class A {\n  int a;\n\n  int b;\n  int c;\n}\n");
  }

  @Test
  void thePagesAreTheReadmeAndTheMarkdownUnderDocs() throws IOException {
    write("README.md", "");
    write("docs/a.md", "");
    write("docs/a.png", "");
    assertThat(new Manual(root).pages()).containsExactly("README.md", "docs/a.md");
  }

  @Test
  void anExcerptMayDifferInIndentationAndSkipLinesAtAGap() throws IOException {
    assertThat(quote(SOURCE, "java", "int a;\nint b;\n// ...\n    }")).isEmpty();
  }

  @Test
  void aLineLeftOutWithoutAGapIsNamed() throws IOException {
    assertThat(quote(SOURCE, "java", "int a;\nint c;"))
        .containsExactly("README.md:2: in " + SOURCE + ", `int c;` does not follow `int a;`");
  }

  @Test
  void aGapDoesNotLeadBackwards() throws IOException {
    assertThat(quote(SOURCE, "java", "int c;\n// ...\nint a;"))
        .containsExactly("README.md:2: in " + SOURCE + ", `int a;` is missing or out of order");
  }

  @Test
  void aBlockOfGapsAloneIsNoExcerpt() throws IOException {
    assertThat(quote(SOURCE, "java", "// ..."))
        .containsExactly("README.md:2: in " + SOURCE + ", the block quotes nothing");
  }

  @Test
  void javaMustComeFromAFileThatAModuleCompiles() throws IOException {
    write("other/src/main/java/A.java", "int a;");
    assertThat(quote("other/src/main/java/A.java", "java", "int a;"))
        .containsExactly("README.md:2: other/src/main/java/A.java is not compiled by the build");
    assertThat(quote("Gone.java", "java", "int a;"))
        .containsExactly("README.md:2: Gone.java is no file of the project");
  }

  @Test
  void aMarkedBlockOfAnotherLanguageIsCheckedToo() throws IOException {
    assertThat(quote("pom.xml", "xml", "<module>app</module>")).isEmpty();
    assertThat(quote("pom.xml", "xml", "<module>lib</module>")).hasSize(1);
  }

  @Test
  void javaNeedsAMarkerExceptOnThePageOfErrors() throws IOException {
    String text = "```sh\nmvn verify\n```\n\n- item\n\n  ```java\n  int a;\n  ```\n";
    write("docs/a.md", text);
    write("docs/errors.md", text);
    assertThat(new Manual(root).blockProblems("docs/a.md"))
        .containsExactly(
            "docs/a.md:7: put <!-- from: path/from/the/root/File.java --> above this block");
    assertThat(new Manual(root).blockProblems("docs/errors.md")).isEmpty();
  }

  @Test
  void onlyLinksThatLeadNowhereAreReported() throws IOException {
    write("docs/b.md", "# `@Page`, and more\n# Twice\n# Twice\n");
    write(
        "docs/a.md",
        """
        # Top
        [a](b.md#page-and-more) [b](b.md#twice-1) [c](#top) [d](../app) [e](https://example.org/x)
        `[code](gone.md)` [f](gone.md)
        ![g](gone.png) <img src="lost.png">
        [h](b.md#top) [i](../..)
        """);
    assertThat(new Manual(root).linkProblems("docs/a.md"))
        .containsExactly(
            "docs/a.md:3: gone.md is no file of the project",
            "docs/a.md:4: gone.png is no file of the project",
            "docs/a.md:4: lost.png is no file of the project",
            "docs/a.md:5: b.md#top names no heading",
            "docs/a.md:5: ../.. is no file of the project");
  }

  private List<String> quote(String source, String language, String code) throws IOException {
    write("README.md", "<!-- from: %s -->\n```%s\n%s\n```\n".formatted(source, language, code));
    return new Manual(root).blockProblems("README.md");
  }

  private void write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}

package dev.pagestore.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.pagestore.processor.report.Mistake;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps docs/errors.md in step with the catalogue. */
class ErrorDocsTest {
  private static final Path PAGE = Path.of("../docs/errors.md");

  /** These need a damaged build or thousands of lines, which other tests provide. */
  private static final Set<String> WITHOUT_EXAMPLE =
      Set.of(
          "TooLarge",
          "UnresolvedType",
          "SourceLevel",
          "MissingJSpecify",
          "CannotWrite",
          "StaleStore",
          "ProcessorFault");

  @TempDir Path folder;

  private record Section(String tag, String text) {
    String packageName() {
      return tag.toLowerCase(Locale.ROOT);
    }

    String block(String language) {
      Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)\n```").matcher(text);
      return block.find() ? block.group(1) : "";
    }

    /** The example without the lines that have this sign. */
    String example(String without) {
      String code =
          block("diff")
              .lines()
              .filter(line -> !line.startsWith(without))
              .map(line -> line.substring(1))
              .collect(joining("\n"));
      return code.contains("@Page")
          ? code
          : "@Page(title = \"Sales\") class SalesPage {\n" + code + "\n}";
    }
  }

  private static List<Section> sections() throws IOException {
    return Pattern.compile("(?m)^### ")
        .splitAsStream(Files.readString(PAGE))
        .skip(1)
        .map(text -> new Section(text.lines().findFirst().orElseThrow(), text))
        .toList();
  }

  private static List<Section> examples() throws IOException {
    return sections().stream().filter(section -> !WITHOUT_EXAMPLE.contains(section.tag())).toList();
  }

  @Test
  void everyTagHasOneSection() throws IOException {
    assertThat(sections().stream().map(Section::tag).toList())
        .containsExactlyElementsIn(
            Arrays.stream(Mistake.values()).map(Mistake::tag).distinct().toList());
  }

  @Test
  void everyExampleDrawsTheMessageThatStandsBelowIt() throws IOException {
    Build build = compile("+");

    for (Section section : examples()) {
      String shown = section.block("text").replace('\n', ' ');
      assertThat(shown).startsWith("[" + section.tag() + "] ");
      assertThat(
              build.errors().stream()
                  .filter(error -> error.isInPackage(section.packageName()))
                  .map(error -> error.text().replace(section.packageName(), "app"))
                  .toList())
          .containsExactly(shown);
    }
  }

  @Test
  void everyMendedExampleCompiles() throws IOException {
    compile("-").assertClean();
  }

  private Build compile(String without) throws IOException {
    Project library = new Project(folder).options("-proc:none", "-g:none");
    Project project = new Project(folder).options("-Xlint:-auxiliaryclass");
    for (Section section : examples()) {
      library.add(section.packageName() + ".Library", section.block("java"));
      project.add(section.packageName() + ".SalesPage", section.example(without));
    }
    return project
        .dependOn(library.compile(Toolchain.JAVAC).assertClean().classes())
        .compile(Toolchain.JAVAC);
  }
}

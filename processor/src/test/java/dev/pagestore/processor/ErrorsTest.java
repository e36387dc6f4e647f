package dev.pagestore.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Report;
import dev.pagestore.processor.report.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every case is compiled in one build, which also shows that no mistake hides another. */
class ErrorsTest {
  /** A warning, and the errors that need more than one short source file. */
  private static final Set<Mistake> WITHOUT_CASE =
      EnumSet.of(
          Mistake.UNUSED_CLASS_FOR_RECORD,
          Mistake.UNRESOLVED_TYPE,
          Mistake.HIDDEN_BY_KAPT,
          Mistake.TOO_LARGE,
          Mistake.MISSING_PARAMETER_NAMES,
          Mistake.MISSING_STORE,
          Mistake.OLD_SOURCE_LEVEL,
          Mistake.MISSING_JSPECIFY,
          Mistake.STALE_STORE,
          Mistake.CANNOT_WRITE,
          Mistake.PROCESSOR_FAULT);

  private static final Map<Toolchain, Build> BUILDS = new EnumMap<>(Toolchain.class);

  @TempDir static Path folder;

  private static List<ErrorCase> cases;

  @BeforeAll
  static void compileEveryCase() throws IOException {
    cases = ErrorCase.readAll(Path.of("src/test/resources/errors"));
    Project project = ofEveryCase();
    for (Toolchain toolchain : Toolchain.values()) {
      BUILDS.put(toolchain, project.compile(toolchain));
    }
  }

  @TestFactory
  Stream<DynamicTest> eachMistakeDrawsOneErrorAtItsPlace() {
    List<DynamicTest> tests = new ArrayList<>();
    for (Toolchain toolchain : Toolchain.values()) {
      Build build = BUILDS.get(toolchain);
      for (ErrorCase errorCase : cases) {
        tests.add(
            dynamicTest(
                toolchain + ": " + errorCase.name(),
                () -> {
                  assertThat(errorCase.expected(toolchain)).isNotEmpty();
                  assertWithMessage("%s: %s", toolchain, errorCase.name())
                      .that(errorCase.actual(build))
                      .containsExactlyElementsIn(errorCase.expected(toolchain));
                }));
      }
      tests.add(
          dynamicTest(
              toolchain + ": every error has a file and a line",
              () ->
                  assertThat(
                          build.errors().stream()
                              .filter(error -> error.file().isEmpty() || error.line() < 1)
                              .toList())
                      .isEmpty()));
    }
    return tests.stream();
  }

  @Test
  void everyMistakeOfTheCatalogueHasACase() {
    List<Message> messages = BUILDS.get(Toolchain.JAVAC).errors();
    Set<Mistake> without = EnumSet.allOf(Mistake.class);
    without.removeIf(
        mistake -> {
          Pattern wording = wordingOf(mistake);
          return messages.stream().anyMatch(message -> wording.matcher(message.text()).matches());
        });

    assertThat(without).containsExactlyElementsIn(WITHOUT_CASE);
  }

  /** An IDE completes from the store, and a compiler stops before it has checked one. */
  @ParameterizedTest
  @EnumSource
  void everyBrokenPageStillGetsAStoreThatCompiles(Toolchain toolchain) throws IOException {
    Build broken = BUILDS.get(toolchain);
    Project project = ofEveryCase().options("-proc:none");
    if (toolchain == Toolchain.JAVAC) {
      project.options("-XDshould-stop.ifError=FLOW");
    }
    for (Path file : broken.generatedFiles()) {
      project.addFile("generated/" + broken.generated().relativize(file), Files.readString(file));
    }

    assertThat(
            cases.stream()
                .filter(
                    errorCase ->
                        errorCase.source().matches("(?sm).*^@Page.* (class|record) Sales\\b.*"))
                .filter(
                    errorCase ->
                        !Files.exists(
                            broken
                                .generated()
                                .resolve(errorCase.packageName() + "/SalesStore.java")))
                .map(ErrorCase::name)
                .toList())
        .containsExactly("a store does not replace a class of the user's");
    assertThat(
            project.compile(toolchain).errors().stream()
                .filter(Message::isInGeneratedCode)
                .toList())
        .isEmpty();
  }

  private static Project ofEveryCase() throws IOException {
    Project project = new Project(folder);
    for (ErrorCase errorCase : cases) {
      project.add(errorCase.packageName() + ".Sales", errorCase.source());
    }
    return project;
  }

  /** Matches the mistake's message, whatever its details. */
  private static Pattern wordingOf(Mistake mistake) {
    Report report = new Report();
    report.add(Site.of(null), mistake, Collections.nCopies(10, "\\E.*\\Q").toArray());
    return Pattern.compile("\\Q" + report.problems().get(0).message());
  }
}

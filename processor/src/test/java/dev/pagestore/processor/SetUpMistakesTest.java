package dev.pagestore.processor;

import static com.google.common.truth.Truth.assertThat;

import com.palantir.javapoet.JavaFile;
import dev.pagestore.PageStore;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.Diagnostic;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Mistakes that no single source file among the error cases can show. */
class SetUpMistakesTest {
  private static final String HEADER = "package app; import dev.pagestore.annotations.*; ";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void anOldSourceLevelIsOneErrorForAllPages(Toolchain toolchain) throws IOException {
    Project project = new Project(folder).release(11);
    for (String page : new String[] {"Costs", "Sales"}) {
      project.add(
          "app." + page,
          """
          @Page(title = "A") class %1$s {
            @Action void keep(%1$sStore store) { %1$sStore.Snapshot kept = store.snapshot(); store.restore(kept); }
          }"""
              .formatted(page));
    }

    assertThat(project.compile(toolchain).briefErrors())
        .containsExactly(
            "Costs.java:1 [SourceLevel] This build compiles for Java 11, but Pagestore needs Java 17 or later. Set --release, or maven.compiler.release, to 17.");
  }

  @Test
  void aClassPathWithoutJSpecifyIsOneErrorForAllPages() throws IOException {
    Project project = new Project(folder).withoutJSpecify();
    for (String page : new String[] {"Costs", "Sales"}) {
      project.addFile(
          "app/" + page + ".java",
          HEADER
              + """
              @Page(title = "A") class %1$s {
                record Charts(@Chart(title = "Total") Long total) {}
                @Action Long total(%1$sStore store) { return store.getTotalChartData(); }
              }"""
                  .formatted(page));
    }

    assertThat(project.compile(Toolchain.JAVAC).briefErrors())
        .containsExactly(
            "Costs.java:1 [MissingJSpecify] Generated stores use JSpecify's annotations, which this compilation cannot find. Add org.jspecify:jspecify, a dependency of pagestore-runtime, to the class path or module path.");
  }

  @Test
  void aTypeThatKaptHidesIsTheStoreOrElseOneErrorWithTheMend() throws IOException {
    Project project =
        new Project(folder)
            .add("error.NonExistentClass", "public final class NonExistentClass {}")
            .add(
                "app.Sales",
                """
                @Page(title = "A") class Sales {
                  record Filters(@Filter(label = "Day") DayOfWeek day) {}
                  @AfterSet("day") void changed(error.NonExistentClass store) {}
                  @Action void keep(error.NonExistentClass store, List<error.NonExistentClass> rows) {}
                  @ValidatorFor("day") boolean valid(error.NonExistentClass day) { return true; }
                }""");

    String mend =
        " needs a type that kapt could not resolve, and shows as NonExistentClass. If it is generated, turn on kapt's correctErrorTypes.";
    assertThat(project.compile(Toolchain.JAVAC).briefErrors())
        .containsExactly(
            "Sales.java:4 [UnresolvedType] The action Sales.keep()" + mend,
            "Sales.java:5 [UnresolvedType] The parameter day of Sales.valid()" + mend);
  }

  /** In a JVM of its own, since ecj adds the class path of the one that it runs in. */
  @Test
  void ecjAlsoNamesAMissingJSpecify() throws IOException {
    Path page =
        Files.writeString(
            folder.resolve("Sales.java"),
            HEADER + "@Page(title = \"A\") class Sales { record State(int count) {} }");
    Process ecj =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-jar",
                Project.locationOf(EclipseCompiler.class).toString(),
                "-17",
                "-nowarn",
                "-d",
                folder.toString(),
                "-s",
                folder.toString(),
                "-cp",
                Project.locationOf(PageStore.class).toString(),
                "-processorpath",
                Project.join(
                    List.of(
                        Project.locationOf(PagestoreProcessor.class),
                        Project.locationOf(JavaFile.class))),
                page.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(ecj.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(output).contains("[MissingJSpecify] ");
    assertThat(output).contains("(1 error)");
  }

  @Test
  void aPageWhoseStoreNeedsNoJSpecifyCompilesWithoutIt() throws IOException {
    Build build =
        new Project(folder)
            .withoutJSpecify()
            .addFile("app/Sales.java", HEADER + "@Page(title = \"A\") class Sales {}")
            .compile(Toolchain.JAVAC);

    assertThat(build.errors()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aClassNamedStateThatNoSignatureUsesDrawsAWarningAndStillCompiles(Toolchain toolchain)
      throws IOException {
    Build build =
        new Project(folder)
            .addFile(
                "app/Sales.java",
                HEADER + "@Page(title = \"A\") class Sales {\n static class State { int count; } }")
            .compile(toolchain)
            .assertClean();

    assertThat(
            build.messages().stream()
                .filter(message -> message.kind() == Diagnostic.Kind.WARNING)
                .map(Message::brief)
                .toList())
        .containsExactly(
            "Sales.java:2 [NotARecord] Sales.State is a class, so the page does not take its state from it. Declare it as record State(int count); or, if it is something else, rename it or make it private.");
    assertThat(build.source("app.SalesStore")).doesNotContain("compile errors");
  }
}

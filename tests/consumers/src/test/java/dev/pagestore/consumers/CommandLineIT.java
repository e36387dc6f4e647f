package dev.pagestore.consumers;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the plain project with a compiler and no build tool, and runs it. */
class CommandLineIT {
  /** Regrouping makes no request, and a new data source makes one. */
  static final List<String> PLAIN_OUTPUT =
      List.of(
          "exampleOption",
          "[Row[name=exampleOption2, count=2]]",
          "GET /web",
          "{01=3, 02=4} {north=5, south=2}",
          "{01=3, 02=4} {01=3, 02=4}",
          "GET /retail",
          "{03=8} {03=8}");

  private Project project;

  @BeforeEach
  void copyProject(@TempDir Path folder) throws IOException {
    project = Project.copy("plain", folder);
    Files.createDirectories(project.classes());
  }

  @Test
  void javacNeedsOnlyTheRuntimeJspecifyAndTheProcessorJar() throws Exception {
    project.javac(compile(project.sources(), "-cp", Jars.withRuntime()));
    assertThat(project.runMain()).isEqualTo(PLAIN_OUTPUT);
  }

  @Test
  void aPageRecompiledAloneGetsTheSameStore() throws Exception {
    project.javac(compile(project.sources(), "-cp", Jars.withRuntime()));
    Path store = project.classes().resolve("shop/ExamplePageStore.java");
    String first = Files.readString(store);
    // This is what an incremental build does with an isolating processor.
    for (Path file : Project.filesUnder(project.classes())) {
      if (file.getFileName().toString().startsWith("ExamplePage")) {
        Files.delete(file);
      }
    }

    List<String> page = List.of("src/main/java/shop/ExamplePage.java");
    project.javac(compile(page, "-cp", Jars.withRuntime(project.classes())));
    assertThat(Files.readString(store)).isEqualTo(first);
    assertThat(project.runMain()).isEqualTo(PLAIN_OUTPUT);
  }

  @Test
  void eclipsesCompilerBuildsTheSameProgram() throws Exception {
    String ecj = Jars.holding(BatchCompiler.class).toString();
    project.java(compile(project.sources(), "-jar", ecj, "-17", "-cp", Jars.withRuntime()));
    assertThat(project.runMain()).isEqualTo(PLAIN_OUTPUT);
  }

  private List<String> compile(List<String> sources, String... options) {
    List<String> common =
        List.of("-processorpath", Jars.PROCESSOR.toString(), "-d", project.classes().toString());
    return Stream.of(List.of(options), common, sources).flatMap(List::stream).toList();
  }
}

package dev.pagestore.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.CompilationSubject;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Run with {@code -Dgolden.refresh} to rewrite the expected files, and read the diff. */
class GoldenTest {
  private static final Path SOURCES = Path.of("src/test/resources/golden/shop");
  private static final Path EXPECTED = Path.of("src/test/resources/golden/expected");
  private static final List<String> INPUTS = List.of("ExamplePage", "SalesPage", "Shop");
  private static final List<String> OUTPUTS =
      List.of("ExamplePageStore", "SalesPageStore", "ShopStores");

  @TempDir Path folder;

  @Test
  void javacWritesTheGoldenFilesWithoutAWarning() throws IOException {
    List<JavaFileObject> sources = new ArrayList<>();
    for (String name : INPUTS) {
      sources.add(
          JavaFileObjects.forSourceString(
              "shop." + name, Files.readString(SOURCES.resolve(name + ".java"))));
    }
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new PagestoreProcessor())
            .withOptions("-Xlint:all")
            .withClasspath(Project.RUNTIME.stream().map(Path::toFile).toList())
            .compile(sources);

    CompilationSubject.assertThat(compilation).succeededWithoutWarnings();
    for (String name : OUTPUTS) {
      if (System.getProperty("golden.refresh") != null) {
        Files.createDirectories(EXPECTED);
        Files.writeString(
            EXPECTED.resolve(name + ".java"),
            compilation.generatedSourceFile("shop." + name).orElseThrow().getCharContent(false));
      }
      CompilationSubject.assertThat(compilation)
          .generatedSourceFile("shop." + name)
          .contentsAsUtf8String()
          .isEqualTo(expected(name));
    }
  }

  @Test
  void ecjWritesTheSameBytes() throws IOException {
    Build build = shop().compile(Toolchain.ECJ).assertClean();

    // The other test may be rewriting the files, so compare with javac itself.
    Build javac = shop().compile(Toolchain.JAVAC);
    for (String name : OUTPUTS) {
      assertThat(build.source("shop." + name)).isEqualTo(javac.source("shop." + name));
    }
  }

  @Test
  void theJavadocPassesDoclintAndReadsAsSentences() throws IOException {
    Build build = shop().compile(Toolchain.JAVAC);

    assertThat(build.doclint()).isEmpty();
    String shown =
        Files.readString(build.classes().resolveSibling("javadoc/shop/SalesPageStore.html"))
            .replaceAll("<[^>]*>", "")
            .replaceAll("\\s+", " ");
    assertThat(shown)
        .contains(
            "Returns the filter \"Country\". Where the buyer lives. Default: \"NO\". Options: \"NO\" and \"SE\".");
    assertThat(shown)
        .contains(
            "Sets the filter \"Country\". Where the buyer lives. A change reloads the options of city, and the chart revenue.");
  }

  private Project shop() throws IOException {
    Project project = new Project(folder);
    for (String name : INPUTS) {
      project.addFile("shop/" + name + ".java", Files.readString(SOURCES.resolve(name + ".java")));
    }
    return project;
  }

  private static String expected(String name) throws IOException {
    return Files.readString(EXPECTED.resolve(name + ".java"));
  }
}

package dev.pagestore.consumers;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds the projects under src/it with Maven, and runs them. */
class MavenBuildsIT {
  private static Maven maven;

  @TempDir Path folder;

  @BeforeAll
  static void installPagestore(@TempDir Path repository) throws IOException {
    maven = Maven.withRepositoryIn(repository);
  }

  @AfterAll
  static void unlink() throws IOException {
    maven.repository().close();
  }

  @Test
  void annotationProcessorPathsAreEnoughForAFirstBuildAndForOneAfterAnEdit() throws Exception {
    Project project = Project.copy("plain", folder);
    maven.run(project, Maven.COMPILE).succeeded();
    assertThat(project.runMain()).isEqualTo(CommandLineIT.PLAIN_OUTPUT);

    edit(project, "src/main/java/shop/ExamplePage.java", "\"exampleOption\"", "\"edited\"");
    maven.run(project, Maven.COMPILE).succeeded();
    assertThat(project.runMain().get(0)).isEqualTo("edited");
  }

  @Test
  void aNamedModuleNeedRequireOnlyTheRuntimeAndOpensNothing() throws Exception {
    Project project = Project.copy("module", folder);
    maven.run(project, Maven.COMPILE).succeeded();
    String modules = Jars.withRuntime(project.classes());
    Project.Result run =
        project.java(List.of("-p", modules, "--limit-modules", "shop", "-m", "shop/shop.Main"));
    assertThat(run.out().lines().toList())
        .containsExactly("module shop", "region,amount", "SOUTH,3")
        .inOrder();
  }

  @Test
  void generatedCodeDrawsNoWarningFromJavacOrErrorProne() throws Exception {
    Project project = Project.copy("strict", folder);
    maven.run(project, Maven.COMPILE).succeeded();
    assertThat(project.runMain()).containsExactly("{Lund=0.5}", "1 [restock]", "[LARGE]").inOrder();
  }

  @Test
  void errorProneFlagsADroppedFutureThatIsNotOneOfOurs() throws Exception {
    Project project = Project.copy("strict", folder);
    edit(
        project,
        "src/main/java/shop/SalesPage.java",
        "store.loadData();",
        "store.loadData().thenRun(store::reset);");
    Project.Result build = maven.run(project, Maven.COMPILE);
    assertThat(build.out()).containsMatch("SalesPage.java.*\\[FutureReturnValueIgnored]");
    assertThat(build.status()).isNotEqualTo(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pagestore-first", "pagestore-last"})
  void lombokAndImmutablesWorkBesideTheProcessor(String profile) throws Exception {
    Project project = Project.copy("generators", folder);
    maven.run(project, "-P" + profile, Maven.COMPILE).succeeded();
    assertThat(project.runMain()).containsExactly("near", "far north", "5", "7").inOrder();
  }

  @Test
  void pagesAndManifestsBuildOnAnotherJar() throws Exception {
    Project library = Project.copy("library", folder);
    maven.run(library, Maven.COMPILE, Maven.JAR).succeeded();
    Path jar = library.folder().resolve("target/library-1.jar");
    maven.repository().add("com.example", "library", "1", library.folder().resolve("pom.xml"), jar);

    Project project = Project.copy("on-library", folder);
    maven.run(project, Maven.COMPILE).succeeded();
    assertThat(project.runMain(jar))
        .containsExactly("top 3 in the north", "valid: false", "stock in the south")
        .inOrder();
  }

  @Test
  void kotlinUsesAJavaPageAndDeclaresItsOwnThroughKapt() throws Exception {
    Project project = Project.copy("kotlin", folder);
    maven.run(project, "kotlin:kapt", "kotlin:compile", Maven.COMPILE).succeeded();
    Matcher version =
        Pattern.compile("<kotlin.version>(.*)<")
            .matcher(Files.readString(project.folder().resolve("pom.xml")));
    assertThat(version.find()).isTrue();
    String library = "org/jetbrains/kotlin/kotlin-stdlib/%1$s/kotlin-stdlib-%1$s.jar";
    assertThat(
            project.runMain(
                maven.repository().folder().resolve(library.formatted(version.group(1)))))
        .containsExactly("south", "2 nights in Lund", "1 nights in Ystad", "[Grand Ystad]")
        .inOrder();
  }

  private static void edit(Project project, String name, String from, String to)
      throws IOException {
    Path file = project.folder().resolve(name);
    String text = Files.readString(file);
    assertThat(text).contains(from);
    Files.writeString(file, text.replace(from, to));
  }
}

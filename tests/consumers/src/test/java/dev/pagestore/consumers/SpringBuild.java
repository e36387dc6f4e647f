package dev.pagestore.consumers;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A Spring Boot project under src/it, packaged outside the checkout. */
record SpringBuild(Project project) {
  /** What a pom.xml for Spring Boot 4 says otherwise for 3.5. */
  static final Map<String, String> ON_BOOT_3 =
      Map.of(
          "<version>4.2.0</version>",
          "<version>3.5.16</version>",
          "spring-boot-starter-webmvc",
          "spring-boot-starter-web",
          "org.springframework.boot</groupId>\n      <artifactId>spring-boot-starter-session-jdbc",
          "org.springframework.session</groupId>\n      <artifactId>spring-session-jdbc");

  private static final String CLASS_PATH = "target/class-path.txt";

  /** Builds the executable jar. */
  static SpringBuild packaged(String name, Path folder) throws IOException, InterruptedException {
    return build(Project.copy(name, folder), "package");
  }

  /** Compiles, as an IDE does, since DevTools leaves a jar alone. */
  static SpringBuild compiled(String name, Path folder, Map<String, String> edits)
      throws IOException, InterruptedException {
    Project project = Project.copy(name, folder);
    edit(project.folder().resolve("pom.xml"), edits);
    return build(
        project, "compile", "dependency:build-classpath", "-Dmdep.outputFile=" + CLASS_PATH);
  }

  private static SpringBuild build(Project project, String... goals)
      throws IOException, InterruptedException {
    Maven maven = Maven.withRepositoryIn(project.folder().resolveSibling("repository"));
    try (LocalRepository repository = maven.repository()) {
      for (String module : List.of("web", "spring-boot-starter")) {
        String artifact = "pagestore-" + module;
        Path home = Jars.CHECKOUT.resolve(module);
        Path jar = home.resolve("target/" + artifact + "-" + Jars.VERSION + ".jar");
        repository.add("dev.pagestore", artifact, Jars.VERSION, home.resolve("pom.xml"), jar);
      }
      maven.run(project, goals).succeeded();
      resolveLinks(project);
    }
    return new SpringBuild(project);
  }

  /** The repository's links are about to go. */
  private static void resolveLinks(Project project) throws IOException {
    Path file = project.folder().resolve(CLASS_PATH);
    if (Files.exists(file)) {
      List<String> entries = new ArrayList<>(List.of(project.classes().toString()));
      for (String entry : Files.readString(file).split(File.pathSeparator, -1)) {
        entries.add(Path.of(entry).toRealPath().toString());
      }
      Files.writeString(file, String.join(File.pathSeparator, entries));
    }
  }

  static void edit(Path file, Map<String, String> edits) throws IOException {
    String text = Files.readString(file).replace("\r\n", "\n");
    for (Map.Entry<String, String> edit : edits.entrySet()) {
      assertThat(text).contains(edit.getKey());
      text = text.replace(edit.getKey(), edit.getValue());
    }
    Files.writeString(file, text);
  }

  /** What follows {@code java} to run it. */
  List<String> launch() throws IOException {
    Path classPath = project.folder().resolve(CLASS_PATH);
    return Files.exists(classPath)
        ? List.of("-cp", Files.readString(classPath), "shop.ShopApplication")
        : List.of("-jar", "target/shop.jar");
  }
}

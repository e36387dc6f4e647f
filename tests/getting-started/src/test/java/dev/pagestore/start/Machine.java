package dev.pagestore.start;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A new user's machine: this build's JDK and Maven, and a local repository without Pagestore. Other
 * downloads are shared with the real repository, in which nothing of Pagestore is read or written.
 */
final class Machine implements AutoCloseable {
  static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();

  private static final Path DOWNLOADS =
      Path.of(System.getProperty("outer.repository")).toAbsolutePath();

  /** These JVMs live for seconds, so they do best without the optimising compiler. */
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private final Path home;
  private final Path repository;
  private final List<Path> links = new ArrayList<>();

  Machine(Path home) throws IOException {
    this.home = home;
    this.repository = home.resolve("repository");
    linkAllBut("dev", DOWNLOADS, repository);
    linkAllBut("pagestore", DOWNLOADS.resolve("dev"), repository.resolve("dev"));

    List<String> maven = new ArrayList<>();
    maven.add(Path.of(System.getProperty("outer.home"), "bin", "mvn").toString());
    maven.add("-Dmaven.repo.local=" + repository);
    Map.of("--settings", "outer.settings", "--global-settings", "outer.globalSettings")
        .forEach(
            (option, property) -> {
              String file = System.getProperty(property, "");
              if (Files.isRegularFile(Path.of(file))) {
                maven.addAll(List.of(option, file));
              }
            });
    if (Boolean.getBoolean("outer.offline")) {
      maven.add("--offline");
    }
    putOnPath("mvn", maven);
  }

  static Optional<Path> find(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Skips the test if no Gradle suits, unless {@code PAGESTORE_REQUIRE_GRADLE} is true. */
  void addGradle() throws IOException, InterruptedException {
    Optional<Path> gradle =
        Optional.ofNullable(System.getenv("PAGESTORE_GRADLE"))
            .map(Path::of)
            .or(() -> find("gradle"));
    needGradle(gradle.isPresent(), "Put gradle on the PATH, or name it in PAGESTORE_GRADLE.");
    putOnPath("gradle", List.of(gradle.get().toAbsolutePath().toString()));

    Path settings = folder("gradle");
    Files.writeString(
        settings.resolve("gradle.properties"),
        """
        org.gradle.daemon=false
        org.gradle.jvmargs=-Xmx768m %s
        systemProp.maven.repo.local=%s
        """
            .formatted(QUICK_START, repository));
    // Maven has fetched the same libraries, perhaps from a mirror that Gradle knows nothing of.
    Files.writeString(
        settings.resolve("init.gradle"),
        """
        allprojects {
          repositories { maven { url = '%s'; content { excludeGroup 'dev.pagestore' } } }
        }
        """
            .formatted(repository.toUri()));

    int least = Runtime.version().feature() < 24 ? 8 : 9;
    Matcher version =
        Pattern.compile("(?m)^Gradle (\\d+)")
            .matcher(type(home, "gradle --version || true").output());
    needGradle(
        version.find() && Integer.parseInt(version.group(1)) >= least,
        "This JDK needs Gradle %d or later, which %s is not.".formatted(least, gradle.get()));
  }

  private static void needGradle(boolean condition, String otherwise) {
    if (Boolean.parseBoolean(System.getenv("PAGESTORE_REQUIRE_GRADLE"))) {
      assertWithMessage("%s", otherwise).that(condition).isTrue();
    }
    assumeTrue(condition, otherwise);
  }

  Path folder(String name) throws IOException {
    return Files.createDirectories(home.resolve(name));
  }

  /** Starts the lines in a shell that stops at the first to fail. */
  Command type(Path folder, String lines) throws IOException {
    Path log = Files.createTempFile(home, "shell", ".log");
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-ec", lines)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    String jdk = System.getProperty("java.home");
    Map<String, String> environment = shell.environment();
    // Under a git hook, these would point git at the checkout's own repository.
    environment.keySet().removeIf(name -> name.startsWith("GIT_"));
    environment.put("JAVA_HOME", jdk);
    environment.put(
        "PATH",
        String.join(
            File.pathSeparator, folder("bin").toString(), jdk + "/bin", System.getenv("PATH")));
    environment.put("MAVEN_OPTS", System.getenv().getOrDefault("MAVEN_OPTS", QUICK_START));
    environment.put("GRADLE_USER_HOME", home.resolve("gradle").toString());
    return new Command(lines, shell.start(), log);
  }

  private void putOnPath(String name, List<String> command) throws IOException {
    String quoted = command.stream().map(Machine::quote).collect(joining(" "));
    Path script =
        Files.writeString(folder("bin").resolve(name), "#!/bin/sh\nexec " + quoted + " \"$@\"\n");
    assertWithMessage("%s is executable", script)
        .that(script.toFile().setExecutable(true))
        .isTrue();
  }

  static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  private void linkAllBut(String name, Path real, Path own) throws IOException {
    Files.createDirectories(own);
    File[] groups = real.toFile().listFiles(File::isDirectory);
    for (File group : groups == null ? new File[0] : groups) {
      if (!group.getName().equals(name)) {
        links.add(Files.createSymbolicLink(own.resolve(group.getName()), group.toPath()));
      }
    }
  }

  /** Removes the links, so that whatever deletes the folder cannot follow them. */
  @Override
  public void close() throws IOException {
    for (Path link : links) {
      Files.delete(link);
    }
  }
}

package dev.pagestore.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.JavaFile;
import dev.pagestore.PageStore;
import dev.pagestore.processor.PagestoreProcessor;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;

/** A runtime and its processor: today's, or the released ones built from git's history. */
record Release(Classes runtime, Classes processor) {
  private static final String COMMIT = "1cd1198655248546af3bc5e7e31d4fa10fca90a9";
  private static final String REQUIRED = "PAGESTORE_REQUIRE_HISTORY";
  private static final Classes JAVAPOET = Classes.holding(JavaFile.class);

  static final Release TODAY =
      new Release(
          Classes.holding(PageStore.class, Classes.JSPECIFY),
          Classes.holding(PagestoreProcessor.class, JAVAPOET));

  private static Release released;

  /** Skips the test in a shallow clone or a source archive, unless the history is required. */
  static synchronized Release released() throws IOException, InterruptedException {
    if (released == null) {
      Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "release");
      unzip(archive(folder), folder);
      released =
          new Release(
              build(folder.resolve("runtime"), Classes.JSPECIFY),
              build(
                  folder.resolve("processor"),
                  Classes.JSPECIFY,
                  JAVAPOET,
                  Classes.holding(AutoService.class)));
    }
    return released;
  }

  /** Compiles a program with this processor and against this runtime. */
  Classes compile(Path sources, Path output) throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader = processor.loader()) {
      Processor instance =
          loader
              .loadClass(PagestoreProcessor.class.getName())
              .asSubclass(Processor.class)
              .getConstructor()
              .newInstance();
      return Classes.compile(sources, output, List.of(instance), runtime);
    }
  }

  private static Classes build(Path module, Classes... needs) throws IOException {
    return Classes.compile(
        module.resolve("src/main/java"), module.resolve("classes"), List.of(), needs);
  }

  private static Path archive(Path folder) throws IOException, InterruptedException {
    Path zip = folder.resolve("sources.zip");
    Process git;
    try {
      git =
          new ProcessBuilder(
                  "git",
                  "-C",
                  "../..",
                  "archive",
                  "-o",
                  zip.toString(),
                  COMMIT,
                  "runtime/src/main/java",
                  "processor/src/main/java")
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      return missing(e.getMessage());
    }
    String said = new String(git.getInputStream().readAllBytes(), UTF_8).strip();
    return git.waitFor() == 0 ? zip : missing(said);
  }

  private static Path missing(String cause) {
    String message =
        "Comparing with the release needs git and the commit %s; a shallow clone gets it with `git fetch --unshallow`. %s"
            .formatted(COMMIT, cause);
    if (Boolean.parseBoolean(System.getenv(REQUIRED))) {
      throw new AssertionError(message);
    }
    return abort(message);
  }

  private static void unzip(Path zip, Path folder) throws IOException {
    try (var archive = FileSystems.newFileSystem(zip);
        Stream<Path> entries = Files.walk(archive.getPath(""))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = folder.resolve(entry.toString());
        Files.createDirectories(file.getParent());
        Files.copy(entry, file);
      }
    }
  }
}

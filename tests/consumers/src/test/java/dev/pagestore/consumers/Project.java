package dev.pagestore.consumers;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A copy, outside the checkout, of one of the projects under src/it. */
record Project(Path folder) {
  /** These JVMs live for seconds, so they do best without the optimising compiler. */
  static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1");

  private static final int MINUTES_UNTIL_STUCK = 15;

  /** How a command ended, with both of its streams. */
  record Result(List<String> command, int status, String out, String err) {
    Result succeeded() {
      assertWithMessage("exit status of %s\n%s%s", String.join(" ", command), out, err)
          .that(status)
          .isEqualTo(0);
      return this;
    }
  }

  static Project copy(String name, Path parent) throws IOException {
    Path source = Path.of("src", "it", name);
    Path folder = parent.resolve(name);
    for (Path file : filesUnder(source)) {
      Path relative = source.relativize(file);
      // An IDE may have built the original.
      if (!relative.startsWith("target")) {
        Files.createDirectories(folder.resolve(relative).getParent());
        Files.copy(file, folder.resolve(relative));
      }
    }
    return new Project(folder);
  }

  static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  Path classes() {
    return folder.resolve("target/classes");
  }

  List<String> sources() throws IOException {
    return filesUnder(folder.resolve("src/main/java")).stream().map(Path::toString).toList();
  }

  /** Runs shop.Main with nothing but the runtime and the given jars, and returns its lines. */
  List<String> runMain(Path... jars) throws IOException, InterruptedException {
    Path[] entries = Stream.concat(Stream.of(classes()), Stream.of(jars)).toArray(Path[]::new);
    return java(List.of("-cp", Jars.withRuntime(entries), "shop.Main")).out().lines().toList();
  }

  Result java(List<String> arguments) throws IOException, InterruptedException {
    return jdkTool("java", QUICK_START, arguments);
  }

  Result javac(List<String> arguments) throws IOException, InterruptedException {
    return jdkTool("javac", QUICK_START.stream().map(flag -> "-J" + flag).toList(), arguments);
  }

  Result run(List<String> command, Map<String, String> environment)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(folder, "out", ".log");
    Path err = Files.createTempFile(folder, "err", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertWithMessage("%s has ended", command)
          .that(process.waitFor(MINUTES_UNTIL_STUCK, TimeUnit.MINUTES))
          .isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Result(command, process.exitValue(), text(out), text(err));
  }

  private Result jdkTool(String name, List<String> flags, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", name).toString());
    command.addAll(flags);
    command.addAll(arguments);
    return run(command, Map.of()).succeeded();
  }

  /** Unlike readString, this survives a console that is not UTF-8. */
  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}

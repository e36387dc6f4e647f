package dev.pagestore.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A folder of like sources for one processor, which a new javac process compiles from clean. */
final class Corpus {
  private final Generator generator;
  private final int types;
  private final Path jars;
  private final Path folder;

  /** Writes the sources below {@code target}, where they stay to be read or profiled. */
  Corpus(Path target, Generator generator, int types) throws IOException {
    this.generator = generator;
    this.types = types;
    this.jars = target.resolve("processors").resolve(generator.folder);
    this.folder = target.resolve("corpus").resolve(generator.folder + "-" + types);
    Path sources = emptied("src");
    List<String> files = new ArrayList<>(List.of("src/Row.java"));
    Files.writeString(sources.resolve("Row.java"), Generator.ROW);
    for (int i = 0; i < types; i++) {
      String name = "Sales" + i;
      Files.writeString(sources.resolve(name + ".java"), generator.source(name));
      files.add("src/" + name + ".java");
    }
    Files.write(folder.resolve("sources.txt"), files);
  }

  /** Returns the seconds from the start of the process to its end. */
  double compile() throws IOException, InterruptedException {
    emptied("classes");
    emptied("generated");
    Path log = folder.resolve("javac.log");
    String javac = Path.of(System.getProperty("java.home"), "bin", "javac").toString();
    ProcessBuilder command =
        new ProcessBuilder(
                javac,
                "-cp",
                path("api"),
                "-processorpath",
                path("processor"),
                "-d",
                "classes",
                "-s",
                "generated",
                "@sources.txt")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    long start = System.nanoTime();
    int status = command.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new IllegalStateException("javac failed with " + generator.label + ". See " + log);
    }
    int written = generated().size();
    if (written != types) {
      throw new IllegalStateException(
          generator.label + " wrote " + written + " files for " + types + " types.");
    }
    return seconds;
  }

  private List<Path> generated() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("generated"))) {
      return files.filter(file -> file.toString().endsWith(".java")).toList();
    }
  }

  private String path(String kind) throws IOException {
    try (Stream<Path> files = Files.list(jars.resolve(kind))) {
      return files.map(Path::toString).sorted().collect(joining(File.pathSeparator));
    }
  }

  private Path emptied(String name) throws IOException {
    Path directory = folder.resolve(name);
    if (Files.exists(directory)) {
      try (Stream<Path> files = Files.walk(directory)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    return Files.createDirectories(directory);
  }
}

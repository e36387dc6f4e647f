package dev.pagestore.processor;

import static java.util.stream.Collectors.joining;

import dev.pagestore.PageStore;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.jspecify.annotations.NullMarked;

/** Source files in a folder, and how to compile them. */
final class Project {
  /** On the first line, so that a test's own lines keep their numbers. */
  private static final String IMPORTS =
      "import dev.pagestore.*; import dev.pagestore.annotations.*; import java.math.*; import java.time.*;"
          + " import java.util.*; import java.util.concurrent.*; import org.jspecify.annotations.*; ";

  static final List<Path> RUNTIME =
      List.of(locationOf(PageStore.class), locationOf(NullMarked.class));

  private final Path folder;
  private final List<Path> files = new ArrayList<>();
  private final List<Path> classPath = new ArrayList<>(RUNTIME);
  private final List<String> options = new ArrayList<>();
  private String release = "";
  private Supplier<List<Processor>> processors = () -> List.of(new PagestoreProcessor());

  Project(Path parent) throws IOException {
    this.folder = Files.createTempDirectory(parent, "project");
  }

  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Adds a class, with its package and the usual imports put before it. */
  Project add(String className, String body) throws IOException {
    int dot = className.lastIndexOf('.');
    String header = dot < 0 ? "" : "package " + className.substring(0, dot) + "; ";
    return addFile(className.replace('.', '/') + ".java", header + IMPORTS + body);
  }

  Project addFile(String name, String text) throws IOException {
    Path file = folder.resolve("src").resolve(name);
    Files.createDirectories(file.getParent());
    files.add(Files.writeString(file, text));
    return this;
  }

  Project dependOn(Path classes) {
    classPath.add(classes);
    return this;
  }

  Project withoutJSpecify() {
    classPath.remove(locationOf(NullMarked.class));
    return this;
  }

  Project release(int release) {
    this.release = Integer.toString(release);
    return this;
  }

  Project options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  Project processors(Supplier<List<Processor>> processors) {
    this.processors = processors;
    return this;
  }

  Build compile(Toolchain toolchain) throws IOException {
    Path output = Files.createTempDirectory(folder, "build");
    Path classes = Files.createDirectory(output.resolve("classes"));
    Path generated = Files.createDirectory(output.resolve("generated"));
    List<String> arguments = new ArrayList<>(toolchain.options());
    arguments.addAll(
        List.of(
            "-encoding",
            "UTF-8",
            "-d",
            classes.toString(),
            "-s",
            generated.toString(),
            "-cp",
            join(classPath)));
    if (!release.isEmpty() && toolchain == Toolchain.ECJ) {
      Collections.replaceAll(arguments, "17", release);
    } else if (!release.isEmpty()) {
      arguments.addAll(List.of("--release", release));
    }
    arguments.addAll(options);

    JavaCompiler compiler = toolchain.compiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager manager =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, StandardCharsets.UTF_8)) {
      JavaCompiler.CompilationTask task =
          compiler.getTask(
              new StringWriter(),
              manager,
              diagnostics,
              arguments,
              null,
              manager.getJavaFileObjectsFromFiles(files.stream().map(Path::toFile).toList()));
      if (!options.contains("-proc:none") && !options.contains("-processorpath")) {
        task.setProcessors(processors.get());
      }
      boolean succeeded = task.call();
      return new Build(
          toolchain,
          succeeded,
          diagnostics.getDiagnostics().stream().map(Message::of).toList(),
          classes,
          generated,
          List.copyOf(classPath));
    }
  }

  static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }
}

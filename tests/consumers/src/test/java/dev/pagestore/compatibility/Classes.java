package dev.pagestore.compatibility;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.annotation.processing.Processor;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** A jar or a folder of class files, with those that it needs. */
record Classes(Path location, List<Classes> needs) {
  static final Classes JSPECIFY = holding(Nullable.class);

  static Classes holding(Class<?> type, Classes... needs) {
    try {
      return new Classes(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()),
          List.of(needs));
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Compiles every source below a folder, with no processor but those given. */
  static Classes compile(Path sources, Path output, List<Processor> processors, Classes... needs)
      throws IOException {
    var classes = new Classes(Files.createDirectories(output), List.of(needs));
    List<Path> files =
        filesUnder(sources).stream().filter(file -> file.toString().endsWith(".java")).toList();
    boolean isModule = Files.exists(sources.resolve("module-info.java"));
    String path =
        classes.all().stream().skip(1).map(Path::toString).collect(joining(File.pathSeparator));
    List<String> options =
        List.of(
            "--release",
            "17",
            "-parameters",
            "-d",
            output.toString(),
            isModule ? "-p" : "-cp",
            path);
    var javac = ToolProvider.getSystemJavaCompiler();
    var messages = new StringWriter();
    try (var manager = javac.getStandardFileManager(null, null, UTF_8)) {
      var task =
          javac.getTask(
              messages, manager, null, options, null, manager.getJavaFileObjectsFromPaths(files));
      task.setProcessors(processors);
      boolean compiled = task.call();
      assertWithMessage("%s compiles\n%s", sources, messages).that(compiled).isTrue();
    }
    return classes;
  }

  /** The same class files on top of others. */
  Classes on(Classes... others) {
    return new Classes(location, List.of(others));
  }

  /** Its own location, and then those of all that it needs. */
  List<Path> all() {
    return Stream.concat(Stream.of(location), needs.stream().flatMap(need -> need.all().stream()))
        .toList();
  }

  /** Sees these classes and the JDK, and nothing of the tests' class path. */
  URLClassLoader loader() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path path : all()) {
      urls.add(path.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  byte[] asJar() throws IOException {
    if (!Files.isDirectory(location)) {
      return Files.readAllBytes(location);
    }
    var bytes = new ByteArrayOutputStream();
    try (var jar = new ZipOutputStream(bytes)) {
      for (Path file : filesUnder(location)) {
        jar.putNextEntry(
            new ZipEntry(location.relativize(file).toString().replace(File.separatorChar, '/')));
        Files.copy(file, jar);
      }
    }
    return bytes.toByteArray();
  }

  private static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }
}

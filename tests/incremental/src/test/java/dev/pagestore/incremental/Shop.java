package dev.pagestore.incremental;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A copy of the project under src/it, whose subproject {@code app} builds on {@code lib}. Both
 * tools are set to put their output where Gradle does.
 */
record Shop(Path folder) {
  static final Shop ORIGINAL = new Shop(Path.of("src", "it", "shop"));
  static final List<String> SUBPROJECTS = List.of("lib", "app");
  static final String SOURCES = "src/main/java";
  static final String CLASSES = "build/classes/java/main";
  static final String GENERATED = "build/generated/sources/annotationProcessor/java/main";

  /** A copy of the build scripts and sources. */
  Shop copyTo(Path target) throws IOException {
    for (Path file : files(folder)) {
      String name = name(folder, file);
      if (name.endsWith(".gradle") || name.contains(SOURCES)) {
        Files.createDirectories(target.resolve(name).getParent());
        Files.copy(file, target.resolve(name));
      }
    }
    return new Shop(target);
  }

  /** The source of a class such as {@code lib.Base} or {@code shop.Names}. */
  Path source(String className) {
    return folder
        .resolve(className.startsWith("lib.") ? "lib" : "app")
        .resolve(SOURCES)
        .resolve(className.replace('.', '/') + ".java");
  }

  void replace(String className, String from, String to) throws IOException {
    replaceIn(source(className), from, to);
  }

  static void replaceIn(Path file, String from, String to) throws IOException {
    String text = Files.readString(file);
    assertThat(text).contains(from);
    FileTime before = Files.getLastModifiedTime(file);
    Files.writeString(file, text.replace(from, to));
    // Eclipse goes by the time alone, and some file systems count whole seconds.
    Instant later = before.toInstant().plusSeconds(1);
    if (Files.getLastModifiedTime(file).toInstant().isBefore(later)) {
      Files.setLastModifiedTime(file, FileTime.from(later));
    }
  }

  /** The text of every generated file. */
  Map<String, String> generated() throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (Map.Entry<String, Path> file : output(GENERATED).entrySet()) {
      texts.put(file.getKey(), Files.readString(file.getValue()));
    }
    return texts;
  }

  /** When each class file was written. */
  Map<String, FileTime> classes() throws IOException {
    Map<String, FileTime> times = new TreeMap<>();
    for (Map.Entry<String, Path> file : output(CLASSES).entrySet()) {
      times.put(file.getKey(), Files.getLastModifiedTime(file.getValue()));
    }
    return times;
  }

  /** What the compiled stores give, or why they refuse to. */
  String report() throws IOException, ReflectiveOperationException {
    URL[] path = new URL[SUBPROJECTS.size()];
    for (int i = 0; i < path.length; i++) {
      path[i] = folder.resolve(SUBPROJECTS.get(i)).resolve(CLASSES).toUri().toURL();
    }
    try (URLClassLoader loader = new URLClassLoader(path, Shop.class.getClassLoader())) {
      Object report = loader.loadClass("shop.Report").getConstructor().newInstance();
      return ((Supplier<?>) report).get().toString();
    } catch (IncompatibleClassChangeError e) {
      return e.getMessage();
    }
  }

  private Map<String, Path> output(String place) throws IOException {
    Map<String, Path> found = new TreeMap<>();
    for (String subproject : SUBPROJECTS) {
      Path root = folder.resolve(subproject).resolve(place);
      for (Path file : files(root)) {
        found.put(name(root, file), file);
      }
    }
    return found;
  }

  private static String name(Path root, Path file) {
    return root.relativize(file).toString().replace('\\', '/');
  }

  private static List<Path> files(Path root) throws IOException {
    if (!Files.exists(root)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}

package dev.pagestore.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.pagestore.PageStore;
import dev.pagestore.StoreOptions;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Writes and compiles a page that loads on change, with a trivial loader for each of its charts.
 * Only the last chart reads the filter {@link #FILTER}, whose value is its data.
 */
final class ChartsPage {
  static final String FILTER = "own";

  private ChartsPage() {}

  static PageStore open(Path target, int charts, StoreOptions options) {
    try {
      return compile(target, charts, options);
    } catch (IOException | ReflectiveOperationException failure) {
      throw new IllegalStateException("The page of " + charts + " charts was not made.", failure);
    }
  }

  private static PageStore compile(Path target, int charts, StoreOptions options)
      throws IOException, ReflectiveOperationException {
    Path folder = Files.createDirectories(target.resolve("corpus/charts-" + charts));
    Path source = Files.writeString(folder.resolve("Many.java"), source(charts));
    Path jars = target.resolve("processors/pagestore");
    String[] arguments = {
      "-cp",
      pathOf(jars.resolve("api")),
      "-processorpath",
      pathOf(jars.resolve("processor")),
      "-d",
      folder.toString(),
      source.toString()
    };
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments) != 0) {
      throw new IllegalStateException(source + " did not compile.");
    }
    var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, ChartsPage.class.getClassLoader());
    Class<?> page = loader.loadClass("many.Many");
    return (PageStore)
        loader
            .loadClass("many.ManyStore")
            .getConstructor(page, StoreOptions.class)
            .newInstance(page.getConstructor().newInstance(), options);
  }

  private static String pathOf(Path folder) throws IOException {
    try (Stream<Path> jars = Files.list(folder)) {
      return jars.map(Path::toString).collect(joining(File.pathSeparator));
    }
  }

  private static String source(int charts) {
    List<String> components = new ArrayList<>();
    List<String> loaders = new ArrayList<>();
    for (int i = 1; i <= charts; i++) {
      components.add("@Chart(title = \"Chart %1$d\") String c%1$d".formatted(i));
      loaders.add(
          "@LoadData(\"c%1$d\") String c%1$d(String %2$s) { return %2$s; }"
              .formatted(i, i == charts ? FILTER : "other"));
    }
    return """
        package many;

        import dev.pagestore.annotations.*;

        @Page(title = "Many charts", loadOnChange = true)
        public class Many {
          public record Filters(
              @Filter(label = "Own", defaultValue = "a") String own,
              @Filter(label = "Other", defaultValue = "a") String other) {}

          public record Charts(%s) {}

          %s
        }
        """
        .formatted(String.join(",\n", components), String.join("\n", loaders));
  }
}

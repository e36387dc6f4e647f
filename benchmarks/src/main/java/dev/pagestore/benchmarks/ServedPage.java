package dev.pagestore.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;

/** A page of any size with trivial loaders. Each chart reads a filter of its own. */
final class ServedPage {
  static final String MAIN_CLASS = "dev.pagestore.benchmarks.Served";

  private static final String SOURCE =
      """
      package dev.pagestore.benchmarks;

      import dev.pagestore.annotations.*;
      import java.util.List;

      @Page(key = "served", title = "Served", loadOnChange = true)
      class Served {
        @Manifest(Served.class)
        interface Site {}

        record Row(String name, int value) {}

        record Filters(%s) {}

        record Charts(%s) {}

        %s

        static List<Row> rows(int value) {
          return List.of(
              new Row("North", value), new Row("South", value + 1), new Row("West", value + 2));
        }

        public static void main(String[] args) throws Exception {
          WebProcess.serve(options -> new Served_SiteStores(new Served(), options));
        }
      }
      """;

  private ServedPage() {}

  /** Compiles a page of so many filters and as many charts, and returns its folder of classes. */
  static Path compile(Path target, int size) throws IOException {
    Path folder = Files.createDirectories(target.resolve("served").resolve("size-" + size));
    Path source = folder.resolve("Served.java");
    Files.writeString(
        source,
        SOURCE.formatted(
            each(size, "@Filter(label = \"Filter #\") int f#", ",\n"),
            each(size, "@Chart(title = \"Chart #\") List<Row> c#", ",\n"),
            each(size, "@LoadData(\"c#\") List<Row> c#(int f#) { return rows(f#); }", "\n")));
    String[] arguments = {
      "-cp",
      System.getProperty("java.class.path"),
      "-processorpath",
      target.resolve("processors/pagestore/processor/pagestore-processor.jar").toString(),
      "-d",
      folder.toString(),
      source.toString()
    };
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments) != 0) {
      throw new IllegalStateException("javac failed on " + source + ".");
    }
    return folder;
  }

  private static String each(int size, String template, String separator) {
    return IntStream.range(0, size)
        .mapToObj(i -> template.replace("#", Integer.toString(i)))
        .collect(joining(separator));
  }
}

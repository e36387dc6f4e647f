package dev.pagestore.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A store that is run with other versions of the classes that it was made from. */
class StaleStoreTest {
  private static final Map<String, String> LIBRARY =
      Map.of(
          "lib.Shared",
          """
          public record Shared(
              @Filter(label = "R\\u00e9gion \\ud83d\\ude00 \\0", options = {@Option(key = "n"), @Option(key = "s", isDefault = true)}) String a,
              @Filter(label = "B", defaultValue = "old", inUrl = false, componentClass = Map.Entry.class) @Nullable String b,
              @FilterGroup(shared = true) Where where) {
            @Override public String b() { return b; }
          }""",
          "lib.Where",
          """
          public record Where(@Filter(label = "Days", defaultValue = {}, componentClass = int[].class) Set<DayOfWeek> days) {
            @ValidatorFor("days") public static boolean few(Set<DayOfWeek> days) { return true; }
          }""",
          "lib.Base",
          """
          public abstract class Base<T> implements Comparable<T> {
            public record Charts(@Chart(title = "Rows") @Gauge(value = "count", scale = 2, mark = 'x') List<Row> rows) {}
            @AfterSet("a") public void zulu(PageStore store) {}
            @AfterSet("a") public void alpha(PageStore store) {}
            @Computed public String pick(String a) { return a; }
            @Computed public String other(T b) { long unused = 1L << 40; return "" + unused; }
            @Action public void clear(PageStore store, double[] weights, long reason) {}
            @Override public int compareTo(T other) { return 0; }
          }""",
          "lib.Row",
          "public record Row(String name, String town, @Unit(\"kg\") @Width(3) @Note int count) {}",
          "lib.Gauge",
          """
          @WidgetType("gauge") public @interface Gauge {
            @WidgetType.Column(Number.class) String value();
            double scale() default 0.1;
            float step() default 1;
            long most() default 5;
            byte least() default -1;
            char mark() default 'm';
            boolean round() default true;
            DayOfWeek day() default DayOfWeek.MONDAY;
            Class<?> kind() default void.class;
            String[] colours() default {"red", "blue"};
          }""",
          "lib.Unit",
          """
          @WidgetType.Settings(value = "unit", on = WidgetType.Place.COLUMN)
          @java.lang.annotation.Target(java.lang.annotation.ElementType.RECORD_COMPONENT)
          public @interface Unit { String value(); }""",
          "lib.Width",
          """
          @WidgetType.Settings(value = "width", on = WidgetType.Place.COLUMN)
          @java.lang.annotation.Target(java.lang.annotation.ElementType.METHOD)
          public @interface Width { int value(); }""",
          "lib.Hidden",
          "@WidgetType.Settings(value = \"hidden\", on = WidgetType.Place.COLUMN) public @interface Hidden {}",
          "lib.Note",
          "public @interface Note { String value() default \"\"; }");
  private static final String PAGE =
      "@Page(title = \"Sales\", filters = lib.Shared.class) public class Sales extends lib.Base<String> {}";
  private static final String RUN =
      """
      public class Run implements Callable<Object> {
        @Override public Object call() { return new SalesStore().getPick(); }
      }""";

  @TempDir static Path folder;

  private static final Map<Toolchain, Build> APPS = new EnumMap<>(Toolchain.class);

  @BeforeAll
  static void compileThePage() throws IOException {
    for (Toolchain toolchain : Toolchain.values()) {
      Path library = library(toolchain, text -> text, "-g");
      APPS.put(toolchain, withPage(new Project(folder).dependOn(library)).compile(toolchain));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aStoreAcceptsTheSameLibraryFromEitherCompiler(Toolchain toolchain) throws Exception {
    for (Build app : APPS.values()) {
      assertThat(run(app, library(toolchain, text -> text, "-parameters"))).isEqualTo("s");
      assertThat(run(app, app.classPath().get(Project.RUNTIME.size()))).isEqualTo("s");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aStoreMadeFromSourcesIsTheOneMadeFromClassFiles(Toolchain toolchain) throws Exception {
    Project project = withPage(new Project(folder).options("-g"));
    for (Map.Entry<String, String> type : LIBRARY.entrySet()) {
      project.add(type.getKey(), type.getValue());
    }
    Build whole = project.compile(toolchain);

    assertThat(whole.run("app.Run")).isEqualTo("s");
    assertThat(checksIn(whole)).isEqualTo(checksIn(APPS.get(toolchain)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "old"                       | "new"                      | lib.Shared has changed in its annotations
          shared = true               | shared = false             | lib.Shared has changed in its annotations
          "Days"                      | "Weekdays"                 | lib.Where has changed in its annotations
          pick(String a) { return a;  | pick(String b) { return b; | lib.Base had pick(a), and now has pick(b)
          String name, String town    | String town, String name   | lib.Row had the components (name,town,count), and now has (town,name,count)
          "kg"                        | "lb"                       | lib.Row has changed in its annotations
          @Note int                   | @Hidden int                | lib.Row has @lib.Hidden, which was not there
          scale = 2                   | scale = 2.5                | lib.Base$Charts has changed in its annotations
          "blue"                      | "green"                    | lib.Gauge has changed in its annotations
          """)
  void aChangeThatWouldGiveAnotherStoreIsRefusedByName(String from, String to, String change)
      throws IOException {
    assertThat(refusal(text -> text.replace(from, to)))
        .startsWith("[StaleStore] The store of app.Sales is out of date: " + change);
  }

  @Test
  void hooksInAnotherOrderAreRefusedWithTheMend() throws IOException {
    assertThat(
            refusal(
                text -> text.replace("zulu", "#").replace("alpha", "zulu").replace("#", "alpha")))
        .contains("Compile app.Sales again: in Gradle with --rerun-tasks");
  }

  @Test
  void changesThatLeaveTheStoreAsItWasAreAccepted() throws Exception {
    Path library =
        library(
            Toolchain.JAVAC,
            text ->
                text.replace("PageStore store", "PageStore renamed")
                    .replace("long reason", "long why")
                    .replace("@Note int", "@Note(\"other\") int")
                    .replace("return a;", "return a + \"!\";")
                    .replace("@Override public int", "public void more() {} @Override public int"),
            "-g");

    assertThat(run(APPS.get(Toolchain.JAVAC), library)).isEqualTo("s!");
  }

  @Test
  void aLibraryWithoutParameterNamesIsAccepted() throws Exception {
    assertThat(run(APPS.get(Toolchain.JAVAC), library(Toolchain.JAVAC, text -> text, "-g:none")))
        .isEqualTo("s");
  }

  @Test
  void classesThatAShrinkerHasStrippedAreAccepted() throws Exception {
    Path library = library(Toolchain.JAVAC, text -> text, "-g");
    Build app = withPage(new Project(folder).dependOn(library)).compile(Toolchain.JAVAC);
    strip(library);
    assertThrows(IncompatibleClassChangeError.class, () -> app.run("app.Run"));

    strip(app.classes());
    assertThat(app.run("app.Run")).isEqualTo("s");
  }

  @ParameterizedTest
  @EnumSource
  void aCompanionSuppliesParameterNamesThatClassFilesLack(Toolchain toolchain) throws Exception {
    Project project = new Project(folder).options("-g:none");
    for (Map.Entry<String, String> type : LIBRARY.entrySet()) {
      project.add(type.getKey(), type.getValue());
    }
    Build library = project.compile(Toolchain.JAVAC).assertClean();

    Build app = withPage(new Project(folder).dependOn(library.classes())).compile(toolchain);

    assertThat(app.run("app.Run")).isEqualTo("s");
    assertThat(checksIn(app)).isEqualTo(checksIn(APPS.get(toolchain)));
  }

  @Test
  void aPageThatTakesNothingFromOtherFilesGetsNoCheckAndNoCompanion() throws IOException {
    Build build =
        new Project(folder)
            .add(
                "app.Sales",
                """
                @Page(title = "Sales") class Sales {
                  record Row(String name) {}
                  record Filters(@Filter(label = "Day") DayOfWeek day) {}
                  record Charts(@Chart(title = "Rows") List<Row> rows) {}
                  @LoadData("rows") List<Row> rows(DayOfWeek day) { return List.of(); }
                }""")
            .compile(Toolchain.JAVAC)
            .assertClean();

    assertThat(build.generatedFiles()).hasSize(1);
    assertThat(build.source("app.SalesStore")).doesNotContainMatch("StaleCheck|@Generated\\(");
  }

  /** Has the JVM and the check pass over class-retained annotations, by misnaming them. */
  private static void strip(Path classes) throws IOException {
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String bytes = Files.readString(file, ISO_8859_1);
        Files.writeString(file, bytes.replace("RuntimeInvisible", "StrippedAndGone_"), ISO_8859_1);
      }
    }
  }

  private static String checksIn(Build build) throws IOException {
    String source = build.source("app.SalesStore");
    int start = source.indexOf("StaleCheck.of(");
    return source.substring(start, source.indexOf(';', start));
  }

  private static String refusal(UnaryOperator<String> edit) throws IOException {
    Path library = library(Toolchain.JAVAC, edit, "-g");
    return assertThrows(
            IncompatibleClassChangeError.class, () -> run(APPS.get(Toolchain.JAVAC), library))
        .getMessage();
  }

  private static String run(Build app, Path library) throws Exception {
    List<Path> classPath = new ArrayList<>(Project.RUNTIME);
    classPath.add(library);
    return new Build(
            app.toolchain(),
            app.succeeded(),
            app.messages(),
            app.classes(),
            app.generated(),
            classPath)
        .run("app.Run");
  }

  private static Project withPage(Project project) throws IOException {
    return project.add("app.Sales", PAGE).add("app.Run", RUN);
  }

  /** Without the processor, and so without companions, as the first release left a library. */
  private static Path library(Toolchain toolchain, UnaryOperator<String> edit, String option)
      throws IOException {
    Project project = new Project(folder).options("-proc:none", option);
    for (Map.Entry<String, String> type : LIBRARY.entrySet()) {
      project.add(type.getKey(), edit.apply(type.getValue()));
    }
    return project.compile(toolchain).assertClean().classes();
  }
}

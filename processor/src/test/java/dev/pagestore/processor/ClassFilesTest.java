package dev.pagestore.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Pages that build on what was compiled earlier, as in another jar or an incremental build. */
class ClassFilesTest {
  private static final String SHARED =
      """
      /** @param region only a source file has this */
      public record Shared(
          @Filter(label = "Region", options = {@Option(key = "n", label = "North"), @Option(key = "s", isDefault = true)}) String region,
          @Filter(label = "Days", defaultValue = {}, props = @Prop(name = "rows", value = "2")) Set<DayOfWeek> days,
          @Filter(label = "Amount", defaultValue = "5", componentClass = String.class) int amount) {}""";
  private static final String BASE =
      """
      public abstract class Base<T> {
        public record Row(String name, int count) {}
        public record Charts(@Chart(title = "Rows") List<Row> rows) {}
        @AfterSet("region") public void zulu(PageStore store) {}
        @AfterSet("region") public void alpha(PageStore store) {}
        @ValidatorFor("region") public boolean valid(T region) { return region != null; }
        /** Only a source file has this. */
        @Action public void clear(PageStore store, T reason) {}
      }""";
  private static final String PAGE =
      """
      @Page(title = "Sales", filters = lib.Shared.class) public class Sales extends lib.Base<String> {
        @LoadData("rows") List<Row> rows(String region) { return List.of(); }
      }""";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aPageRecompiledAloneGivesTheSameBytes(Toolchain toolchain) throws IOException {
    Build whole =
        new Project(folder)
            .options("-parameters", "-g")
            .add("lib.Shared", SHARED)
            .add("lib.Base", BASE)
            .add("app.Sales", PAGE)
            .add("app.App", "@Manifest(Sales.class) interface App {}")
            .compile(toolchain)
            .assertClean();

    Files.delete(whole.classes().resolve("app/AppStores.class"));
    Build manifest =
        new Project(folder)
            .dependOn(whole.classes())
            .add("app.App", "@Manifest(Sales.class) interface App {}")
            .compile(toolchain)
            .assertClean();
    Files.delete(whole.classes().resolve("app/SalesStore.class"));
    Build page =
        new Project(folder)
            .dependOn(whole.classes())
            .add("app.Sales", PAGE)
            .compile(toolchain)
            .assertClean();

    assertThat(page.source("app.SalesStore")).isEqualTo(whole.source("app.SalesStore"));
    assertThat(page.generatedFiles()).hasSize(1);
    assertThat(manifest.source("app.AppStores")).isEqualTo(whole.source("app.AppStores"));
  }

  @ParameterizedTest
  @EnumSource
  void anEnumFromAClassFileIsDocumentedInItsOwnOrder(Toolchain toolchain) throws IOException {
    Build build =
        new Project(folder)
            .add(
                "app.Sales",
                """
                @Page(title = "Sales") class Sales {
                  record Filters(@Filter(label = "Day") DayOfWeek day) {}
                }""")
            .compile(toolchain)
            .assertClean();

    assertThat(build.source("app.SalesStore")).contains("Default: \"MONDAY\".");
    assertThat(build.source("app.SalesStore")).contains("Options: \"MONDAY\", \"TUESDAY\",");
  }

  @Test
  void eachFileHasOneOriginatingElement() throws IOException {
    Map<String, String> origins = new HashMap<>();
    new Project(folder)
        .add("lib.Shared", SHARED)
        .add("lib.Base", BASE)
        .add("app.Sales", PAGE)
        .add("app.App", "@Manifest(Sales.class) interface App {}")
        .processors(() -> List.of(watched(origins::put)))
        .compile(Toolchain.JAVAC)
        .assertClean();

    assertThat(origins)
        .containsExactly(
            "app.SalesStore",
            "[app.Sales]",
            "app.AppStores",
            "[app.App]",
            "lib.Shared_Pagestore",
            "[lib.Shared]",
            "lib.Base_Pagestore",
            "[lib.Base]");
    assertThat(
            Files.readString(
                    Project.locationOf(PagestoreProcessor.class)
                        .resolve("META-INF/gradle/incremental.annotation.processors"))
                .strip())
        .isEqualTo(PagestoreProcessor.class.getName() + ",isolating");
  }

  @Test
  void aFaultOnOnePageIsAnErrorThereAndTheOthersGoOn() throws IOException {
    Build build =
        new Project(folder)
            .add("app.Costs", "@Page(title = \"Costs\") class Costs {}")
            .add("app.Sales", "@Page(title = \"Sales\") class Sales {}")
            .processors(
                () ->
                    List.of(
                        watched(
                            (name, elements) -> {
                              if (name.equals("app.CostsStore")) {
                                throw new IllegalStateException("planted");
                              }
                            })))
            .compile(Toolchain.JAVAC);

    assertThat(build.briefErrors()).hasSize(1);
    assertThat(build.briefErrors().get(0))
        .containsMatch("(?s)^Costs.java:1 .ProcessorFault. Pagestore failed on app.Costs.*planted");
    assertThat(build.source("app.SalesStore")).contains("class SalesStore");
  }

  /** The processor with a wrapped filer, as in Gradle, that tells of each file and its origins. */
  private static Processor watched(BiConsumer<String, String> onFile) {
    Processor processor = new PagestoreProcessor();
    return proxy(
        Processor.class,
        (self, method, arguments) -> {
          if (!method.getName().equals("init")) {
            return method.invoke(processor, arguments);
          }
          ProcessingEnvironment real = (ProcessingEnvironment) arguments[0];
          Filer filer =
              proxy(
                  Filer.class,
                  (unused, create, file) -> {
                    onFile.accept(file[0].toString(), Arrays.toString((Element[]) file[1]));
                    return create.invoke(real.getFiler(), file);
                  });
          processor.init(
              proxy(
                  ProcessingEnvironment.class,
                  (unused, getter, none) ->
                      getter.getName().equals("getFiler") ? filer : getter.invoke(real)));
          return null;
        });
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            ClassFilesTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }

  @ParameterizedTest
  @EnumSource
  void aMethodWithoutParameterNamesIsAnErrorOnThePage(Toolchain toolchain) throws IOException {
    Build build =
        new Project(folder)
            .dependOn(library("lib.Shared", SHARED, "lib.Base", BASE))
            .add("app.Sales", PAGE)
            .compile(toolchain);

    assertThat(build.briefErrors())
        .containsExactly(
            "Sales.java:1 [MissingParameterNames] Base.valid() takes keys by name, but the class file of Base has no parameter names."
                + " Compile that class with -parameters -g, or override the method in the page.");
  }

  @ParameterizedTest
  @CsvSource({"JAVAC, -parameters", "JAVAC, -g", "ECJ, -g"})
  void theOptionsThatTheErrorNamesSupplyTheParameterNames(Toolchain toolchain, String option)
      throws IOException {
    Build library =
        new Project(folder)
            .options("-proc:none", option)
            .add("lib.Shared", SHARED)
            .add("lib.Base", BASE)
            .compile(Toolchain.JAVAC);

    Build build =
        new Project(folder)
            .dependOn(library.classes())
            .add("app.Sales", PAGE)
            .compile(toolchain)
            .assertClean();

    assertThat(build.source("app.SalesStore")).contains("p.valid(call.<String>get(\"region\"))");
  }

  @ParameterizedTest
  @EnumSource
  void anOverrideSuppliesTheParameterNames(Toolchain toolchain) throws IOException {
    Build build =
        new Project(folder)
            .dependOn(library("lib.Shared", SHARED, "lib.Base", BASE))
            .add(
                "app.Sales",
                PAGE.replace(
                    "@LoadData",
                    "@Override public boolean valid(String region) { return true; } @LoadData"))
            .compile(toolchain)
            .assertClean();

    assertThat(build.source("app.SalesStore")).contains("p.valid(call.<String>get(\"region\"))");
  }

  @ParameterizedTest
  @EnumSource
  void anInheritedMethodOutOfReachIsNeverSkipped(Toolchain toolchain) throws IOException {
    Path library =
        library(
            "lib.Base",
            "public class Base { @AfterLoadData protected void log() {} @BeforeLoadData void audit() {} }");

    assertThat(
            new Project(folder)
                .dependOn(library)
                .add("app.Sales", "@Page(title = \"S\") class Sales extends lib.Base {}")
                .compile(toolchain)
                .briefErrors())
        .containsExactly(
            "Sales.java:1 [UnreachableMethod] Base.log() is protected in another package, so the store cannot call it. Make it public, or override it in the page.",
            "Sales.java:1 [UnreachableMethod] Base.audit() is package-private and inherited through another package, so the store cannot call it. Make it public.");
  }

  @Test
  void aTypeMissingBehindAClassFileIsNamed() throws IOException {
    Path library =
        library(
            "lib.Row",
            "public class Row {}",
            "lib.Shared",
            "public record Shared(@Chart(title = \"Rows\") List<Row> rows) {}");
    Files.delete(library.resolve("lib/Row.class"));

    Build build =
        new Project(folder)
            .dependOn(library)
            .add("app.Sales", "@Page(title = \"S\", charts = lib.Shared.class) class Sales {}")
            .compile(Toolchain.JAVAC);

    assertThat(build.briefErrors())
        .containsExactly(
            "Sales.java:1 [UnresolvedType] The chart \"rows\" needs lib.Row, which cannot be found. Add it to the class path, or run the processor that writes it.");
  }

  @ParameterizedTest
  @EnumSource
  void nullnessInAClassFileChangesNoBehaviour(Toolchain toolchain) throws Exception {
    Path library =
        library(
            "lib.Shared",
            "public record Shared(@Filter(label = \"Tags\", defaultValue = \"a\") @Nullable List<@Nullable String> tags) {}");

    Build build =
        new Project(folder)
            .dependOn(library)
            .add("app.Sales", "@Page(title = \"S\", filters = lib.Shared.class) class Sales {}")
            .add(
                "app.Run",
                """
            public class Run implements Callable<Object> {
              @Override public Object call() {
                SalesStore store = new SalesStore();
                String first = store.toQuery() + store.getTagsFilter();
                store.setTagsFilter(null);
                return first + store.getTagsFilter();
              }
            }""")
            .compile(toolchain);

    assertThat(build.run("app.Run")).isEqualTo("[a][]");
  }

  private Path library(String... namesAndBodies) throws IOException {
    Project project = new Project(folder).options("-proc:none");
    for (int i = 0; i < namesAndBodies.length; i += 2) {
      project.add(namesAndBodies[i], namesAndBodies[i + 1]);
    }
    return project.compile(Toolchain.JAVAC).assertClean().classes();
  }
}

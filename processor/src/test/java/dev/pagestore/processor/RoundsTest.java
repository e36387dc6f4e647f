package dev.pagestore.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pages that mention what does not exist yet, or ever. */
class RoundsTest {
  @TempDir Path folder;

  /** Writes one class in each round, or none for an empty string. */
  private static final class Generator extends AbstractProcessor {
    private final Deque<String> classes;

    Generator(String... classes) {
      this.classes = new ArrayDeque<>(List.of(classes));
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      String source = classes.poll();
      if (source != null && !source.isEmpty()) {
        try (Writer writer =
            processingEnv
                .getFiler()
                .createSourceFile("app." + source.split("\\W+", -1)[2])
                .openWriter()) {
          writer.write("package app; " + source);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  private Project beside(String... generated) throws IOException {
    return new Project(folder)
        .processors(() -> List.of(new Generator(generated), new PagestoreProcessor()));
  }

  @ParameterizedTest
  @EnumSource
  void aPageWaitsForTheTypesThatAnotherProcessorWrites(Toolchain toolchain) throws Exception {
    Build build =
        beside("public class Base {}", "public class View {}", "public record Row(int count) {}")
            .add(
                "app.Sales",
                """
            @Page(title = "Sales", componentClass = View.class) class Sales extends Base {
              record Charts(@Chart(title = "Rows") List<Row> rows) {}
              @LoadData("rows") List<Row> rows() { return List.of(new Row(7)); }
            }
            @Manifest(Sales.class) interface App {}""")
            .add(
                "app.Run",
                """
            public class Run implements Callable<Object> {
              @Override public Object call() {
                SalesStore store = new AppStores(new Sales()).sales();
                store.loadData().join();
                return store.rowsChart().table().rows() + " " + store.getPageDefinition().componentClass().get();
              }
            }""")
            .compile(toolchain);

    assertThat(build.run("app.Run")).isEqualTo("[[7]] class app.View");
  }

  @ParameterizedTest
  @EnumSource
  void aPageWaitsForAConstantThatAnotherProcessorWrites(Toolchain toolchain) throws IOException {
    Build build =
        beside("public class Texts { static final String REGION = \"Area\"; }")
            .add(
                "app.Sales",
                "@Page(title = Texts.REGION) class Sales { record Filters(@Filter(label = Texts.REGION) String region) {} }")
            .add("app.Costs", "@Page(title = \"<error>\") class Costs {}")
            .compile(toolchain)
            .assertClean();

    assertThat(build.generatedFiles()).hasSize(3);
    assertThat(build.source("app.CostsStore")).contains("declarePage(\"costs\", \"<error>\")");

    assertThat(build.source("app.SalesStore")).contains("page.singleFilter(\"region\", \"Area\"");
  }

  @ParameterizedTest
  @EnumSource
  void aBrokenPageDoesNotHideTheMistakeOfOneThatWaits(Toolchain toolchain) throws IOException {
    Build build =
        beside("public class First {}", "public class Second {}", "public record Row(int count) {}")
            .add("app.Costs", "@Page(title = \"\") class Costs {}")
            .add("app.Sales", "@Page(title = \"\") class Sales { record State(Row row) {} }")
            .compile(toolchain);

    assertThat(build.briefErrors())
        .containsExactly(
            "Costs.java:1 [BlankText] The title of Costs is blank. Give it some text.",
            "Sales.java:1 [BlankText] The title of Sales is blank. Give it some text.");
  }

  @ParameterizedTest
  @EnumSource
  void whatNeverResolvesDrawsOneErrorThatNamesIt(Toolchain toolchain) throws IOException {
    List<String> pages =
        List.of(
            "@Page(title = \"S\") class Sales { record Charts(@Chart(title = \"R\") List<Missing> rows) {} }",
            "@Page(title = \"S\") class Sales { record Filters(@Filter(label = \"R\", codec = Missing.class) ZoneId zone) {} }",
            "@Page(title = \"S\", filters = Missing.class) class Sales { @AfterSet(\"region\") void changed() {} }",
            "@Page(title = \"S\") class Sales extends Missing { @AfterSet(\"region\") void changed(SalesStore store) {} }",
            "@Page(title = \"S\") class Sales { @Action void run(Missing store) {} }",
            "@Page(title = \"S\") class Sales { @Computed Missing<String> value() { return null; } }",
            "@Manifest(Missing.class) interface Sales {}");
    Project project = new Project(folder);
    for (int i = 0; i < pages.size(); i++) {
      String user = pages.get(i).startsWith("@Page") ? "SalesStore" : "SalesStores";
      project.add("app" + i + ".Sales", pages.get(i) + " class User { " + user + " store; }");
    }

    Build build = project.compile(toolchain);

    for (int i = 0; i < pages.size(); i++) {
      String name = "app" + i;
      List<String> errors =
          build.errors().stream()
              .filter(error -> error.isInPackage(name))
              .map(Message::brief)
              .toList();
      assertWithMessage("%s", pages.get(i)).that(errors).hasSize(1);
      assertWithMessage("%s", pages.get(i))
          .that(errors.get(0))
          .containsMatch("(?s)^Sales.java:1 .*Missing");
    }
    assertThat(build.generatedFiles()).hasSize(pages.size());
  }

  @Test
  void aTypeThatComesAfterItsStoreWasWrittenFailsTheBuild() throws IOException {
    Build build =
        beside("", "", "public record Row(int count) {}")
            .add("app.Sales", "@Page(title = \"S\") class Sales { record State(Row row) {} }")
            .compile(Toolchain.JAVAC);

    assertThat(build.briefErrors()).hasSize(1);
    assertThat(build.briefErrors().get(0))
        .startsWith("Sales.java:1 [UnresolvedType] The state \"row\" needs Row,");
  }

  @ParameterizedTest
  @EnumSource
  void aHalfTypedPageDrawsOnlyTheCompilersErrors(Toolchain toolchain) throws IOException {
    Build build =
        new Project(folder)
            .add(
                "app.Sales",
                """
        @Page class Sales {
          record Filters(@Filter(options = {@Option, @Option(key = 5)}, props = @Prop) String region, @Filter(label = NAME, defaultValue = TOP) int top) {}
          @ValidatorFor boolean valid() { return true; }
          @AfterSet(5) void changed() {}
  @Manifest(Sales.class) void method() {}
          @Manifest interface App {}
        }""")
            .compile(toolchain);

    assertThat(build.errors()).isNotEmpty();
    assertThat(
            build.errors().stream()
                .filter(error -> error.isInGeneratedCode() || error.text().startsWith("["))
                .toList())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lombokMayRunBeforeOrAfter(boolean lombokFirst) throws Exception {
    Processor lombok =
        Class.forName("lombok.launch.AnnotationProcessorHider$AnnotationProcessor")
            .asSubclass(Processor.class)
            .getConstructor()
            .newInstance();
    Build build =
        new Project(folder)
            .dependOn(Project.locationOf(lombok.getClass()))
            .processors(
                () ->
                    lombokFirst
                        ? List.of(lombok, new PagestoreProcessor())
                        : List.of(new PagestoreProcessor(), lombok))
            .add(
                "app.Sales",
                """
            @lombok.RequiredArgsConstructor @Page(title = "Sales") class Sales {
              record State(String owner) {}
              private final String owner;
              @DefaultFor("owner") String owner() { return owner; }
            }""")
            .add(
                "app.Run",
                """
            public class Run implements Callable<Object> {
              @Override public Object call() { return new SalesStore(new Sales("Ada")).getOwner(); }
            }""")
            .compile(Toolchain.JAVAC);

    assertThat(build.run("app.Run")).isEqualTo("Ada");
  }
}

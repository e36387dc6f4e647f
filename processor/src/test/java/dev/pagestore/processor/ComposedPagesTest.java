package dev.pagestore.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Pages made of groups, sources and widgets, some of which come from another jar. */
class ComposedPagesTest {
  private static final String WIDGET =
      """
      @WidgetType("gauge") %s public @interface Gauge {
        @WidgetType.Column(Number.class) String value();
        DayOfWeek[] days() default {DayOfWeek.FRIDAY, DayOfWeek.MONDAY};
        int max() default 100;
        @WidgetType.Column String[] labels() default {};
      }""";
  private static final String PAGE =
      """
      @Page(title = "Sales", loadOnChange = true, charts = lib.Shown.class) public class Sales {
        /** @param where the place of the sales */
        public record Filters(@FilterGroup(shared = true) lib.Where where, @Filter(label = "Item") String item) {}
        public record State(int least, String note) {}
        @Computed String query(lib.Where where, int least) { return ""; }
        @LoadSource List<lib.Row> rows(String query) { return List.of(); }
        @OptionsFor("item") List<String> items(List<lib.Row> rows) { return List.of(); }
        @LoadData("sold") List<lib.Row> sold(String item) { return List.of(); }
        @LoadData("about") String about() { return ""; }
      }""";

  @TempDir Path folder;

  private Project library(String widgetTargets) throws IOException {
    return new Project(folder)
        .options("-parameters", "-g")
        .add("lib.Gauge", WIDGET.formatted(widgetTargets))
        .add(
            "lib.Unit",
            """
            @WidgetType.Settings(value = "unit", on = WidgetType.Place.COLUMN)
            public @interface Unit { String value(); }""")
        .add("lib.Row", "public record Row(String name, @Unit(\"kg\") double weight) {}")
        .add(
            "lib.Shown",
            """
            public record Shown(@Chart(title = "Sold") @Gauge("weight") List<Row> sold, @Chart(title = "About") String about) {}""")
        .add(
            "lib.Where",
            """
            public record Where(@Filter(label = "Region") String region, @Filter(label = "Dates", defaultValue = "today") dev.pagestore.ranges.DateRange dates) {
              @ValidatorFor("region") public static boolean known(String region) { return true; }
              @DefaultFor("region") public static String home() { return "north"; }
            }""");
  }

  private static String targets(String names) {
    return "@java.lang.annotation.Target({"
        + names.replaceAll("\\w+", "java.lang.annotation.ElementType.$0")
        + "})";
  }

  @ParameterizedTest
  @EnumSource
  void groupsWidgetsAndSettingsGiveTheSameStoreFromClassFiles(Toolchain toolchain)
      throws IOException {
    for (String targets :
        new String[] {"", targets("RECORD_COMPONENT"), targets("FIELD"), targets("METHOD")}) {
      Build whole = library(targets).add("app.Sales", PAGE).compile(toolchain).assertClean();
      Build alone =
          new Project(folder)
              .dependOn(library(targets).compile(toolchain).assertClean().classes())
              .add("app.Sales", PAGE)
              .compile(toolchain)
              .assertClean();

      String store = alone.source("app.SalesStore");
      assertThat(store).isEqualTo(whole.source("app.SalesStore"));
      assertThat(store).contains("prop(\"days\", \"FRIDAY,MONDAY\")");
      assertThat(store).contains("prop(\"column.weight.unit\", \"kg\")");
      assertThat(store).contains("Where.known(");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFaultyWidgetFromAJarIsOneErrorWhereItIsUsed(Toolchain toolchain) throws IOException {
    for (String target : new String[] {"TYPE_USE", "PARAMETER"}) {
      Build library = library(targets(target)).options("-proc:none").compile(toolchain);
      Build build =
          new Project(folder)
              .dependOn(library.classes())
              .add(
                  "app.Sales",
                  """
                  import lib.*; @Page(title = "Sales") class Sales { record Charts(@Chart(title = "A") @Gauge("weight") List<Row> a, @Chart(title = "B") @Gauge("weight") List<Row> b) {} }""")
              .compile(toolchain);

      assertThat(build.briefErrors())
          .containsExactly(
              "Sales.java:1 [UnusableWidget] @Gauge cannot be used, because it targets only "
                  + target
                  + ", and a record from a class file could lose it. Remove @Target, or add RECORD_COMPONENT, FIELD and METHOD.");
    }
  }

  @Test
  void theJavadocSaysWhatAChangeReloadsThroughEveryKindOfInput() throws IOException {
    Build build = library("").add("app.Sales", PAGE).compile(Toolchain.JAVAC).assertClean();

    assertThat(build.doclint()).isEmpty();
    String shown =
        Files.readString(build.classes().resolveSibling("javadoc/app/SalesStore.html"))
            .replaceAll("<[^>]*>", "")
            .replaceAll("\\s+", " ");
    String reloads = " A change reloads the options of item, the source rows, and the chart sold.";
    assertThat(shown).contains("Sets the filter \"Region\"." + reloads);
    assertThat(shown).contains("Sets the state least." + reloads);
    assertThat(shown).contains("Sets the state note. Parameters:");
    assertThat(shown)
        .contains(
            "Sets the filters of the group where (region and dates), as one change. The place of the sales."
                + " The pages of one Stores that share it hold one value."
                + reloads);
  }
}

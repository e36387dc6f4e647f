package dev.pagestore.incremental;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.pagestore.incremental.ide.Ide;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Works on the shop in Eclipse's builder and completion, which VS Code uses too. */
class EclipseIT {
  @TempDir static Path folder;

  private static Eclipse eclipse;

  private Shop shop;
  private Outcome first;

  @BeforeAll
  static void start() throws Exception {
    eclipse = new Eclipse(folder);
  }

  @AfterAll
  static void stop() throws Exception {
    eclipse.stop();
  }

  @BeforeEach
  void importTheShop() throws Exception {
    shop = open(Shop.ORIGINAL);
    first = build(shop);
  }

  @AfterEach
  void removeTheShop() throws Exception {
    close(shop);
  }

  @Test
  void theShopBuildsWithoutErrorsOrWarnings() throws Exception {
    assertThat(problems(shop)).isEmpty();
    assertThat(first.report()).contains("First=old");
  }

  @TestFactory
  Stream<DynamicTest> anIncrementalBuildGivesWhatACleanOneGivesAfterAnEditOf() {
    return Edit.SERIES.stream().map(edit -> dynamicTest(edit.name(), () -> check(edit)));
  }

  @Test
  void editingOnePageCompilesNoOtherPageOrStore() throws Exception {
    Edit.OF_ONE_PAGE.change().apply(shop);

    assertThat(build(shop).compiledSince(first))
        .containsExactly("shop/StaffPage.class", "shop/StaffPageStore.class");
  }

  @Test
  void aPageThatIsCompiledTwiceInOneBuildGetsTheLaterStore() throws Exception {
    check(
        new Edit(
            "a page, and a constant that reaches it by way of a record",
            both -> {
              Edit.OF_ONE_PAGE.change().apply(both);
              both.replace("shop.Names", "north", "west");
            },
            "Region=west"));
  }

  @Test
  void anEditThatEclipseCannotSeeGivesAStoreThatRefusesToWork() throws Exception {
    Edit.UNSEEN.apply(shop);

    assertThat(build(shop).report()).containsMatch(Edit.RIGHT_OR_REFUSED);
  }

  @Test
  void theGeneratedMethodsAreOfferedWithTheirJavadoc() throws Exception {
    Map<String, String> offered = complete();

    assertThat(offered.keySet()).containsAtLeast("setYearFilter", "setYearOptions", "setFilters");
    assertThat(offered.get("setYearFilter")).contains("Sets the filter \"Year\"");
    assertThat(offered.get("setYearFilter")).contains("The year in which the bills were paid");
  }

  @Test
  void anErrorComesAndGoesWithItsEditAndMethodsAreOfferedMeanwhile() throws Exception {
    String mistake = "@dev.pagestore.annotations.AfterSet(\"yaer\") void changed() {}\n  @Action";
    shop.replace("shop.CostsPage", "@Action", mistake);
    shop.replace("shop.CostsPage", "int year", "int year, @Filter(label = \"Tax\") int tax");
    int line = Files.readAllLines(shop.source("shop.CostsPage")).indexOf("  @Action");

    List<Ide.Problem> problems = problems(shop);
    assertThat(problems).hasSize(1);
    assertThat(problems.get(0).file() + ":" + problems.get(0).line())
        .isEqualTo("CostsPage.java:" + line);
    assertThat(problems.get(0).message()).startsWith("[UnknownKey]");
    assertThat(complete().get("setTaxFilter")).contains("Sets the filter \"Tax\"");

    check(Edit.replace("the mistake", "shop.CostsPage", "yaer", "year", "Tax=0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UnknownColumn | int tax | record Charts(@Chart(title = "A") @lib.Gauge("minuts") java.util.List<lib.Stop> a) {}
          UnusableGroup | int tax, @FilterGroup String place |
          InvalidDefault | int tax, @Filter(label = "A", defaultValue = "lately") dev.pagestore.ranges.DateRange days |
          Cycle | int tax | @LoadSource String a(String b) { return b; } @LoadSource String b(String a) { return a; }
          """)
  void aMistakeInAWidgetGroupRangeOrSourceIsOneErrorAndCompletionSurvivesIt(
      String tag, String filters, String members) throws Exception {
    shop.replace("shop.CostsPage", "annotations.Action", "annotations.*");
    shop.replace("shop.CostsPage", "int year", "int year, @Filter(label = \"Tax\") " + filters);
    shop.replace("shop.CostsPage", "@Action", Objects.toString(members, "") + " @Action");

    List<Ide.Problem> problems = problems(shop);
    assertThat(problems).hasSize(1);
    assertThat(problems.get(0).file()).isEqualTo("CostsPage.java");
    assertThat(problems.get(0).message()).startsWith("[" + tag + "]");
    assertThat(complete().get("setTaxFilter")).contains("Sets the filter \"Tax\"");
  }

  @Test
  void anErrorInAnInheritedMethodGoesWhenThePageIsMended() throws Exception {
    shop.replace("shop.Rostered", "region", "area");
    shop.replace("shop.StaffPage", "afresh", "anew");
    assertThat(build(shop).errors().toString()).contains("[UnboundParameter]");

    check(
        new Edit(
            "the page alone",
            page -> {
              page.replace("shop.StaffPage", ", filters = Common.class", "");
              page.replace(
                  "shop.StaffPage",
                  "Rostered {",
                  "Rostered { record Filters(@dev.pagestore.annotations.Filter("
                      + "label = \"Area\", defaultValue = \"east\") String area) {}");
            },
            "heading=east"));
  }

  @Test
  void noFileStaysBehindWhenAPageIsRenamedOrLosesItsAnnotation() throws Exception {
    Files.move(shop.source("shop.OutletPage"), shop.source("shop.KioskPage"));
    shop.replace("shop.KioskPage", "OutletPage", "KioskPage");
    check(Edit.replace("its name", "shop.Report", "OutletPage", "KioskPage", "kioskPage"));

    shop.replace("shop.KioskPage", "@Page(title = \"Outlet\")", "");
    shop.replace("shop.Rostered", "@Computed", "");
    shop.replace("shop.Rostered", "record Charts", "// record Charts");
    Outcome outcome = build(shop);

    assertThat(outcome.generated().keySet())
        .containsNoneOf("shop/KioskPageStore.java", "shop/Rostered_Pagestore.java");
    assertThat(outcome.classes().keySet())
        .containsNoneOf("shop/KioskPageStore.class", "shop/Rostered_Pagestore.class");
  }

  private void check(Edit edit) throws Exception {
    edit.change().apply(shop);
    Outcome incremental = build(shop);
    Shop copy = open(shop);
    Outcome clean = build(copy);
    close(copy);
    edit.check(incremental, clean);
  }

  private Map<String, String> complete() throws Exception {
    return eclipse.ide().complete(project(shop, "app"), "shop.CostsPage", "store.set");
  }

  private static Shop open(Shop original) throws Exception {
    Shop shop = original.copyTo(Files.createTempDirectory(folder, "shop"));
    for (String subproject : Shop.SUBPROJECTS) {
      eclipse
          .ide()
          .open(
              new Ide.Project(
                  project(shop, subproject),
                  shop.folder().resolve(subproject),
                  Shop.SOURCES,
                  Shop.GENERATED,
                  Shop.CLASSES,
                  List.of(Jars.of("runtime"), Jars.jspecify()),
                  subproject.equals("app") ? List.of(project(shop, "lib")) : List.of(),
                  Jars.of("processor")));
    }
    return shop;
  }

  private static void close(Shop shop) throws Exception {
    for (String subproject : Shop.SUBPROJECTS) {
      eclipse.ide().close(project(shop, subproject));
    }
  }

  private static List<Ide.Problem> problems(Shop shop) throws Exception {
    return eclipse.ide().build(Shop.SUBPROJECTS.stream().map(name -> project(shop, name)).toList());
  }

  private static Outcome build(Shop shop) throws Exception {
    return Outcome.of(
        shop,
        problems(shop).stream()
            .filter(Ide.Problem::isError)
            .map(problem -> problem.file() + ": " + problem.message())
            .toList());
  }

  private static String project(Shop shop, String subproject) {
    return shop.folder().getFileName() + "-" + subproject;
  }
}

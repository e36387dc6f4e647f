package dev.pagestore.incremental;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Edits the shop, has Gradle build it after each edit, and compares with clean builds. */
class GradleIT {
  private static final List<Outcome> INCREMENTAL = new ArrayList<>();

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  static Path folder;

  private static Gradle gradle;
  private static Shop shop;
  private static List<Outcome> clean;

  @BeforeAll
  static void goThroughTheSeries() throws Exception {
    gradle = Gradle.find(folder.resolve("gradle"));
    shop = gradle.newShop(folder.resolve("shop"));
    assertThat(gradle.build(shop).errors()).isEmpty();
    List<Shop> copies = new ArrayList<>();
    for (Edit edit : Edit.SERIES) {
      edit.change().apply(shop);
      copies.add(shop.copyTo(folder.resolve("clean/step" + copies.size())));
      INCREMENTAL.add(gradle.build(shop));
    }
    clean = gradle.buildTogether(copies);
  }

  @AfterAll
  static void stopTheDaemon() throws Exception {
    if (gradle != null) {
      gradle.stopDaemon();
    }
  }

  @TestFactory
  Stream<DynamicTest> anIncrementalBuildGivesWhatACleanOneGivesAfterAnEditOf() {
    return IntStream.range(0, Edit.SERIES.size())
        .mapToObj(
            step ->
                dynamicTest(
                    Edit.SERIES.get(step).name(),
                    () -> Edit.SERIES.get(step).check(INCREMENTAL.get(step), clean.get(step))));
  }

  @Test
  void editingOnePageCompilesNoOtherPageOrStore() {
    int step = Edit.SERIES.indexOf(Edit.OF_ONE_PAGE);

    assertThat(INCREMENTAL.get(step).compiledSince(INCREMENTAL.get(step - 1)))
        .containsExactly(
            "shop/StaffPage.class",
            "shop/StaffPageStore.class",
            "shop/StaffPageStore$Snapshot.class",
            "shop/Report.class");
  }

  @Test
  void withoutTheProcessorInTheLibraryAStoreIsRightOrRefusesToWork() throws Exception {
    Shop bare = gradle.newShop(folder.resolve("bare"));
    Shop.replaceIn(bare.folder().resolve("lib/build.gradle"), "annotationProcessor", "//");
    bare.replace("shop.Shop", ", StockPage.class", "");
    assertThat(gradle.build(bare).report()).contains("First=old");

    bare.replace("lib.Shared", "\"old\"", "\"new\"");
    assertThat(gradle.build(bare).report()).contains("First=new");

    // Gradle 8 overlooks a parameter's name; a version that does not gives the right store.
    Edit.rename("", "lib.Base", "a", "b", "").change().apply(bare);
    assertThat(gradle.build(bare).report())
        .containsMatch(
            "pick=second|^.StaleStore. The store of shop.SalesPage is out of date: lib.Base had"
                + " pick.a., and now has pick.b.\\. Compile shop.SalesPage again");
  }

  @Test
  void anEditThatGradleCannotSeeGivesAStoreThatRefusesToWork() throws Exception {
    Edit.UNSEEN.apply(shop);

    assertThat(gradle.build(shop).report()).containsMatch(Edit.RIGHT_OR_REFUSED);
  }
}

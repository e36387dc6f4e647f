package dev.pagestore.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.pagestore.FilterDefinition;
import dev.pagestore.PageStore;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code -Dpages.seed} and {@code -Dpages.count} try other pages. */
class RandomPagesTest {
  @TempDir Path folder;

  private final Map<String, RandomPage> valid = new LinkedHashMap<>();
  private final Map<String, RandomPage> mutated = new LinkedHashMap<>();

  @BeforeEach
  void makePages() {
    Random random = new Random(Long.getLong("pages.seed", 1));
    for (int i = 0; i < Integer.getInteger("pages.count", 100); i++) {
      RandomPage page = RandomPage.next(random);
      (page.mutated() ? mutated : valid).put("random" + i, page);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aValidPageCompilesCleanAndKeepsItsTexts(Toolchain toolchain) throws Exception {
    Project project = project(valid);
    if (toolchain == Toolchain.JAVAC) {
      project.options("-Xdoclint:all/protected");
    }
    Build build = project.compile(toolchain).assertClean();

    assertThat(valid).isNotEmpty();
    try (URLClassLoader loader = build.load()) {
      for (Map.Entry<String, RandomPage> page : valid.entrySet()) {
        try (PageStore store =
            (PageStore)
                loader.loadClass(page.getKey() + ".SalesStore").getConstructor().newInstance()) {
          assertWithMessage("%s", page.getValue().source())
              .that(textsOf(store))
              .isEqualTo(page.getValue().texts());
          assertThat(store.areFiltersValid()).isTrue();
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMutatedPageDrawsOurOwnErrorAndAStoreThatCompiles(Toolchain toolchain) throws IOException {
    Build build = project(mutated).compile(toolchain);

    assertThat(mutated).isNotEmpty();
    for (Message error : build.errors()) {
      assertWithMessage("%s", error)
          .that(error.text())
          .containsMatch("^\\[(?!ProcessorFault)\\w+] ");
      assertWithMessage("%s", error).that(error.file()).endsWith("/Sales.java");
    }
    Project withStores = project(mutated).options("-proc:none");
    for (Map.Entry<String, RandomPage> page : mutated.entrySet()) {
      assertWithMessage("%s", page.getValue().source())
          .that(build.errors().stream().filter(error -> error.isInPackage(page.getKey())).toList())
          .isNotEmpty();
      withStores.addFile(
          "generated/" + page.getKey() + "/SalesStore.java",
          build.source(page.getKey() + ".SalesStore"));
    }
    // javac stops before it looks at method bodies once a processor has reported an error.
    withStores.compile(Toolchain.JAVAC).assertClean();
  }

  private Project project(Map<String, RandomPage> pages) throws IOException {
    Project project = new Project(folder);
    for (Map.Entry<String, RandomPage> page : pages.entrySet()) {
      project.add(page.getKey() + ".Sales", page.getValue().source());
    }
    return project;
  }

  private static List<String> textsOf(PageStore store) {
    List<String> texts = new ArrayList<>(List.of(store.getPageDefinition().title()));
    for (FilterDefinition filter : store.getPageDefinition().filters()) {
      texts.addAll(
          List.of(
              filter.label(),
              filter.props().get("n"),
              store.getOptionsForFilter(filter.key()).get(0).label()));
      if (store.getFilter(filter.key()) instanceof String text) {
        texts.add(text);
      }
    }
    store
        .getPageDefinition()
        .charts()
        .forEach(chart -> texts.addAll(List.of(chart.title(), chart.props().get("caption"))));
    return texts;
  }
}

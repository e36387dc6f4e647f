package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.Change;
import dev.pagestore.PageDefinition;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Computed;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.LoadSource;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.Prop;
import dev.pagestore.testing.TestBench;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** No reader can damage what later readers see. */
class HandedOutTest {
  @Page(title = "Words", props = @Prop(name = "width", value = "2"))
  static class Words {
    record Filters(
        @Filter(
                label = "Words",
                formerly = "terms",
                defaultValue = {"b", "a"},
                options = {@Option(key = "a"), @Option(key = "b")})
            List<String> words) {}

    record Charts(@Chart(title = "Rude") String rude, @Chart(title = "Polite") String polite) {}

    @Computed
    List<String> list(List<String> words) {
      return new ArrayList<>(words);
    }

    @Computed
    Set<String> set(List<String> words) {
      Set<String> set = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      set.addAll(words);
      return set;
    }

    @Computed
    Collection<String> collection(List<String> words) {
      return new ArrayList<>(words);
    }

    @Computed
    Map<String, List<String>> nested(List<String> words) {
      return new HashMap<>(Map.of("all", new ArrayList<>(words)));
    }

    @Computed
    List<? extends CharSequence> bounded(List<String> words) {
      return new ArrayList<>(words);
    }

    @Computed
    SortedSet<String> sortedSet(List<String> words) {
      return new TreeSet<>(words);
    }

    @Computed
    NavigableSet<String> navigableSet(List<String> words) {
      return new TreeSet<>(words);
    }

    @Computed
    SortedMap<String, List<String>> sortedMap(List<String> words) {
      SortedMap<String, List<String>> map = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      map.put("all", new ArrayList<>(words));
      return map;
    }

    @Computed
    List<NavigableSet<String>> sortedSets(List<String> words) {
      return List.of(new TreeSet<>(words).descendingSet());
    }

    @Computed
    NavigableMap<String, Integer> navigableMap(List<String> words) {
      return new TreeMap<>(Map.of("all", words.size()));
    }

    @LoadSource
    List<String> rows(List<String> words) {
      return new ArrayList<>(words);
    }

    @LoadData("rude")
    String rude(List<String> rows) {
      rows.sort(null);
      return rows.toString();
    }

    @LoadData("polite")
    String polite(List<String> rows) {
      return rows.toString();
    }
  }

  private final TestBench bench = new TestBench();
  private final HandedOutTest_WordsStore store =
      new HandedOutTest_WordsStore(new Words(), bench.options());

  @Test
  void computedCollectionsAreUnmodifiableAllTheWayDown() {
    for (Collection<?> each :
        List.of(
            store.getList(),
            store.getSet(),
            store.getCollection(),
            store.getBounded(),
            store.getNested().keySet(),
            store.getNested().get("all"))) {
      assertThrows(UnsupportedOperationException.class, each::clear);
    }
    assertThat(store.getList()).containsExactly("b", "a").inOrder();
  }

  @Test
  void soAreSortedOnes() {
    for (Collection<?> each :
        List.of(
            store.getSortedSet(),
            store.getNavigableSet().descendingSet(),
            store.getSortedMap().keySet(),
            store.getSortedMap().get("ALL"),
            store.getSortedSets().get(0),
            store.getNavigableMap().keySet())) {
      assertThrows(UnsupportedOperationException.class, each::clear);
    }
    assertThat(store.getSortedSet()).containsExactly("a", "b").inOrder();
    assertThat(store.getSortedSets().get(0).first()).isEqualTo("b");
  }

  @Test
  void aComputedSetStillFindsByItsComparator() {
    assertThat(store.getSet().contains("A")).isTrue();
  }

  @Test
  void aLoaderThatSortsASourcesListFailsAloneAndSpoilsNoOtherChart() {
    store.loadData();
    bench.runLoads();

    assertThat(store.rudeChart().error().orElseThrow())
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(store.getPoliteChartData()).isEqualTo("[b, a]");
  }

  @Test
  void whateverElseAStoreHandsOutIsUnmodifiableOrACopy() {
    List<Change> changes = Rig.changesOf(store);
    store.setWordsFilter(List.of("a"));
    PageDefinition page = store.getPageDefinition();
    Map<String, Supplier<Collection<?>>> readers = new LinkedHashMap<>();
    readers.put("value", store::getWordsFilter);
    readers.put("default", store.wordsFilter()::defaultValue);
    readers.put("options", store::getWordsOptions);
    readers.put("texts", store.wordsFilter()::texts);
    readers.put("labels", store.wordsFilter()::selectedLabels);
    readers.put("filter keys", store::getFilterKeys);
    readers.put("chart keys", store::getChartKeys);
    readers.put("dirty filters", store::getDirtyFilters);
    readers.put("exported values", () -> store.exportValues().keySet());
    readers.put("changed keys", changes.get(0)::keys);
    readers.put("filters", page::filters);
    readers.put("charts", page::charts);
    readers.put("sources", page::sources);
    readers.put("props", () -> page.props().keySet());
    readers.put("former keys", page.filters().get(0)::formerly);
    readers.put("dependencies", page.charts().get(0)::dependsOn);

    readers.forEach(
        (name, reader) -> {
          try {
            reader.get().clear();
          } catch (UnsupportedOperationException refused) {
            // As good as a copy.
          }
          assertWithMessage(name).that(reader.get()).isNotEmpty();
        });
  }
}

package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.Change;
import dev.pagestore.FilterOption;
import dev.pagestore.annotations.DefaultFor;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.Page;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DefaultsTest {
  enum Size {
    SMALL,
    LARGE
  }

  @Page(title = "Defaults")
  static class Defaults {
    record Filters(
        @Filter(label = "a", defaultValue = "0", options = @Option(key = "1", isDefault = true))
            Integer zero,
        @Filter(label = "a", defaultValue = "false", options = @Option(key = "true")) Boolean no,
        @Filter(label = "a", defaultValue = "", options = @Option(key = "x")) String blank,
        @Filter(
                label = "a",
                defaultValue = {},
                options = @Option(key = "x"))
            String none,
        @Filter(
                label = "a",
                options = {
                  @Option(key = "x", disabled = true),
                  @Option(key = "y", hidden = true),
                  @Option(key = "z")
                })
            String firstSelectable,
        @Filter(
                label = "a",
                options = {
                  @Option(key = "x"),
                  @Option(key = "y", isDefault = true),
                  @Option(key = "z", isDefault = true)
                })
            String firstMarked,
        @Filter(
                label = "a",
                options = {
                  @Option(key = "x"),
                  @Option(key = "y", isDefault = true),
                  @Option(key = "z", isDefault = true)
                })
            Set<String> allMarked,
        @Filter(label = "a") Size size,
        @Filter(label = "a") long number,
        @Filter(label = "a") List<String> empty,
        @Filter(label = "a") LocalDate day) {}

    record State(
        double ratio,
        String text,
        Map<String, List<Integer>> groups,
        Set<String> seen,
        int start) {}

    LocalDate today = LocalDate.of(2024, 1, 31);

    @DefaultFor("day")
    LocalDate today() {
      return requireNonNull(today, "no clock");
    }

    @DefaultFor("start")
    static int start() {
      return 7;
    }
  }

  private final Defaults page = new Defaults();
  private final DefaultsTest_DefaultsStore store = new DefaultsTest_DefaultsStore(page);

  @Test
  void eachFilterTakesTheFirstSourceThatItHas() {
    assertThat(store.filters())
        .isEqualTo(
            new Defaults.Filters(
                0,
                false,
                "",
                null,
                "z",
                "y",
                Set.of("y", "z"),
                Size.SMALL,
                0,
                List.of(),
                page.today));
    assertThat(store.getSizeOptions())
        .containsExactly(
            FilterOption.of(Size.SMALL, "SMALL"), FilterOption.of(Size.LARGE, "LARGE"));
    assertThat(store.areFiltersDirty()).isFalse();
  }

  @Test
  void stateStartsEmptyUnlessAMethodSaysOtherwise() {
    assertThat(store.state()).isEqualTo(new Defaults.State(0, null, Map.of(), Set.of(), 7));
  }

  @Test
  void collectionsInStateAreCopiedAllTheWayDown() {
    List<Integer> inner = new ArrayList<>(List.of(1));
    store.setGroups(new HashMap<>(Map.of("a", inner)));
    inner.add(2);
    assertThat(store.getGroups()).containsExactly("a", List.of(1));
    assertThrows(UnsupportedOperationException.class, () -> store.getGroups().get("a").add(3));
    assertThrows(UnsupportedOperationException.class, () -> store.getGroups().clear());
    assertThrows(
        IllegalArgumentException.class,
        () -> store.applyValues(Map.of("groups", Map.of("a", List.of("x")))));
    assertThrows(
        IllegalArgumentException.class,
        () -> store.applyValues(Map.of("groups", Map.of(1, List.of()))));
  }

  @Test
  void theDefaultFollowsTheCurrentOptions() {
    store.setFirstSelectableOptions(
        List.of(FilterOption.of("p", "P"), FilterOption.of("q", "Q").withDefault(true)));
    assertThat(store.getFirstSelectableFilter()).isEqualTo("z");
    assertThat(store.getDirtyFilters()).containsExactly("firstSelectable");
    assertThat(store.areFiltersDirty()).isTrue();
    store.setNumberFilter(3);
    store.initializeDefaults("firstSelectable");
    assertThat(store.getFirstSelectableFilter()).isEqualTo("q");
    assertThat(store.getDirtyFilters()).containsExactly("number");
  }

  @Test
  void aComputedDefaultIsAskedForAgainOnlyByAReset() {
    page.today = page.today.plusDays(1);
    assertThat(store.isFilterDirty("day")).isFalse();
    store.dayFilter().reset();
    assertThat(store.getDayFilter()).isEqualTo(LocalDate.of(2024, 2, 1));
    assertThat(store.dayFilter().defaultValue()).isEqualTo(LocalDate.of(2024, 2, 1));
  }

  @Test
  void aThrowingDefaultNamesPageAndKey() {
    page.today = null;
    var failure =
        assertThrows(NullPointerException.class, () -> new DefaultsTest_DefaultsStore(page));
    assertThat(Rig.story(failure)).contains("defaults: thrown by @DefaultFor of filter \"day\"");
  }

  @Test
  void resetGivesANewStoresValuesOptionsAndLabels() {
    var fresh = store.snapshot();
    store.setStart(1);
    store.setSizeFilter(Size.LARGE);
    store.sizeFilter().hideOptions(Size.SMALL);
    store.sizeFilter().setLabel("b");
    List<Change> changes = Rig.changesOf(store);
    store.reset();
    assertThat(store.snapshot()).isEqualTo(fresh);
    assertThat(store.sizeFilter().label()).isEqualTo("a");
    assertThat(changes).hasSize(1);
  }
}

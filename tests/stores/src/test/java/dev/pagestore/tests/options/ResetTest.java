package dev.pagestore.tests.options;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.Change;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Which filters a reset touches, and what it gives those whose default cannot be chosen. */
class ResetTest {
  enum Size {
    SMALL,
    LARGE
  }

  @Page(title = "Shirts")
  static class Shirts {
    record Filters(
        @Filter(
                label = "Colour",
                options = {
                  @Option(key = "red"),
                  @Option(key = "green"),
                  @Option(key = "blue", isDefault = true)
                })
            String colour,
        @Filter(label = "Size", defaultValue = "LARGE") Size size,
        @Filter(
                label = "Extras",
                options = {
                  @Option(key = "logo"),
                  @Option(key = "box", isDefault = true),
                  @Option(key = "card", isDefault = true)
                })
            List<String> extras,
        @Filter(
                label = "Fit",
                options = {
                  @Option(key = "choose", isDefault = true, disabled = true),
                  @Option(key = "slim")
                })
            String fit) {}
  }

  private final ResetTest_ShirtsStore store = new ResetTest_ShirtsStore();

  @Test
  void aDefaultThatWasDisabledOrHiddenGivesWayToTheFirstSelectableOption() {
    store.colourFilter().disableOptions("blue", "red");
    store.sizeFilter().hideOptions(Size.LARGE);
    store.initializeDefaults();

    assertThat(store.getColourFilter()).isEqualTo("green");
    assertThat(store.getSizeFilter()).isEqualTo(Size.SMALL);
    assertThat(store.areFiltersDirty()).isFalse();
  }

  @Test
  void aHandlesResetAndALinkThatLeavesTheFilterOutDoTheSame() {
    store.colourFilter().disableOptions("blue");
    store.colourFilter().reset();
    assertThat(store.getColourFilter()).isEqualTo("red");

    store.setColourFilter("green");
    store.applyQuery("size=small");
    assertThat(store.getColourFilter()).isEqualTo("red");
    // Another store has disabled nothing, so the link must say it.
    assertThat(store.toQuery()).contains("colour=red");
  }

  @Test
  void aMultipleFilterKeepsThoseOfItsDefaultsThatCanBeChosen() {
    store.extrasFilter().disableOptions("box");
    store.initializeDefaults();
    assertThat(store.getExtrasFilter()).containsExactly("card");

    store.extrasFilter().disableOptions("card");
    store.initializeDefaults();
    assertThat(store.getExtrasFilter()).containsExactly("logo");
  }

  @Test
  void withNothingToChooseThereIsNoChoiceUntilTheDefaultIsEnabled() {
    store.colourFilter().disableOptions("red", "green", "blue");
    store.initializeDefaults();
    assertThat(store.getColourFilter()).isNull();

    store.colourFilter().enableOptions("red", "blue");
    store.initializeDefaults();
    assertThat(store.getColourFilter()).isEqualTo("blue");
  }

  @Test
  void aDefaultThatIsDeclaredDisabledIsAPromptAndStays() {
    store.setFitFilter("slim");
    store.initializeDefaults();

    assertThat(store.getFitFilter()).isEqualTo("choose");
  }

  @Test
  void aCollectionOfKeysResetsThoseAloneAndAnEmptyOneNone() {
    store.applyQuery("colour=red&size=small");
    List<Change> changes = new ArrayList<>();
    store.subscribe(changes::add);

    store.initializeDefaults(List.of());
    assertThat(changes).isEmpty();
    assertThrows(
        IllegalArgumentException.class, () -> store.initializeDefaults(List.of("size", "color")));
    assertThat(store.getDirtyFilters()).containsExactly("colour", "size");

    store.initializeDefaults(Set.of("size"));
    assertThat(store.getDirtyFilters()).containsExactly("colour");
    store.initializeDefaults(new String[0]);
    assertThat(store.getDirtyFilters()).isEmpty();
  }
}

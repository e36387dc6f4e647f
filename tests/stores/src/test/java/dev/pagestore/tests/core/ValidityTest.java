package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.PageStore;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.ValidatorFor;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class ValidityTest {
  @Page(title = "Range")
  static class Range {
    record Filters(
        @Filter(label = "From", defaultValue = "1") int from,
        @Filter(label = "To", defaultValue = "5") int to,
        @Filter(label = "Odd", defaultValue = "1") int odd,
        @Filter(
                label = "Unit",
                strict = true,
                options = {@Option(key = "m"), @Option(key = "ft")})
            String unit,
        @Filter(label = "Tags", strict = true, options = @Option(key = "a")) List<String> tags,
        @Filter(
                label = "Any",
                strict = true,
                defaultValue = {},
                options = @Option(key = "a"))
            String any) {}

    Predicate<PageStore> odd = store -> true;

    @ValidatorFor("to")
    Optional<String> ordered(int from, int to) {
      return from <= to ? Optional.empty() : Optional.of("Ends before it starts.");
    }

    @ValidatorFor("odd")
    boolean isOdd(Filters filters, PageStore store) {
      return odd.test(store) && filters.odd() % 2 == 1;
    }
  }

  private final Rig rig = new Rig();
  private final Range page = new Range();
  private final ValidityTest_RangeStore store = new ValidityTest_RangeStore(page, rig.options());

  @Test
  void aVerdictFollowsTheOtherFiltersThatItReadsAndBlocksNoSet() {
    assertThat(store.areFiltersValid()).isTrue();
    store.setFromFilter(9);
    assertThat(store.getFromFilter()).isEqualTo(9);
    assertThat(store.toFilter().error()).hasValue("Ends before it starts.");
    assertThat(store.isFilterValid("from")).isTrue();
    assertThat(store.areFiltersValid()).isFalse();
  }

  @Test
  void aBooleanValidatorGetsAComplaintThatNamesTheLabel() {
    store.setOddFilter(2);
    assertThat(store.oddFilter().error()).hasValue("Odd is not valid.");
  }

  @Test
  void aStrictFilterMustBeAmongTheSelectableOptions() {
    store.unitFilter().disableOptions("m");
    assertThat(store.unitFilter().error()).hasValue("Unit must be one of the options on offer.");
    store.setUnitFilter("ft");
    assertThat(store.isFilterValid("unit")).isTrue();
    store.setTagsFilter(List.of("a", "b"));
    assertThat(store.isFilterValid("tags")).isFalse();
    store.setTagsFilter(List.of());
    assertThat(store.isFilterValid("tags")).isTrue();
  }

  @Test
  void noChoiceIsValidForAStrictFilterOnlyAsItsDefault() {
    store.setUnitFilter(null);
    assertThat(store.isFilterValid("unit")).isFalse();
    assertThat(store.isFilterValid("any")).isTrue();
  }

  @Test
  void aThrowingValidatorMakesTheFilterInvalidAndIsReported() {
    page.odd =
        store -> {
          throw new ArithmeticException("oops");
        };
    assertThat(store.oddFilter().error()).hasValue("Odd could not be checked.");
    assertThat(rig.errors).hasSize(1);
    assertThat(Rig.story(rig.errors.get(0)))
        .contains("range: thrown by the validator of filter \"odd\"");
  }

  @Test
  void aValidatorThatAsksForItsOwnVerdictIsInvalidWhateverItMakesOfTheAnswer() {
    page.odd = store -> !store.areFiltersValid();
    assertThat(store.isFilterValid("odd")).isFalse();
    assertThat(rig.errors).hasSize(1);
    assertThat(rig.errors.get(0)).hasMessageThat().contains("asks for its own verdict");
    page.odd = store -> store.isFilterValid("to");
    assertThat(store.isFilterValid("odd")).isTrue();
  }
}

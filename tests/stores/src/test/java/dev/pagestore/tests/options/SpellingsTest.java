package dev.pagestore.tests.options;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.Change;
import dev.pagestore.FilterOption;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.ranges.Range;
import dev.pagestore.testing.TestBench;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Values that differ by {@code equals} and are one option to a person. */
class SpellingsTest {
  private static final String COMPOSED = "Z\u00fcrich";
  private static final String PASTED = "Zu\u0308rich";

  @Page(title = "Declared")
  static class Declared {
    record Filters(
        @Filter(
                label = "Rate",
                strict = true,
                options = {@Option(key = "5.00"), @Option(key = "7.50", label = "High")})
            BigDecimal rate,
        @Filter(
                label = "Offset",
                strict = true,
                options = {@Option(key = "1.0"), @Option(key = "0.0")})
            double offset,
        @Filter(
                label = "Cities",
                strict = true,
                options = {@Option(key = "Bern"), @Option(key = COMPOSED)})
            Set<String> cities,
        @Filter(
                label = "Band",
                strict = true,
                options = {@Option(key = "0..1"), @Option(key = "1.50..2.00")})
            Range<BigDecimal> band,
        @Filter(label = "Note") String note) {}
  }

  @Page(title = "Loaded")
  static class Loaded {
    record Filters(
        @Filter(label = "Rate") BigDecimal rate,
        @Filter(label = "Cities") List<String> cities,
        @Filter(label = "Fee", defaultValue = "7.5") BigDecimal fee) {}

    @OptionsFor("rate")
    List<BigDecimal> rates() {
      return List.of(new BigDecimal("5.00"), new BigDecimal("7.50"));
    }

    @OptionsFor("cities")
    List<String> places() {
      return List.of("Bern", PASTED);
    }

    @OptionsFor("fee")
    List<BigDecimal> fees() {
      return rates();
    }
  }

  private final TestBench bench = new TestBench();
  private final SpellingsTest_DeclaredStore store = new SpellingsTest_DeclaredStore();
  private final SpellingsTest_LoadedStore loaded =
      new SpellingsTest_LoadedStore(new Loaded(), bench.options());

  private void assertEachIsSpeltAsItsOption() {
    assertThat(store.getRateFilter().toString()).isEqualTo("7.50");
    assertThat(String.valueOf(store.getOffsetFilter())).isEqualTo("0.0");
    assertThat(store.getCitiesFilter()).containsExactly(COMPOSED);
    assertThat(store.areFiltersValid()).isTrue();
  }

  @Test
  void aLinkNamesAnOptionInAnySpelling() {
    assertThat(store.applyQuery("rate=7.5&offset=-0.0&cities=Zu%CC%88rich&band=1.5..2")).isEmpty();

    assertEachIsSpeltAsItsOption();
    assertThat(store.bandFilter().texts()).containsExactly("1.50..2.00");
  }

  @Test
  void soDoesASetter() {
    store.setRateFilter(new BigDecimal("7.500"));
    store.setOffsetFilter(-0.0);
    store.setCitiesFilter(Set.of(PASTED, COMPOSED));

    assertEachIsSpeltAsItsOption();
  }

  @Test
  void soDoesABulkSet() {
    store.applyValues(
        Map.of("rate", new BigDecimal("7.5"), "offset", -0.0, "cities", Set.of(PASTED)));

    assertEachIsSpeltAsItsOption();
  }

  @Test
  void anotherSpellingOfTheChosenOptionIsNoChange() {
    List<Change> changes = new ArrayList<>();
    store.subscribe(changes::add);
    store.setRateFilter(new BigDecimal("5"));

    assertThat(changes).isEmpty();
    assertThat(store.rateFilter().isDirty()).isFalse();
  }

  @Test
  void aHandleFindsAnOptionInAnySpelling() {
    assertThat(store.rateFilter().labelOf(new BigDecimal("7.5"))).isEqualTo("High");

    store.citiesFilter().disableOptions(PASTED);
    assertThat(store.getCitiesOptions().stream().map(FilterOption::disabled))
        .containsExactly(false, true)
        .inOrder();
  }

  @Test
  void textThatNamesNoOptionStaysAsItWasTyped() {
    store.setNoteFilter(PASTED);

    assertThat(store.getNoteFilter()).isEqualTo(PASTED);
  }

  @Test
  void optionsThatArriveLaterRespellALinksValuesAndTheDefault() {
    loaded.applyQuery("rate=7.5&cities=Z%C3%BCrich");
    loaded.loadData();
    bench.runLoads();

    assertThat(loaded.getRateFilter().toString()).isEqualTo("7.50");
    assertThat(loaded.getCitiesFilter()).containsExactly(PASTED);
    assertThat(loaded.getFeeFilter().toString()).isEqualTo("7.50");
    assertThat(loaded.feeFilter().isDirty()).isFalse();
  }

  @Test
  void ofTwoOptionsThatAreAlikeEachCanStillBeChosen() {
    store.setCitiesOptions(List.of(FilterOption.of(COMPOSED, "1"), FilterOption.of(PASTED, "2")));
    store.setCitiesFilter(Set.of(PASTED));

    assertThat(store.citiesFilter().selectedLabels()).containsExactly("2");
  }
}

package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.FilterHandle;
import dev.pagestore.FilterOption;
import dev.pagestore.PageDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AccessTest extends SalesFixture {
  @Test
  void definitionsHoldWhatThePageDeclares() {
    PageDefinition definition = store.getPageDefinition();
    assertThat(List.of(definition.key(), definition.routePath(), definition.routeName()))
        .containsExactly("salesPage", "salesPage", "salesPage");
    assertThat(definition.title()).isEqualTo("Sales");
    assertThat(definition.component()).isEqualTo("grid");
    assertThat(definition.props()).containsExactly("columns", "2");
    assertThat(definition.loadOnChange()).isFalse();
    assertThat(store.getFilterKeys()).containsExactly("region", "city", "limit", "years").inOrder();
    assertThat(store.getChartKeys()).containsExactly("totals", "note").inOrder();
    assertThat(store.getStateKeys()).containsExactly("visits");
    assertThat(store.getFilterDefinition("region").componentClass()).hasValue(StringBuilder.class);
    assertThat(store.getFilterDefinition("city").component()).isEmpty();
    assertThat(store.getFilterDefinition("years").isMultiple()).isTrue();
    assertThat(store.getFilterDefinition("years").valueType()).isEqualTo(Integer.class);
    assertThat(store.getFilterDefinition("limit").isMultiple()).isFalse();
    assertThat(store.getChartDefinition("note").title()).isEqualTo("Note");
    assertThat(store.getChartDefinition("note").dependsOn())
        .containsExactly("region", "city", "limit", "years", "visits");
  }

  @Test
  void typedMethodsHandlesAndKeysReachTheSameValue() {
    store.setFilter("region", "north");
    assertThat(store.getRegionFilter()).isEqualTo("north");
    store.regionFilter().set("west");
    assertThat(store.getFilter("region")).isEqualTo("west");
    assertThat(store.filter("region")).isSameInstanceAs(store.regionFilter());
    store.setChartData("note", "hello");
    assertThat(store.getNoteChartData()).isEqualTo("hello");
    store.setTotalsChartData(List.of("a"));
    assertThat(store.getChartData("totals")).isEqualTo(List.of("a"));
  }

  @Test
  void anUnknownKeyNamesThePageAndTheNearestKey() {
    assertRefused(
        () -> store.setFilter("regoin", "x"),
        "salesPage: there is no filter \"regoin\". Did you mean \"region\"?");
    assertRefused(
        () -> store.getChartData("somethingElse"),
        "salesPage: there is no chart \"somethingElse\". There are totals, note.");
    assertRefused(
        () -> store.getFilter("note"),
        "salesPage: there is no filter \"note\". It is chart \"note\".");
    assertRefused(
        () -> store.initializeDefaults("city", "LIMIT"),
        "salesPage: there is no filter \"LIMIT\". Did you mean \"limit\"?");
  }

  @Test
  void aValueOfTheWrongTypeIsRefused() {
    assertRefused(
        () -> store.setFilter("limit", 5L),
        "salesPage: filter \"limit\" takes int, but was given a java.lang.Long.");
    assertRefused(
        () -> store.setFilter("limit", null),
        "salesPage: filter \"limit\" takes int, but was given null.");
    assertRefused(
        () -> store.setFilter("years", List.of(1, "2")),
        "salesPage: filter \"years\" takes List<Integer>, but was given one that holds a java.lang.String.");
    assertRefused(
        () -> store.setChartData("totals", List.of(1)),
        "salesPage: chart \"totals\" takes List<String>, but was given one that holds a java.lang.Integer.");
    assertRefused(
        () -> store.applyValues(Map.of("city", "Oslo", "visits", "x")),
        "salesPage: state \"visits\" takes int, but was given a java.lang.String.");
  }

  @Test
  void badOptionsAreRefused() {
    assertRefused(
        () -> store.setRegionOptions(List.of(FilterOption.of("a", "A"), FilterOption.of("a", "B"))),
        "salesPage: filter \"region\" was given the option \"a\" twice.");
    assertRefused(
        () -> store.setOptionsForFilter("years", List.of(FilterOption.of("a", "A"))),
        "salesPage: filter \"years\" takes options of Integer, but was given a java.lang.String.");
    assertRefused(
        () -> store.setRegionOptions(null),
        "salesPage: filter \"region\" takes a list of options, not null.");
    assertRefused(
        () -> store.regionFilter().hideOptions("north", "suoth"),
        "salesPage: filter \"region\" has no option \"suoth\". Did you mean \"south\"?");
  }

  private void assertRefused(Runnable call, String message) {
    assertThat(assertThrows(IllegalArgumentException.class, call::run))
        .hasMessageThat()
        .isEqualTo(message);
    assertThat(changes).isEmpty();
  }

  @Test
  void listsAreCopiedInAndUnmodifiableAndStoresShareNothing() {
    List<Integer> years = new ArrayList<>(List.of(2020));
    store.setYearsFilter(years);
    years.add(2021);
    assertThat(store.getYearsFilter()).containsExactly(2020);
    assertThrows(UnsupportedOperationException.class, () -> store.getYearsFilter().add(1));
    store.regionFilter().disableOptions("north");
    SalesPageStore other = new SalesPageStore(page);
    assertThat(other.getYearsFilter()).containsExactly(2023, 2024);
    assertThat(other.getRegionOptions().get(0).disabled()).isFalse();
    assertThat(other.getRequestCache()).isNotSameInstanceAs(store.getRequestCache());
  }

  @Test
  void nullEmptiesAMultipleFilter() {
    store.setYearsFilter(null);
    assertThat(store.getYearsFilter()).isEmpty();
  }

  @Test
  void alteringSomeOptionsLeavesTheOthersAndTheValueAlone() {
    FilterHandle<String, String> region = store.regionFilter();
    region.disableOptions("north");
    region.disableOptions("south");
    region.hideOptions("west", "north");
    assertThat(region.options().stream().map(FilterOption::disabled))
        .containsExactly(true, true, false)
        .inOrder();
    region.enableOptions("north");
    region.showOptions("north");
    assertThat(region.options().stream().map(FilterOption::selectable))
        .containsExactly(true, false, false)
        .inOrder();
    assertThat(region.get()).isEqualTo("south");
    assertThat(changes).hasSize(5);
    assertThat(changes.get(0).optionKeys()).containsExactly("region");
    assertThat(changes.get(0).keys()).isEmpty();
    assertThat(changes.get(0).labelKeys()).isEmpty();
  }

  @Test
  void labelsComeFromTheOptionsOrElseTheSpelling() {
    assertThat(store.regionFilter().selectedLabels()).containsExactly("South");
    assertThat(store.regionFilter().labelOf("west")).isEqualTo("west");
    assertThat(store.yearsFilter().selectedLabels()).containsExactly("2023", "2024").inOrder();
    assertThat(store.cityFilter().selectedLabels()).isEmpty();
    store.regionFilter().setLabel("Area");
    store.regionFilter().setLabel("Area");
    assertThat(store.regionFilter().label()).isEqualTo("Area");
    assertThat(store.getFilterDefinition("region").label()).isEqualTo("Region");
    assertThat(changes).hasSize(1);
    assertThat(changes.get(0).labelKeys()).containsExactly("region");
    assertThat(changes.get(0).optionKeys()).isEmpty();
  }

  @Test
  void aWidgetCanWorkInTextsAlone() {
    store.filter("years").setTexts(List.of(" 1999", "2001"));
    assertThat(store.getYearsFilter()).containsExactly(1999, 2001).inOrder();
    assertThat(store.filter("years").texts()).containsExactly("1999", "2001").inOrder();
    assertThat(store.yearsFilter().textOf(7)).isEqualTo("7");
    changes.clear();
    assertRefused(
        () -> store.limitFilter().setTexts(List.of("ten")),
        "salesPage: \"ten\" is no value for \"limit\": expected a whole number from -2147483648 to 2147483647.");
  }

  @Test
  void aClosedStoreIsReadButNotWritten() {
    List<String> closings = new ArrayList<>();
    store.onClose(() -> closings.add("early"));
    assertThat(closings).isEmpty();
    store.close();
    store.close();
    store.onClose(() -> closings.add("late"));
    assertThat(closings).containsExactly("early", "late");
    assertThat(store.isClosed()).isTrue();
    assertThat(assertThrows(IllegalStateException.class, () -> store.setCityFilter("Oslo")))
        .hasMessageThat()
        .isEqualTo("salesPage: cannot change filter \"city\": the store is closed.");
    for (Runnable write :
        List.<Runnable>of(
            store::loadData,
            store::loadChanged,
            store::reset,
            store::clearData,
            store::initializeDefaults,
            store.cityFilter()::reset,
            () -> store.cityFilter().setLabel("x"),
            () -> store.setCityOptions(List.of()),
            () -> store.applyQuery(""),
            () -> store.restore(store.snapshot()))) {
      assertThrows(IllegalStateException.class, write::run);
    }
    assertThat(store.getRegionFilter()).isEqualTo("south");
  }

  @Test
  void aLoneStoreSaysThatItHasNoSiblings() {
    assertThat(assertThrows(IllegalStateException.class, store::stores))
        .hasMessageThat()
        .contains("@Manifest");
  }
}

package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.Change;
import dev.pagestore.FilterOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ChangeTest extends SalesFixture {
  @Test
  void hooksRunBeforeAndAfterTheWriteAlsoForASetByKey() {
    store.setFilter("region", "north");
    assertThat(page.log)
        .containsExactly("before setRegionFilter[north] at south", "after at north")
        .inOrder();
  }

  @Test
  void anEqualValueIsNoChangeButChartDataAlwaysIs() {
    store.setRegionFilter("south");
    store.setYearsFilter(List.of(2023, 2024));
    store.setVisits(0);
    store.setRegionOptions(store.getRegionOptions());
    assertThat(page.log).isEmpty();
    assertThat(changes).isEmpty();
    store.setNoteChartData("same");
    store.setNoteChartData("same");
    assertThat(changes).hasSize(2);
  }

  @Test
  void aSetterAndAllThatItsHooksDoAreOneChange() {
    page.afterRegion = s -> s.setCityFilter("Oslo");
    store.setRegionFilter("north");
    assertThat(changes).hasSize(1);
    Change change = changes.get(0);
    assertThat(change.keys()).containsExactly("region", "city").inOrder();
    assertThat(change.action()).isEqualTo("setRegionFilter");
    assertThat(change.before("region")).isEqualTo("south");
    assertThat(change.after("city")).isEqualTo("Oslo");
    assertThat(change.isFromLoad()).isFalse();
    assertThat(change.loadStatusChanged()).isFalse();
    assertThrows(IllegalArgumentException.class, () -> change.after("limit"));
  }

  @Test
  void aValueSetAndSetBackIsNotReported() {
    store.patch(
        () -> {
          store.setYearsFilter(List.of(1));
          store.setYearsFilter(List.of(2023, 2024));
        });
    assertThat(changes).isEmpty();
  }

  @Test
  void aThrowingHookUndoesEverythingAndTheCallerGetsItsException() {
    List<CompletableFuture<Void>> loads = new ArrayList<>();
    page.afterRegion =
        s -> {
          s.setCityFilter("Oslo");
          s.setCityOptions(List.of(FilterOption.of("Oslo", "Oslo")));
          s.cityFilter().setLabel("Town");
          loads.add(s.loadData());
          explode();
        };
    var before = store.snapshot();
    assertThat(assertThrows(RuntimeException.class, () -> store.setRegionFilter("north")))
        .isSameInstanceAs(boom);
    assertThat(Rig.story(boom)).contains("salesPage: thrown by @AfterSet of filter \"region\"");
    assertThat(store.snapshot()).isEqualTo(before);
    assertThat(store.getCityOptions()).isEmpty();
    assertThat(store.cityFilter().label()).isEqualTo("City");
    assertThat(store.isDataLoading()).isFalse();
    assertThat(loads.get(0).isCancelled()).isTrue();
    assertThat(rig.tasks).isEmpty();
    assertThat(changes).isEmpty();
  }

  @Test
  void nothingOfAFailedPatchRemainsForTheNextSet() {
    assertThrows(
        RuntimeException.class,
        () ->
            store.patch(
                () -> {
                  store.setCityFilter("Oslo");
                  explode();
                }));
    store.setLimitFilter(3);
    assertThat(store.getCityFilter()).isNull();
    assertThat(changes).hasSize(1);
    assertThat(changes.get(0).keys()).containsExactly("limit");
  }

  @Test
  void aFailureCaughtInsideAPatchUndoesOnlyItsOwnPart() {
    page.afterRegion =
        s -> {
          s.setLimitFilter(99);
          s.loadData();
          explode();
        };
    store.patch(
        () -> {
          store.setLimitFilter(1);
          assertThrows(RuntimeException.class, () -> store.setRegionFilter("north"));
          store.setCityFilter("Oslo");
        });
    assertThat(store.filters())
        .isEqualTo(new SalesPage.Filters("south", "Oslo", 1, List.of(2023, 2024)));
    assertThat(changes.get(0).keys()).containsExactly("limit", "city");
    assertThat(rig.tasks).isEmpty();
  }

  @Test
  void hooksThatNeverSettleFailAndShowTheChain() {
    page.afterRegion = s -> s.setCityFilter(s.getCityFilter() + "x");
    page.afterAny = s -> s.setRegionFilter(s.getCityFilter());
    assertThat(assertThrows(IllegalStateException.class, () -> store.setRegionFilter("north")))
        .hasMessageThat()
        .contains("setRegionFilter -> setCityFilter -> setRegionFilter");
    assertThat(store.getRegionFilter()).isEqualTo("south");
  }

  @Test
  void hooksMayRecurseWhileTheyConverge() {
    page.afterAny = s -> s.setLimitFilter(Math.min(s.getLimitFilter() + 1, 60));
    store.setLimitFilter(1);
    assertThat(store.getLimitFilter()).isEqualTo(60);
  }

  @Test
  void inABulkSetTheValuesGivenWinOverHooks() {
    page.afterRegion =
        s -> {
          s.setCityFilter("from the hook");
          s.initializeDefaults("limit");
          s.setVisits(1);
        };
    var wanted = new SalesPage.Filters("north", null, 3, List.of());
    store.setFilters(wanted);
    assertThat(store.filters()).isEqualTo(wanted);
    assertThat(store.getVisits()).isEqualTo(1);
    store.applyQuery("region=west&city=Oslo");
    assertThat(store.getCityFilter()).isEqualTo("Oslo");
    assertThat(changes).hasSize(2);
    store.setRegionFilter("north");
    assertThat(store.getCityFilter()).isEqualTo("from the hook");
  }

  @Test
  void aResetTakesTheDefaultFromOptionsThatItsHooksSet() {
    page.afterRegion =
        s -> s.setCityOptions(List.of(FilterOption.of(s.getRegionFilter() + " city", "City")));
    store.setRegionFilter("north");
    store.initializeDefaults();
    assertThat(store.getCityFilter()).isEqualTo("south city");
    assertThat(store.areFiltersDirty()).isFalse();
  }

  @Test
  void otherThreadsSeeOnlyCommittedValuesAndDoNotWait() {
    var before = store.snapshot();
    store.patch(
        () -> {
          store.setCityFilter("Oslo");
          store.setNoteChartData("draft");
          store.loadData();
          assertThat(store.filters().city()).isEqualTo("Oslo");
          assertThat(store.isDataLoading()).isTrue();
          assertThat(Rig.onAnotherThread(store::getCityFilter)).isNull();
          assertThat(Rig.onAnotherThread(store::snapshot)).isEqualTo(before);
          assertThat(Rig.onAnotherThread(store::isDataLoading)).isFalse();
        });
    assertThat(Rig.onAnotherThread(store::getCityFilter)).isEqualTo("Oslo");
  }
}

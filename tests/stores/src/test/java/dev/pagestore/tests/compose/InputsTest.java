package dev.pagestore.tests.compose;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.Change;
import dev.pagestore.ChartHandle;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InputsTest extends OrdersFixture {
  @Test
  void stateThatALoaderNamesLoadsItAlone() {
    load();
    assertThat(runsOf(() -> store.setZoom(3))).containsExactly("map");
    assertThat(store.getMapChartData()).isEqualTo("zoom 3");
  }

  @Test
  void stateThatNoLoaderNamesStartsNoLoad() {
    assertThat(runsOf(() -> store.setNote("hello"))).isEmpty();
    assertThat(bench.callNames(store)).doesNotContain("loadChanged");
  }

  @Test
  void aComputedValueLoadsOnlyWhenItDiffers() {
    load();
    assertThat(runsOf(() -> store.setMinimum(99))).isEmpty();
    assertThat(store.totalChart().status()).isEqualTo(ChartHandle.Status.READY);
    assertThat(runsOf(() -> store.setMinimum(100)))
        .containsExactly("sales", "total", "byGroup", "ranked", "best");
  }

  @Test
  void aGroupIsSetInOneChangeAndSpeltAsItsFilters() {
    List<Change> changes = new ArrayList<>();
    store.subscribe(changes::add);
    store.setWhere(new OrdersPage.Where("south", 2020));
    assertThat(changes).hasSize(1);
    assertThat(changes.get(0).keys()).containsExactly("region", "year");
    assertThat(store.toQuery()).contains("region=south&year=2020");
    assertThat(store.getWhere()).isEqualTo(new OrdersPage.Where("south", 2020));
  }

  @Test
  void dependsOnListsTheFiltersReachedThroughOtherInputs() {
    assertThat(store.bestChart().definition().dependsOn()).containsExactly("region", "year");
    assertThat(store.byGroupChart().definition().dependsOn())
        .containsExactly("region", "year", "groupBy");
    assertThat(store.mapChart().definition().dependsOn()).isEmpty();
  }
}

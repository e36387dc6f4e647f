package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoadStatusTest extends SalesFixture {
  @Page(title = "Towns")
  static class Towns {
    record Filters(@Filter(label = "Town") String town) {}

    record Charts(@Chart(title = "Name") String name) {}

    @OptionsFor("town")
    List<String> towns() {
      return List.of("Oslo");
    }

    @LoadData("name")
    String name(String town) {
      return town;
    }
  }

  @Test
  void optionsAreLoadingOnlyFromTheCallUntilTheyArrive() {
    var towns = new LoadStatusTest_TownsStore(new Towns(), rig.options());
    assertThat(towns.townFilter().isLoadingOptions()).isFalse();
    var load = towns.loadData();
    assertThat(towns.townFilter().isLoadingOptions()).isTrue();
    rig.runAll();
    Rig.assertSucceeded(load);
    assertThat(towns.townFilter().isLoadingOptions()).isFalse();
  }

  @Test
  void clearingTheDataClearsTheLoadErrorAndSubscribersHearOfIt() {
    page.loader =
        (filters, self, cache, context) -> {
          throw boom;
        };
    var load = store.loadData();
    rig.runAll();
    assertThat(Rig.failureOf(load)).isSameInstanceAs(boom);
    assertThat(takeErrors()).hasSize(1);
    assertThat(store.getLoadError()).isPresent();

    changes.clear();
    store.clearData();

    assertThat(store.getLoadError()).isEmpty();
    assertThat(changes).hasSize(1);
    assertThat(changes.get(0).loadStatusChanged()).isTrue();
  }
}

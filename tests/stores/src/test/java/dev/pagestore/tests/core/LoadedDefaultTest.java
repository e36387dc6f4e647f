package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.FilterOption;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import java.util.List;
import org.junit.jupiter.api.Test;

class LoadedDefaultTest {
  @Page(title = "Towns")
  static class Towns {
    record Filters(@Filter(label = "Town") String town) {}

    record Charts(@Chart(title = "Name") String name) {}

    @OptionsFor("town")
    List<FilterOption<String>> towns() {
      return List.of(
          FilterOption.of("oslo", "Oslo"),
          FilterOption.of("bern", "Bern").withDefault(true).withDisabled(true),
          FilterOption.of("rome", "Rome").withDefault(true));
    }

    @LoadData("name")
    String name(String town) {
      return town;
    }
  }

  @Test
  void ofTheLoadedOptionsMarkedAsDefaultTheFirstSelectableIsTaken() {
    Rig rig = new Rig();
    var store = new LoadedDefaultTest_TownsStore(new Towns(), rig.options());
    var load = store.loadData();
    rig.runAll();

    Rig.assertSucceeded(load);
    assertThat(store.getTownFilter()).isEqualTo("rome");
    assertThat(store.getNameChartData()).isEqualTo("rome");
  }
}

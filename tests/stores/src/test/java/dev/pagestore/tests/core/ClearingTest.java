package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.PageStore;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Where emptying charts meets hooks, snapshots and loads. */
class ClearingTest extends SalesFixture {
  @Test
  void restoringAChartThatWasNotLoadedRunsNoHookOfIt() {
    var unloaded = store.snapshot();
    store.setNoteChartData("note");
    page.afterNote = this::explode;
    store.restore(unloaded);
    assertThat(store.snapshot()).isEqualTo(unloaded);
  }

  @Test
  void aSnapshotsChartsWinOverAHookThatClearsThem() {
    var snapshot =
        new SalesPageStore.Snapshot(
            new SalesPage.Filters("north", null, 1, List.of()),
            new SalesPage.State(0),
            SalesPage.charts("kept"));
    page.afterRegion = PageStore::clearData;
    store.restore(snapshot);
    assertThat(store.snapshot()).isEqualTo(snapshot);
  }

  @Test
  void beforeLoadDataMayBlankTheChartsWithoutCancellingItsLoad() {
    store.setNoteChartData("old");
    page.beforeLoad = PageStore::clearData;
    CompletableFuture<Void> future = store.loadData();
    assertThat(store.getNoteChartData()).isNull();
    rig.runAll();
    Rig.assertSucceeded(future);
    assertThat(store.getNoteChartData()).isEqualTo("south");
  }
}

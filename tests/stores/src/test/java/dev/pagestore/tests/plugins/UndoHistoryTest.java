package dev.pagestore.tests.plugins;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.StoreOptions;
import dev.pagestore.plugins.UndoHistory;
import dev.pagestore.testing.TestBench;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class UndoHistoryTest {
  private final UndoHistory history = new UndoHistory(50);
  private final StoreOptions options = StoreOptions.builder().plugin(history).build();
  private final TestBench bench = new TestBench(options);
  private final TripPage page = new TripPage();
  private final TripPageStore store = new TripPageStore(page, bench.options());

  @AfterEach
  void nothingWentWrongOnTheSide() {
    assertThat(bench.errors()).isEmpty();
  }

  private String place() {
    return store.getCountryFilter() + " " + store.getCityFilter() + " " + store.getStreetFilter();
  }

  private void load() {
    store.loadData();
    bench.runLoads();
  }

  @Test
  void aChangeIsUndoneAndRedone() {
    UndoHistory history = new UndoHistory(50);
    var store = new TripPageStore(page, bench.options().toBuilder().plugin(history).build());

    store.setNightsFilter(4);
    history.undo(store);
    assertThat(store.getNightsFilter()).isEqualTo(1);
    history.redo(store);
    assertThat(store.getNightsFilter()).isEqualTo(4);
  }

  @Test
  void anActionIsOneStepWithAllThatItsHooksDid() {
    Map<String, Object> start = store.exportValues();
    store.plan("calm", 7);
    Map<String, Object> planned = store.exportValues();

    assertThat(history.undo(store)).isTrue();
    assertThat(store.exportValues()).isEqualTo(start);
    assertThat(history.undo(store)).isFalse();
    assertThat(history.redo(store)).isTrue();
    assertThat(store.exportValues()).isEqualTo(planned);
    assertThat(history.redo(store)).isFalse();
  }

  @Test
  void aNewChangeEndsWhatCouldBeRedone() {
    store.setMood("calm");
    history.undo(store);
    store.setNoteFilter("x");
    assertThat(history.canRedo(store)).isFalse();
  }

  @Test
  void chartsLabelsAndFailedChangesAreNoSteps() {
    store.setMood("calm");
    history.undo(store);

    store.setPriceChartData("free");
    store.nightsFilter().setLabel("Days");
    assertThrows(IllegalStateException.class, () -> store.setNightsFilter(13));
    load();

    assertThat(history.canUndo(store)).isFalse();
    assertThat(history.canRedo(store)).isTrue();
  }

  @Test
  void onlyTheNewestStepsAreKept() {
    for (int i = 1; i <= 60; i++) {
      store.setEdits(i);
    }
    int steps = 0;
    while (history.undo(store)) {
      steps++;
    }
    assertThat(steps).isEqualTo(50);
    assertThat(store.getEdits()).isEqualTo(10);
    assertThrows(IllegalArgumentException.class, () -> new UndoHistory(0));
  }

  @Test
  void repairsDownACascadeBelongToTheStepThatCausedThem() {
    load();
    store.applyQuery("city=no3&street=no3b");
    bench.runLoads();
    store.setCountryFilter("se");
    bench.runLoads();
    assertThat(place()).isEqualTo("se se1 se1a");

    history.undo(store);
    bench.runLoads();
    assertThat(place()).isEqualTo("no no3 no3b");
    assertThat(store.getPriceChartData()).isEqualTo("no3b*1");

    history.redo(store);
    bench.runLoads();
    assertThat(place()).isEqualTo("se se1 se1a");
  }

  @Test
  void aRepairThatArrivesAfterAnotherStepStillBelongsToItsCause() {
    load();
    store.applyQuery("city=no3&street=no3b");
    bench.runLoads();
    store.setCountryFilter("se");
    store.setMood("calm");
    bench.runLoads();

    history.undo(store);
    assertThat(place()).isEqualTo("se se1 se1a");
    history.undo(store);
    bench.runLoads();
    assertThat(place()).isEqualTo("no no3 no3b");
  }

  @Test
  void aRepairAfterAnUndoLeavesTheRedoStep() {
    load();
    store.setCountryFilter("se");
    store.setCountryFilter("dk");
    bench.runLoads();

    history.undo(store);
    bench.runLoads();
    assertThat(place()).isEqualTo("se se1 se1a");

    assertThat(history.redo(store)).isTrue();
    assertThat(place()).isEqualTo("dk dk1 dk1a");
  }

  @Test
  void aStepToAValueThatIsNoLongerOfferedIsPassedOver() {
    load();
    bench.seed(store, Map.of("city", "no3"));
    store.setMood("calm");
    store.setCityFilter("no1");
    bench.runLoads();
    store.setStreetFilter("no1b");
    store.setStreetFilter("no1a");
    bench.stubOptions(store.streetFilter(), call -> List.of("no1a"));
    load();

    assertThat(history.undo(store)).isTrue();
    assertThat(store.getCityFilter()).isEqualTo("no3");
    assertThat(store.getMood()).isEqualTo("calm");
  }

  @Test
  void whatOtherPluginsRestoreIsNoStepWhicheverComesFirst() {
    StoreOptions restoring =
        bench.options().toBuilder().plugin(each -> each.applyQuery("nights=5")).build();
    TravelStores stores = new TravelStores(page, new Travel.Budget(), restoring);
    stores.router().navigate("/trip");

    for (TripPageStore each : List.of(stores.trip(), new TripPageStore(page, restoring))) {
      assertThat(history.canUndo(each)).isFalse();
      each.setMood("calm");
      history.undo(each);
      assertThat(each.getNightsFilter()).isEqualTo(5);
    }
  }

  @Test
  void historyDoesNotWaitForSubscribers() {
    Queue<Runnable> uiThread = new ArrayDeque<>();
    var late = new TripPageStore(page, bench.options().toBuilder().notifyOn(uiThread::add).build());
    late.subscribe(change -> {});
    late.setMood("a");
    late.setMood("b");

    assertThat(history.undo(late)).isTrue();
    assertThat(late.getMood()).isEqualTo("a");
    while (!uiThread.isEmpty()) {
      uiThread.remove().run();
    }
    history.redo(late);
    assertThat(late.getMood()).isEqualTo("b");
  }

  @Test
  void aSubscriberSeesWhatItsButtonsShouldShow() {
    List<String> seen = new ArrayList<>();
    store.subscribe(
        change ->
            seen.add(change.action() + " " + history.canUndo(store) + history.canRedo(store)));
    store.setMood("calm");
    history.undo(store);
    history.redo(store);
    assertThat(seen)
        .containsExactly("setMood truefalse", "undo falsetrue", "redo truefalse")
        .inOrder();
  }

  @Test
  void anUndoThatIsRolledBackCanBeTriedAgain() {
    store.setMood("calm");
    var veto =
        store.onAction(
            call -> {
              throw new IllegalStateException("Not now.");
            });
    assertThrows(IllegalStateException.class, () -> history.undo(store));
    veto.close();
    Runnable undoThenFail =
        () -> {
          history.undo(store);
          store.setNightsFilter(13);
        };
    assertThrows(IllegalStateException.class, () -> store.patch(undoThenFail));

    assertThat(store.getMood()).isEqualTo("calm");
    assertThat(history.canRedo(store)).isFalse();
    assertThat(history.undo(store)).isTrue();
    assertThat(store.getMood()).isNull();
  }

  @Test
  void undosInsideOneChangeAreRedoneAsOne() {
    List.of("a", "b", "c").forEach(store::setMood);
    store.patch(
        () -> {
          history.undo(store);
          history.undo(store);
        });
    assertThat(store.getMood()).isEqualTo("a");

    history.redo(store);
    assertThat(store.getMood()).isEqualTo("c");
    history.undo(store);
    history.undo(store);
    assertThat(store.getMood()).isNull();
  }

  @Test
  void eachStoreHasItsOwnHistory() {
    var other = new TripPageStore(page, bench.options());
    store.setMood("calm");
    assertThat(history.undo(other)).isFalse();

    other.setMood("wild");
    history.clear(store);
    assertThat(history.canUndo(store)).isFalse();
    assertThat(history.canUndo(other)).isTrue();

    other.close();
    assertThat(history.canUndo(other)).isFalse();
    assertThat(
            assertThrows(IllegalArgumentException.class, () -> history.undo(new TripPageStore())))
        .hasMessageThat()
        .startsWith("trip: this UndoHistory is not among the plugins");
  }

  @Test
  void aStoreThatIsDroppedWithoutClosingIsCollected() {
    var dropped = new WeakReference<>(storeWithAStep());
    for (int i = 0; i < 20 && dropped.get() != null; i++) {
      System.gc();
    }
    assertThat(dropped.get()).isNull();
    assertThat(history.canUndo(store)).isFalse();
  }

  private TripPageStore storeWithAStep() {
    var used = new TripPageStore(page, options);
    used.setMood("calm");
    assertThat(history.canUndo(used)).isTrue();
    return used;
  }

  @Test
  void randomWalksReturnToExactlyWhatWasShown() {
    Random random = new Random(4);
    load();
    List<Map<String, Object>> shown = new ArrayList<>(List.of(store.exportValues()));
    int at = 0;
    for (int move = 0; move < 2000; move++) {
      int kind = random.nextInt(5);
      if (kind == 0 || kind == 1 || at == 50) {
        assertThat(history.undo(store)).isEqualTo(at > 0);
        at = Math.max(0, at - 1);
      } else if (kind == 2) {
        assertThat(history.redo(store)).isEqualTo(at < shown.size() - 1);
        at = Math.min(shown.size() - 1, at + 1);
      } else {
        changeAtRandom(random);
        bench.runLoads();
        if (!store.exportValues().equals(shown.get(at))) {
          shown.subList(++at, shown.size()).clear();
          shown.add(store.exportValues());
        }
      }
      bench.runLoads();
      assertWithMessage("move %s", move).that(store.exportValues()).isEqualTo(shown.get(at));
    }
  }

  private void changeAtRandom(Random random) {
    switch (random.nextInt(4)) {
      case 0 -> store.setCountryFilter(List.of("no", "se", "dk").get(random.nextInt(3)));
      case 1 -> store.setCityFilter(store.getCityOptions().get(random.nextInt(3)).key());
      case 2 -> store.setStreetFilter(store.getStreetOptions().get(random.nextInt(2)).key());
      default -> store.plan("mood" + random.nextInt(3), random.nextInt(3));
    }
  }

  @Test
  void stepsFromManyThreadsAreAllUndoneInTheirOrder() throws InterruptedException {
    Runnable counting =
        () -> {
          for (int i = 0; i < 12; i++) {
            store.patch(() -> store.setEdits(store.getEdits() + 1));
          }
        };
    List<Thread> threads =
        List.of(new Thread(counting), new Thread(counting), new Thread(counting));
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    for (int left = 35; left >= 0; left--) {
      history.undo(store);
      assertThat(store.getEdits()).isEqualTo(left);
    }
  }
}

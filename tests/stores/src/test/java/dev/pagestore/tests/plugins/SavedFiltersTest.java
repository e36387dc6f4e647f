package dev.pagestore.tests.plugins;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.StoreOptions;
import dev.pagestore.plugins.ActionLog;
import dev.pagestore.plugins.FileStorage;
import dev.pagestore.plugins.SavedFilters;
import dev.pagestore.plugins.UndoHistory;
import dev.pagestore.testing.TestBench;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedFiltersTest {
  private final MemoryStorage storage = new MemoryStorage();
  private final TestBench bench = new TestBench();

  private StoreOptions.Builder with(SavedFilters plugin) {
    return bench.options().toBuilder().plugin(plugin);
  }

  private TripPageStore open() {
    return new TripPageStore(new TripPage(), with(new SavedFilters(storage)).build());
  }

  private String onlyError() {
    assertThat(bench.errors()).hasSize(1);
    return bench.errors().get(0).getMessage();
  }

  @Test
  void filtersComeBackFromDiskBesideTheOtherPlugins(@TempDir Path directory) {
    UndoHistory history = new UndoHistory(50);
    StoreOptions options =
        StoreOptions.builder()
            .plugin(new SavedFilters(new FileStorage(directory), "ada"))
            .plugin(history)
            .plugin(new ActionLog())
            .build();
    var store = new Travel_BudgetStore(new Travel.Budget(), options);
    store.setLimitFilter(5);
    store.setLimitFilter(6);
    history.undo(store);

    assertThat(new Travel_BudgetStore(new Travel.Budget(), options).getLimitFilter()).isEqualTo(5);
  }

  @Test
  void aWholeCascadeAndAnEmptiedListComeBackButNotStateOrPrivateFilters() {
    TripPageStore first = open();
    first.applyQuery("country=se&city=se2&street=se2b&tags");
    first.setNoteFilter("secret");
    first.setMood("calm");

    TripPageStore second = open();
    bench.runLoads();
    assertThat(second.filters())
        .isEqualTo(new TripPage.Filters("se", "se2", "se2b", 1, List.of(), null));
    assertThat(second.getMood()).isNull();
    assertThat(storage.writes).isEqualTo(1);
    assertThat(storage.aside).isEmpty();
    assertThat(bench.errors()).isEmpty();
  }

  @Test
  void lookingAtAPageSavesNothing() {
    TripPageStore store = open();
    store.loadData();
    bench.runLoads();
    assertThrows(IllegalStateException.class, () -> store.setNightsFilter(13));
    store.close();

    assertThat(store.getCityFilter()).isEqualTo("no1");
    assertThat(storage.queries).isEmpty();
  }

  @Test
  void aRepairThatFollowsAChoiceIsSaved() {
    TripPageStore store = open();
    store.applyQuery("city=no2");
    store.setCountryFilter("se");
    assertThat(storage.queries).containsExactly("trip", "country=se&city=no2");
    bench.runLoads();
    assertThat(storage.queries).containsExactly("trip", "country=se");
  }

  @Test
  void usersAndPagesShareAStorageWithoutMeeting() {
    for (String user : List.of("ada", "Ada", "ada/trip")) {
      StoreOptions options = with(new SavedFilters(storage, user)).build();
      var stores = new TravelStores(new TripPage(), new Travel.Budget(), options);
      assertThat(stores.budget().getLimitFilter()).isEqualTo(100);
      stores.budget().setLimitFilter(user.length());
      stores.trip().setNightsFilter(2);
    }
    assertThat(storage.queries).hasSize(6);
    assertThat(storage.queries).containsEntry("ada/trip/budget", "limit=8");
  }

  @Test
  void aStoreFirstMadeByANavigationIsRestoredAndALinkWinsOverIt() {
    storage.queries.put("budget", "limit=7");
    StoreOptions options = with(new SavedFilters(storage)).build();
    var plain = new TravelStores(new TripPage(), new Travel.Budget(), options);
    plain.router().navigate("/budget");
    assertThat(plain.budget().getLimitFilter()).isEqualTo(7);
    assertThat(storage.writes).isEqualTo(0);

    var linked = new TravelStores(new TripPage(), new Travel.Budget(), options);
    linked.router().navigate("/budget?limit=9");
    assertThat(linked.budget().getLimitFilter()).isEqualTo(9);
  }

  @Test
  void aPartlyReadableQueryIsRestoredAsFarAsItGoesAndKeptAside() {
    storage.queries.put("trip", "country=se&nights=many");
    TripPageStore store = open();
    bench.runLoads();

    assertThat(store.getCountryFilter()).isEqualTo("se");
    assertThat(onlyError()).startsWith("trip: not all saved filters were restored: [\"many\"");
    assertThat(storage.writes).isEqualTo(0);

    store.setNightsFilter(2);
    store.setNightsFilter(3);
    assertThat(storage.aside).containsExactly("country=se&nights=many");
    assertThat(storage.queries.get("trip")).contains("nights=3");
  }

  @Test
  void aQueryThatAHookRefusesLeavesTheDefaults() {
    storage.queries.put("trip", "country=se&nights=13");
    assertThat(open().getCountryFilter()).isEqualTo("no");
    assertThat(onlyError()).contains("Not 13.");
  }

  @Test
  void whatCouldNotBeReadIsNotReplacedUntilItIsKeptAside() {
    storage.queries.put("trip", "nights=9");
    storage.failing = "read";
    TripPageStore store = open();
    assertThat(onlyError()).contains("cannot read");

    storage.failing = "keepAside";
    store.setNightsFilter(2);
    assertThat(storage.queries).containsExactly("trip", "nights=9");

    storage.failing = "";
    store.setNightsFilter(3);
    assertThat(storage.aside).containsExactly("nights=9");
  }

  @Test
  void aFailedWriteIsReportedLeavesTheChangeAndIsTriedAgainOnClosing() {
    TripPageStore store = open();
    storage.failing = "write";
    store.setNightsFilter(2);
    store.setMood("calm");
    assertThat(store.getNightsFilter()).isEqualTo(2);
    assertThat(onlyError()).startsWith("trip: the filters were not saved");

    storage.failing = "";
    store.close();
    assertThat(storage.queries.get("trip")).contains("nights=2");
  }

  @Test
  void closingSavesWhatTheUiThreadNeverHeardOf() {
    StoreOptions options = with(new SavedFilters(storage)).notifyOn(task -> {}).build();
    var store = new Travel_BudgetStore(new Travel.Budget(), options);
    store.setLimitFilter(5);
    store.close();
    assertThat(storage.queries).containsExactly("budget", "limit=5");
  }

  @Test
  void aSelectionTooLargeToRestoreIsReportedAndTheLastGoodEntryStays() {
    TripPageStore store = open();
    store.setNightsFilter(2);
    store.setTagsFilter(
        IntStream.range(0, 6_500).mapToObj(i -> new UUID(0, i).toString()).toList());
    assertThat(onlyError()).contains("at most 256 KiB can be restored");
    assertThat(open().getNightsFilter()).isEqualTo(2);

    store.setTagsFilter(List.of("x".repeat(256 * 1024 - "nights=2&tags=".length())));
    assertThat(open().filters()).isEqualTo(store.filters());
    assertThat(bench.errors()).hasSize(1);
  }

  @Test
  void anInterruptedThreadSavesAndRestoresAndStaysInterrupted() {
    Thread.currentThread().interrupt();
    try {
      open().setNightsFilter(2);
      assertThat(open().getNightsFilter()).isEqualTo(2);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(bench.errors()).isEmpty();
  }
}

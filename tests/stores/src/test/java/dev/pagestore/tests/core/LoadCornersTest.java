package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.ActionCall;
import dev.pagestore.FilterOption;
import dev.pagestore.PageStore;
import dev.pagestore.Route;
import dev.pagestore.annotations.BeforeEnter;
import dev.pagestore.annotations.BeforeLoadData;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Manifest;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.tests.core.CascadeTest.Live;
import dev.pagestore.tests.core.CascadeTest.Manual;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Loads whose hooks, callbacks or defaults get in the way. */
class LoadCornersTest extends SalesFixture {
  @Page(title = "Offers")
  static class Offers {
    record Filters(
        @Filter(label = "a", defaultValue = "b") String kept,
        @Filter(label = "a", defaultValue = "gone") String replaced,
        @Filter(
                label = "a",
                defaultValue = {})
            String none) {}

    final List<String> entered = new ArrayList<>();

    @OptionsFor("kept")
    List<String> kept() {
      return List.of("a", "b");
    }

    @OptionsFor("replaced")
    List<String> replaced() {
      return List.of("a", "b");
    }

    @OptionsFor("none")
    List<String> none() {
      return List.of("a", "b");
    }

    @BeforeEnter
    void entered(Route to) {
      entered.add(to.path());
    }
  }

  @Page(title = "Hooked")
  static class Hooked {
    record Filters(@Filter(label = "a") String city) {}

    record Charts(@Chart(title = "a") String note) {}

    @OptionsFor("city")
    List<String> cities() throws IOException {
      throw new IOException("options");
    }

    @LoadData("note")
    String note() {
      return "note";
    }

    @BeforeLoadData
    void before(ActionCall call) {
      if (call.name().equals("loadChanged")) {
        throw new IllegalStateException("hook");
      }
    }
  }

  @Manifest(Offers.class)
  interface App {}

  private final Manual places = new Manual();
  private final CascadeTest_ManualStore manual = new CascadeTest_ManualStore(places, rig.options());

  private void load(PageStore of) {
    of.loadData();
    rig.runAll();
  }

  @Test
  void aDeclaredDefaultStandsOnlyIfItIsOfferedOrIsNoChoice() {
    var offers = new LoadCornersTest_OffersStore(new Offers(), rig.options());
    offers.setKeptFilter("other");
    load(offers);
    assertThat(offers.filters()).isEqualTo(new Offers.Filters("b", "a", null));
  }

  @Test
  void aGuardThatReturnsNothingProceeds() {
    Offers offers = new Offers();
    var router = new LoadCornersTest_AppStores(offers, rig.options()).router();
    Rig.assertSucceeded(router.navigate("/offers"));
    assertThat(offers.entered).containsExactly(router.current().path());
  }

  @Test
  void aLoadEndsEvenIfHooksThrowWhileAFailureIsRecorded() {
    var hooked = new LoadCornersTest_HookedStore(new Hooked(), rig.options());
    CompletableFuture<Void> future = hooked.loadData();
    // Joins the load; its own BeforeLoadData is due once the chart can start.
    hooked.loadChanged();
    rig.runAll();
    assertThat(Rig.failureOf(future)).hasMessageThat().isEqualTo("options");
    assertThat(takeErrors().stream().map(Throwable::getMessage)).containsExactly("options", "hook");
    assertThat(hooked.isDataLoading()).isFalse();
    assertThat(hooked.noteChart().isLoading()).isFalse();
  }

  @Test
  void oneChartsFailureShowsWhileAnotherStillLoads() {
    places.failing.add("map");
    manual.loadData();
    rig.run(0);
    rig.run(0);
    rig.run(0);
    assertThat(manual.isDataLoading()).isTrue();
    assertThat(manual.getLoadError()).hasValue(takeErrors().get(0));
  }

  @Test
  void aHooksLoadDataAsOptionsArriveReloadsEveryChart() {
    load(manual);
    places.ran.clear();
    places.afterCity = PageStore::loadData;
    manual.setCountryFilter("se");
    manual.loadChanged();
    rig.runAll();
    assertThat(places.ran).containsExactly("cities se", "streets se1", "map []", "trend 2024");
  }

  @Test
  void chartsThatAHookClearsAsOptionsArriveAreLoadedAgain() {
    load(manual);
    places.afterCity = PageStore::clearData;
    manual.setCountryFilter("se");
    manual.loadChanged();
    rig.runAll();
    assertThat(manual.getTrendChartData()).isEqualTo("2024");
  }

  @Test
  void clearingAfterASetOnALivePageStillLoads() {
    var live = new CascadeTest_LiveStore(new Live(), rig.options());
    live.patch(
        () -> {
          live.setYearFilter(1);
          live.clearData();
        });
    rig.runAll();
    assertThat(live.getTrendChartData()).isEqualTo("1");
  }

  @Test
  void resetHasTheOptionsLoadedAgain() {
    load(manual);
    manual.reset();
    manual.loadChanged();
    rig.runAll();
    assertThat(manual.getCityOptions()).hasSize(3);
  }

  @Test
  void aFailureCaughtInAPatchLeavesALoadAskedForBeforeIt() {
    List<CompletableFuture<Void>> futures = new ArrayList<>();
    store.patch(
        () -> {
          futures.add(store.loadData());
          assertThrows(RuntimeException.class, () -> store.patch(this::explode));
        });
    rig.runAll();
    Rig.assertSucceeded(futures.get(0));
  }

  @Test
  void aThrowingCancelTaskIsReportedAndTheOthersRun() {
    page.loader =
        (filters, s, cache, context) -> {
          context.onCancel(this::explode);
          context.onCancel(() -> page.log.add("cancelled"));
          return new CompletableFuture<>();
        };
    load(store);
    store.clearData();
    assertThat(page.log).containsExactly("cancelled");
    assertThat(takeErrors()).containsExactly(boom);
  }

  @Test
  void aLoaderCanInvalidateAndClearTheCache() {
    page.loader =
        (filters, s, cache, context) -> {
          cache.get("a", () -> "1");
          cache.invalidate("a");
          String second = cache.get("a", () -> "2");
          cache.clear();
          return SalesPage.done(second + cache.<String>get("a", () -> "3"));
        };
    load(store);
    assertThat(store.getNoteChartData()).isEqualTo("23");
  }

  @Test
  void hooksThatKeepMovingADefaultFail() {
    store.setCityFilter("x");
    page.afterAny = s -> s.setCityOptions(List.of(FilterOption.of(s.getCityFilter() + "x", "X")));
    assertThat(assertThrows(IllegalStateException.class, store::initializeDefaults))
        .hasMessageThat()
        .contains("keep changing the defaults of [city]");
    assertThat(store.getCityFilter()).isEqualTo("x");
  }
}

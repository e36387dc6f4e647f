package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.PageStore;
import dev.pagestore.RouteDecision;
import dev.pagestore.annotations.BeforeEnter;
import dev.pagestore.annotations.Manifest;
import dev.pagestore.annotations.Page;
import dev.pagestore.tests.core.CascadeTest.Live;
import dev.pagestore.tests.core.CascadeTest.Places;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** Where loading on change meets cascades, validity, links and guards. */
class LivePageTest {
  @Page(title = "Guarded", loadOnChange = true)
  static class Guarded extends Places {
    @BeforeEnter
    RouteDecision away() {
      return RouteDecision.redirect("/session");
    }
  }

  @Page(key = "session", title = "Session")
  static class Session {}

  @Manifest({Guarded.class, Session.class})
  interface App {}

  private final Rig rig = new Rig();
  private final Live page = new Live();
  private final CascadeTest_LiveStore store = new CascadeTest_LiveStore(page, rig.options());

  private void load(PageStore of) {
    of.loadData();
    rig.runAll();
  }

  @Test
  void afterLoadDataWaitsWithALoaderWhoseInputIsInvalid() {
    List<Object> seen = new ArrayList<>();
    page.afterLoad = s -> seen.add(s.getChartData("trend"));
    store.loadData();
    store.setYearFilter(-1);
    rig.runAll();
    assertThat(seen).isEmpty();
    store.setYearFilter(1);
    rig.runAll();
    assertThat(seen).containsExactly("1");
  }

  @Test
  void loadDataDoesNotComeToWaitBecauseAnotherFilterChanged() {
    store.setYearFilter(-1);
    store.loadData();
    store.setCountryFilter("se");
    rig.runAll();
    assertThat(store.getTrendChartData()).isEqualTo("-1");
  }

  @Test
  void aLinkTakenBeforeOptionsArriveOpensTheSameView() {
    var other = new CascadeTest_LiveStore(page, rig.options());
    other.applyQuery(store.toQuery());
    store.applyValues(store.exportValues());
    load(store);
    load(other);
    assertThat(store.getStreetsFilter()).containsExactly("no1a");
    assertThat(other.filters()).isEqualTo(store.filters());
  }

  @Test
  void aStrictValueFromABulkSetIsRepairedLikeAnyOther() {
    load(store);
    store.applyQuery("city=atlantis");
    rig.runAll();
    assertThat(store.getCityFilter()).isEqualTo("no1");
    store.restore(new CascadeTest_LiveStore(page).snapshot());
    store.loadChanged();
    rig.runAll();
    assertThat(store.getCityFilter()).isEqualTo("no1");
  }

  @Test
  void resetLoadsAgainEvenIfNoFilterChanged() {
    store.reset();
    assertThat(rig.tasks).isEmpty();
    page.failing.add("cities");
    load(store);
    store.reset();
    rig.runAll();
    assertThat(store.getTrendChartData()).isEqualTo("2024");
  }

  @Test
  void aRedirectAlsoStopsTheLoadThatAPluginAskedFor() {
    Guarded guarded = new Guarded();
    var stores =
        new LivePageTest_AppStores(
            guarded, new Session(), rig.builder().plugin(s -> s.applyQuery("year=1")).build());
    stores.router().navigate("/guarded?year=2");
    rig.runAll();
    assertThat(guarded.ran).isEmpty();
    assertThat(stores.guarded().getYearFilter()).isEqualTo(1);
  }

  @Test
  void manyChartsThatEachAskForALoadAsTheyLandAreNoChain() {
    List<RandomGraph.Pending> pending = new ArrayList<>();
    var graph = new RandomGraph("wide", new Random(1), pending);
    graph.chartInputs.clear();
    graph.optionInputs.clear();
    for (int i = 0; i < 30; i++) {
      graph.chartInputs.put("many" + i, List.of());
    }
    var wide = RandomGraphStore.together(List.of(graph), rig.options()).get("wide");
    wide.onAction(
        call -> {
          if (call.name().endsWith("ChartData")) {
            wide.loadChanged();
          }
        });
    CompletableFuture<Void> future = wide.loadData();
    rig.runAll();
    pending.forEach(loader -> loader.stage().complete(loader.answer()));
    Rig.assertSucceeded(future);
  }
}

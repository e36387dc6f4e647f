package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.Change;
import dev.pagestore.PageDefinition;
import dev.pagestore.PageStore;
import dev.pagestore.QueryProblem;
import dev.pagestore.Route;
import dev.pagestore.RouteDecision;
import dev.pagestore.StoreOptions;
import dev.pagestore.annotations.BeforeEnter;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Manifest;
import dev.pagestore.annotations.Page;
import dev.pagestore.routing.Router;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ManyPagesTest {
  @Page(key = "session", title = "Session", routePath = "sign/in", routeName = "signIn")
  static class Session {
    record State(String user, String returnTo) {}
  }

  @Page(key = "admin", title = "Admin")
  static class Admin {
    record Filters(@Filter(label = "Tab", defaultValue = "users") String tab) {}

    record Charts(@Chart(title = "Rows") String rows) {}

    final List<String> seen = new ArrayList<>();
    Function<PageStore, RouteDecision> guard = store -> RouteDecision.proceed();

    @BeforeEnter
    RouteDecision guard(Route to, ManyPagesTest_AdminStore store, Route from) {
      seen.add(from.path() + " > " + to + " " + store.getTabFilter());
      return guard.apply(store);
    }

    @LoadData
    Charts load(String tab) {
      return new Charts(tab);
    }
  }

  @Manifest({SalesPage.class, Session.class, Admin.class})
  interface App {}

  private final Rig rig = new Rig();
  private final SalesPage sales = new SalesPage();
  private final Admin admin = new Admin();
  private final ManyPagesTest_AppStores stores = make(rig.options());
  private final Router router = stores.router();

  private ManyPagesTest_AppStores make(StoreOptions options) {
    return new ManyPagesTest_AppStores(sales, new Session(), admin, options);
  }

  private Route go(String link) {
    CompletableFuture<Route> future = router.navigate(link);
    rig.runAll();
    Rig.assertSucceeded(future);
    return future.join();
  }

  @Test
  void storesAreMadeOnFirstUseOnceAndForOneUser() {
    List<PageStore> made = new ArrayList<>();
    var lazy =
        make(
            StoreOptions.builder()
                .plugin(store -> made.add(store.stores().get(store.getPageDefinition().key())))
                .build());
    assertThat(lazy.pages().stream().map(PageDefinition::key))
        .containsExactly("salesPage", "session", "admin")
        .inOrder();
    assertThat(made).isEmpty();
    assertThat(lazy.get("admin")).isSameInstanceAs(lazy.admin());
    assertThat(made).containsExactly(lazy.get(ManyPagesTest_AdminStore.class));
    assertThat(lazy.admin()).isNotSameInstanceAs(stores.admin());
  }

  @Test
  void anUnknownPageIsNamed() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> stores.get("amdin")))
        .hasMessageThat()
        .contains("Did you mean \"admin\"?");
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> stores.get(CascadeTest_LiveStore.class)))
        .hasMessageThat()
        .contains("CascadeTest_LiveStore");
  }

  @Test
  void oneChangeSpansTheStoresAndEachHearsItsOwnPart() {
    List<Change> ofSession = Rig.changesOf(stores.session());
    List<Change> ofSales = Rig.changesOf(stores.salesPage());
    sales.afterRegion =
        store ->
            store.stores().get(ManyPagesTest_SessionStore.class).setUser(store.getRegionFilter());
    stores.salesPage().setRegionFilter("north");
    sales.afterAny =
        store -> {
          throw new IllegalStateException();
        };
    assertThrows(IllegalStateException.class, () -> stores.salesPage().setRegionFilter("west"));
    assertThat(stores.session().getUser()).isEqualTo("north");
    assertThat(ofSession.stream().map(Change::keys)).containsExactly(Set.of("user"));
    assertThat(ofSales.stream().map(Change::keys)).containsExactly(Set.of("region"));
  }

  @Test
  void whatPluginsGaveANewStoreOutlivesARollbackOfTheChangeThatMadeIt() {
    List<String> closed = new ArrayList<>();
    var restoring =
        make(
            StoreOptions.builder()
                .plugin(
                    store -> {
                      store.applyQuery("tab=kept");
                      store.onClose(() -> closed.add(store.getPageDefinition().key()));
                    })
                .build());
    assertThrows(
        IllegalStateException.class,
        () ->
            restoring
                .session()
                .patch(
                    () -> {
                      restoring.admin().setTabFilter("lost");
                      throw new IllegalStateException();
                    }));
    assertThat(restoring.admin().getTabFilter()).isEqualTo("kept");
    restoring.close();
    assertThat(closed).containsExactly("session", "admin");
  }

  @Test
  void aLoaderMayWaitForAnotherStoresLoad() {
    var direct = make(rig.builder().executor(Runnable::run).build());
    sales.loader =
        (filters, store, cache, context) -> {
          direct.admin().loadData().join();
          return SalesPage.done(direct.admin().getRowsChartData());
        };
    Rig.assertSucceeded(direct.salesPage().loadData());
    assertThat(direct.salesPage().getNoteChartData()).isEqualTo("users");
  }

  @Test
  void closingClosesAllAndMakesNoMore() {
    CompletableFuture<Void> load = stores.salesPage().loadData();
    stores.close();
    assertThat(load.isCancelled()).isTrue();
    assertThrows(IllegalStateException.class, stores::admin);
    assertThat(Rig.failureOf(router.navigate("/salesPage"))).hasMessageThat().contains("closed");
  }

  @Test
  void navigatingAppliesTheQueryAndLoads() {
    List<Route> heard = new ArrayList<>();
    router.subscribe(heard::add);
    assertThat(router.current()).isEqualTo(Route.START);
    assertThat(router.link()).isEmpty();
    CompletableFuture<Route> future = router.navigate("/salesPage/?region=north&limit=x#top");
    assertThat(future.isDone()).isFalse();
    assertThat(heard).containsExactly(router.current());
    rig.runAll();
    assertThat(future.join().problems().stream().map(QueryProblem::key)).containsExactly("limit");
    assertThat(future.join().query()).isEqualTo("region=north&limit=x");
    assertThat(stores.salesPage().getNoteChartData()).isEqualTo("north");
    assertThat(router.link()).isEqualTo("/salesPage?region=north");
  }

  @Test
  void leavingClearsTheDataAndOnlyAQuestionMarkResetsTheFilters() {
    go("/salesPage?region=north");
    assertThat(go(router.pathOf("signIn")).path()).isEqualTo("/sign/in");
    assertThat(stores.salesPage().getNoteChartData()).isNull();
    go("/salesPage");
    assertThat(stores.salesPage().getNoteChartData()).isEqualTo("north");
    router.navigate("/salesPage?");
    assertThat(stores.salesPage().getNoteChartData()).isEqualTo("north");
    assertThat(stores.salesPage().getRegionFilter()).isEqualTo("south");
  }

  @Test
  void anUnknownPathFailsAndNamesTheKnownOnes() {
    assertThat(Rig.failureOf(router.navigate("/nope?x=1")))
        .hasMessageThat()
        .isEqualTo("No page has the path \"/nope\". The paths are /salesPage, /sign/in, /admin.");
    assertThrows(IllegalArgumentException.class, () -> router.pathOf("session"));
  }

  @Test
  void aGuardRunsAfterTheQueryAndInPlaceOfTheLoad() {
    go("/admin?tab=logs");
    assertThat(stores.admin().getRowsChartData()).isNull();
    admin.guard =
        store -> {
          store.loadData();
          return RouteDecision.proceed();
        };
    CompletableFuture<Route> future = router.navigate("/admin");
    assertThat(future.isDone()).isFalse();
    rig.runAll();
    Rig.assertSucceeded(future);
    assertThat(admin.seen)
        .containsExactly(" > /admin?tab=logs logs", "/admin > /admin logs")
        .inOrder();
  }

  @Test
  void aCancellingOrThrowingGuardLeavesBothPagesAsTheyWere() {
    Route start = go("/salesPage");
    admin.guard =
        store -> {
          store.loadData();
          return RouteDecision.cancel();
        };
    assertThat(go("/admin?tab=logs")).isEqualTo(start);
    admin.guard = store -> null;
    assertThat(Rig.failureOf(router.navigate("/admin?tab=logs")))
        .hasMessageThat()
        .contains("returned null");
    assertThat(router.current()).isEqualTo(start);
    assertThat(stores.salesPage().getNoteChartData()).isEqualTo("south");
    assertThat(stores.admin().snapshot()).isEqualTo(make(rig.options()).admin().snapshot());
  }

  @Test
  void aRedirectLeavesTheGuardedPageAloneButKeepsWhatTheGuardNotedElsewhere() {
    List<CompletableFuture<Void>> loads = new ArrayList<>();
    admin.guard =
        store -> {
          loads.add(store.loadData());
          stores.session().setReturnTo(store.toQuery());
          return RouteDecision.redirect("/sign/in");
        };
    assertThat(go("/admin?tab=logs").name()).isEqualTo("signIn");
    assertThat(stores.session().getReturnTo()).isEqualTo("tab=logs");
    assertThat(stores.admin().getTabFilter()).isEqualTo("users");
    assertThat(stores.admin().getRowsChartData()).isNull();
    assertThat(loads.get(0).isCancelled()).isTrue();
  }

  @Test
  void aLoopOfRedirectsEndsInAnErrorThatShowsIt() {
    admin.guard = store -> RouteDecision.redirect("/admin?tab=again");
    assertThat(Rig.failureOf(router.navigate("/admin")))
        .hasMessageThat()
        .startsWith("A loop of redirects: /admin -> /admin?tab=again -> ");
    assertThat(router.current()).isEqualTo(Route.START);
  }

  @Test
  void leavingAPageThatIsLoadingCancelsItsNavigation() {
    CompletableFuture<Route> first = router.navigate("/salesPage");
    go("/sign/in");
    assertThat(first.isCancelled()).isTrue();
    assertThat(sales.loaded).isEmpty();
  }
}

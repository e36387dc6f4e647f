package dev.pagestore.tests.options;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.ChartHandle;
import dev.pagestore.PageCall;
import dev.pagestore.PageStore;
import dev.pagestore.QueryProblem;
import dev.pagestore.RequestCache;
import dev.pagestore.Route;
import dev.pagestore.StorePlugin;
import dev.pagestore.annotations.BeforeEnter;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.FilterGroup;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.LoadSource;
import dev.pagestore.annotations.Manifest;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.testing.TestBench;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A value that loaded options lack may be newer than they are, or may really not be on offer. */
@Timeout(60)
class OldOptionsTest {
  @Page(title = "Staff", key = "staff", loadOnChange = true)
  static class Staff {
    record Person(String team, String name) {}

    record Filters(
        @Filter(label = "Team", strict = true) String team,
        @Filter(
                label = "Names",
                defaultValue = {})
            List<String> names) {}

    record Charts(@Chart(title = "Rota") String rota) {}

    final List<Person> table =
        new ArrayList<>(List.of(new Person("red", "Ada"), new Person("red", "Bo")));
    int queries;

    @LoadSource
    List<Person> people() {
      queries++;
      return List.copyOf(table);
    }

    @OptionsFor("team")
    List<String> teams(List<Person> people) {
      return people.stream().map(Person::team).toList();
    }

    @OptionsFor("names")
    List<String> members(List<Person> people, String team) {
      return people.stream().filter(p -> p.team().equals(team)).map(Person::name).toList();
    }

    @LoadData("rota")
    String rota(String team, List<String> names) {
      return team + names;
    }
  }

  record Who(@Filter(label = "Owner") String owner) {}

  /** It shares its filter, does not load on change, and leaves loading to its guard. */
  @Page(title = "Accounts", key = "accounts")
  static class Accounts {
    record Filters(@FilterGroup(shared = true) Who who) {}

    final List<String> table = new ArrayList<>(List.of("Ada"));
    boolean cached;

    @OptionsFor("owner")
    List<String> owners(RequestCache cache) {
      return cached ? cache.get("owners", () -> List.copyOf(table)) : List.copyOf(table);
    }

    @BeforeEnter
    void enter(PageStore store) {
      store.loadChanged();
    }
  }

  @Page(title = "Notes", key = "notes")
  static class Notes {
    record Filters(@FilterGroup(shared = true) Who who) {}
  }

  @Manifest({CustomersPage.class, Staff.class, Accounts.class, Notes.class})
  interface Site {}

  private final TestBench bench = new TestBench();
  private final CustomersPage page = new CustomersPage();
  private final Staff staff = new Staff();
  private final Accounts accounts = new Accounts();
  private final OldOptionsTest_SiteStores stores =
      new OldOptionsTest_SiteStores(page, staff, accounts, new Notes(), bench.options());
  private final CustomersPageStore store = stores.customers();

  private Route visit(String link) {
    CompletableFuture<Route> route = stores.router().navigate(link);
    bench.runLoads();
    assertThat(bench.errors()).isEmpty();
    assertThat(route.isDone()).isTrue();
    return route.join();
  }

  @Test
  void aLinkToACustomerWhoIsNewerThanTheOptionsOpensThatCustomer() {
    visit("/customers");
    page.table.add("Cy");

    assertThat(visit("/customers?customer=Cy").problems()).isEmpty();
    assertThat(store.getOrdersChartData()).isEqualTo("Cy 2024");
    assertThat(page.seen).containsExactly("Ada", "Cy").inOrder();
    assertThat(page.queries).isEqualTo(2);
  }

  @Test
  void soDoesOneThatIsFollowedFromAnotherPage() {
    visit("/customers");
    visit("/staff");
    page.table.add("Cy");

    assertThat(visit("/customers?customer=Cy").problems()).isEmpty();
    assertThat(store.getOrdersChartData()).isEqualTo("Cy 2024");
  }

  @Test
  void everyOtherWayToSetAValueAsksAgainToo() {
    visit("/customers");
    Map<String, Runnable> ways =
        Map.of(
            "setter", () -> store.setCustomerFilter("setter"),
            "texts", () -> store.customerFilter().setTexts(List.of("texts")),
            "record", () -> store.setFilters(new CustomersPage.Filters("record", 2024)),
            "values", () -> store.applyValues(Map.of("customer", "values")),
            "query", () -> store.applyQuery("customer=query"));
    ways.forEach(
        (name, way) -> {
          page.table.add(name);
          way.run();
          bench.runLoads();
          assertThat(store.getOrdersChartData()).isEqualTo(name + " 2024");
        });
    assertThat(page.queries).isEqualTo(1 + ways.size());
  }

  @Test
  void optionsThatWereAskedForBeforeTheLinkButArriveAfterItAreOldToo() {
    CompletableFuture<List<String>> slow = new CompletableFuture<>();
    List<CompletableFuture<List<String>>> answers =
        new ArrayList<>(List.of(slow, CompletableFuture.completedFuture(List.of("Ada", "Cy"))));
    var options =
        bench.options().toBuilder()
            .plugin(
                new StorePlugin() {
                  @Override
                  public void install(PageStore store) {}

                  @Override
                  public Object around(PageCall call) throws Exception {
                    return call.name().equals("customer") ? answers.remove(0) : call.proceed();
                  }
                })
            .build();
    var lone = new CustomersPageStore(page, options);
    lone.loadData();
    bench.runLoads();

    lone.applyQuery("customer=Cy");
    slow.complete(List.of("Ada"));
    bench.runLoads();

    assertThat(page.seen).containsExactly("Cy");
  }

  @Test
  void aValueThatIsOnOfferAsksForNothing() {
    visit("/customers");
    visit("/customers?customer=Bo");

    assertThat(page.queries).isEqualTo(1);
  }

  @Test
  void aValueThatIsReallyNotOnOfferIsAskedForOnceAndThenAProblem() {
    visit("/customers");
    Route route = visit("/customers?customer=Nobody&year=2023");

    assertThat(route.problems())
        .containsExactly(new QueryProblem("customer", "Nobody", "one of the options on offer"));
    assertThat(page.seen).containsExactly("Ada", "Ada");
    assertThat(store.getYearFilter()).isEqualTo(2023);
    assertThat(page.queries).isEqualTo(2);
  }

  @Test
  void onAFirstVisitTheOptionsAreNewEnough() {
    Route route = visit("/customers?customer=Nobody&year=soon");

    assertThat(route.problems().stream().map(QueryProblem::value))
        .containsExactly("soon", "Nobody");
    assertThat(page.queries).isEqualTo(1);
  }

  @Test
  void aLinkThatNamesNoValueLosesNone() {
    assertThat(visit("/customers?customer=").problems()).isEmpty();
    assertThat(store.getCustomerFilter()).isEqualTo("Ada");
    assertThat(visit("/customers?null=customer").problems()).isEmpty();
    assertThat(store.getCustomerFilter()).isEqualTo("Ada");
    assertThat(visit("/staff?names=&names=Xi").problems().stream().map(QueryProblem::value))
        .containsExactly("Xi");
  }

  @Test
  void whatIsGivenUpLaterIsNoProblemOfTheLink() {
    Route route = visit("/customers?customer=Bo");
    page.table.remove("Bo");
    store.loadData();
    bench.runLoads();
    store.setCustomerFilter("Nobody");
    bench.runLoads();

    assertThat(store.getCustomerFilter()).isEqualTo("Ada");
    assertThat(route.problems()).isEmpty();
  }

  @Test
  void ifTheOptionsFailThisTimeTheValueIsKeptForTheNextTry() {
    visit("/customers");
    page.table.add("Cy");
    bench.stubOptions(
        store.customerFilter(),
        call -> {
          throw new IllegalStateException("The database is away.");
        });
    stores.router().navigate("/customers?customer=Cy");
    bench.runLoads();
    assertThat(store.getCustomerFilter()).isEqualTo("Cy");
    assertThat(store.ordersChart().status()).isEqualTo(ChartHandle.Status.FAILED);

    bench.stubOptions(store.customerFilter(), call -> page.customers());
    store.loadChanged();
    bench.runLoads();
    assertThat(store.getOrdersChartData()).isEqualTo("Cy 2024");
  }

  @Test
  void theSourceOfAWholeCascadeIsAskedAgainOnce() {
    visit("/staff");
    staff.table.add(new Staff.Person("blue", "Cy"));

    assertThat(visit("/staff?names=Cy&team=blue").problems()).isEmpty();
    assertThat(stores.staff().getRotaChartData()).isEqualTo("blue[Cy]");
    assertThat(staff.queries).isEqualTo(2);
  }

  @Test
  void aNewChildUnderANewlyChosenParentIsNotJudgedByAnOldSource() {
    staff.table.add(new Staff.Person("blue", "Cy"));
    visit("/staff");
    staff.table.add(new Staff.Person("blue", "Di"));

    assertThat(visit("/staff?team=blue&names=Di").problems()).isEmpty();
    assertThat(stores.staff().getRotaChartData()).isEqualTo("blue[Di]");
  }

  @Test
  void ofSeveralValuesOnlyThoseNotOnOfferAreGivenUpAndNamed() {
    visit("/staff");
    staff.table.add(new Staff.Person("red", "Cy"));
    Route route = visit("/staff?names=Bo&names=Xi&names=Cy&names=Yo");

    assertThat(stores.staff().getNamesFilter()).containsExactly("Bo", "Cy").inOrder();
    assertThat(route.problems())
        .containsExactly(new QueryProblem("names", "Xi, Yo", "one of the options on offer"));
  }

  @Test
  void aStrictFilterGivesALinksValueUpButShowsASettersAsAMistake() {
    assertThat(visit("/staff?team=green").problems()).hasSize(1);
    assertThat(stores.staff().getTeamFilter()).isEqualTo("red");

    stores.staff().setTeamFilter("green");
    bench.runLoads();
    assertThat(stores.staff().getTeamFilter()).isEqualTo("green");
    assertThat(stores.staff().teamFilter().isValid()).isFalse();
    assertThat(stores.staff().rotaChart().status()).isEqualTo(ChartHandle.Status.WAITING);
    assertThat(staff.queries).isEqualTo(1);
  }

  @Test
  void aGuardThatLoadsOnlyWhatChangedIsNoDifferent() {
    visit("/accounts");
    accounts.table.add("Cy");

    assertThat(visit("/accounts?owner=Cy").problems()).isEmpty();
    assertThat(stores.accounts().getOwnerFilter()).isEqualTo("Cy");
    assertThat(visit("/accounts?owner=Nobody").problems()).hasSize(1);
  }

  @Test
  void aSharedValueThatWasChosenOnAnotherPageIsNewerThanThisPagesOptions() {
    visit("/accounts");
    accounts.table.add("Cy");
    visit("/notes?owner=Cy");
    visit("/accounts");

    assertThat(stores.accounts().getOwnerFilter()).isEqualTo("Cy");
  }

  @Test
  void optionsFromTheRequestCacheAreAsOldAsItsEntry() {
    accounts.cached = true;
    visit("/accounts");
    accounts.table.add("Cy");
    assertThat(visit("/accounts?owner=Cy").problems()).hasSize(1);

    stores.accounts().getRequestCache().clear();
    assertThat(visit("/accounts?owner=Cy").problems()).isEmpty();
  }

  @Test
  void aDefaultOfNoChoiceStaysOutOfTheLinkOnceOptionsHaveLoaded() {
    visit("/staff");
    assertThat(stores.router().link()).isEqualTo("/staff?team=red");

    stores.staff().setNamesFilter(List.of("Bo"));
    assertThat(stores.router().link()).isEqualTo("/staff?team=red&names=Bo");
    visit("/staff?team=red");
    assertThat(stores.staff().getNamesFilter()).isEmpty();
  }
}

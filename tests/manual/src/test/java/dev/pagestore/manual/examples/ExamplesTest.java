package dev.pagestore.manual.examples;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.QueryProblem;
import dev.pagestore.Route;
import dev.pagestore.StoreOptions;
import dev.pagestore.Subscription;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ExamplesTest {
  private final Clock clock = Clock.fixed(Instant.parse("2024-06-30T12:00:00Z"), ZoneOffset.UTC);
  private final OrdersPageStore store = new OrdersPageStore(new OrdersPage(clock));

  @Test
  void theCounterCounts() {
    var counter = new CounterStore();
    counter.increment(3);
    assertThat(counter.getDoubleCount()).isEqualTo(6);
  }

  @Test
  void theListIsFinishedOnceAllIsTicked() {
    var todos = new TodosStore();
    todos.add("Water the plants");
    assertThat(todos.getFinished()).isFalse();
    todos.tick(0);
    assertThat(todos.getFinished()).isTrue();
  }

  @Test
  void aPatchIsHeardOnce() {
    List<Set<String>> heard = new ArrayList<>();
    Subscription subscription = store.subscribe(change -> heard.add(change.keys()));
    store.patch(
        () -> {
          store.setFromFilter(LocalDate.of(2024, 5, 1));
          store.setToFilter(LocalDate.of(2024, 4, 1));
        });
    subscription.close();
    assertThat(heard).containsExactly(Set.of("from", "to"));
    assertThat(store.toFilter().error()).hasValue("The range ends before it starts.");
  }

  @Test
  void aLinkIsReadAndWritten() {
    List<QueryProblem> problems = store.applyQuery("?since=2024/03/01&status=sent&price=cheap");
    assertThat(problems.get(0).message())
        .isEqualTo("\"cheap\" is no value for \"price\": expected a range such as 10..50.");
    assertThat(store.toQuery()).isEqualTo("status=sent&from=2024-03-01&to=2024-06-30");
    store.setPriceFilter(new Band(1, 2));
    assertThat(store.toQuery()).endsWith("price=1..2");
  }

  @Test
  void onlyTheChartThatReadsTheYearReloads() {
    List<String> requests = new ArrayList<>();
    var service =
        new WeatherPage.Service() {
          @Override
          public List<String> cities(String country) {
            return List.of("Bergen", "Oslo");
          }

          @Override
          public List<Integer> rain(String city, int year) {
            requests.add("rain in " + city + " " + year);
            return List.of(1);
          }

          @Override
          public CompletionStage<String> forecast(String city) {
            requests.add("forecast");
            return CompletableFuture.completedFuture("Wet");
          }
        };
    Executor executor = Runnable::run;
    List<Throwable> failures = new ArrayList<>();
    StoreOptions options =
        StoreOptions.builder()
            .executor(executor)
            .loadTimeout(Duration.ofSeconds(30))
            .onError(failures::add)
            .build();
    var weather = new WeatherPageStore(new WeatherPage(service), options);
    weather.loadData().join();
    weather.setYearFilter(2023);
    weather.setYearFilter(2024);
    assertThat(requests).containsExactly("rain in Bergen 2024", "forecast", "rain in Bergen 2023");
    assertThat(failures).isEmpty();
  }

  @Test
  void theRouterFollowsLinksAndGuards() {
    try (var stores = new DashboardStores(new SalesPage(), new Login(), new Admin())) {
      stores.router().navigate("/salesPage?region=south").join();
      assertThat(stores.salesPage().getRegionFilter()).isEqualTo(SalesPage.Region.SOUTH);
      assertThat(stores.router().link()).isEqualTo("/salesPage?region=SOUTH");

      assertThat(stores.router().navigate("/admin").join().path()).isEqualTo("/login");
      stores.login().setUser("root");
      Route back = stores.router().navigate(stores.login().getReturnTo()).join();
      assertThat(back.path()).isEqualTo("/admin");
    }
  }
}

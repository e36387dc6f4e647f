package dev.pagestore.tests.compose;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.RequestCache;
import dev.pagestore.StoreOptions;
import dev.pagestore.annotations.AfterLoadData;
import dev.pagestore.annotations.AfterSet;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.LoadSource;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.testing.TestBench;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;

class CarriedContextTest {
  private static final ThreadLocal<String> USER = ThreadLocal.withInitial(() -> "nobody");

  @Page(key = "who", title = "Who")
  static class Who {
    record Filters(@Filter(label = "City") String city) {}

    record Charts(@Chart(title = "Rows") String rows) {}

    final List<String> ranAs = new ArrayList<>();
    private final CompletableFuture<List<String>> cities;

    Who(CompletableFuture<List<String>> cities) {
      this.cities = cities;
    }

    @OptionsFor("city")
    CompletionStage<List<String>> cities(RequestCache cache) {
      ranAs.add(USER.get());
      return cache.get("cities", () -> cities);
    }

    @LoadSource
    String query(String city) {
      ranAs.add(USER.get());
      return city;
    }

    @LoadData("rows")
    String rows(String query) {
      ranAs.add(USER.get());
      return query + " for " + USER.get();
    }

    @AfterSet({"city", "rows"})
    void landed() {
      ranAs.add(USER.get());
    }

    @AfterLoadData
    void done() {
      ranAs.add(USER.get());
    }
  }

  private static void as(String user, Runnable task) {
    String outer = USER.get();
    USER.set(user);
    try {
      task.run();
    } finally {
      USER.set(outer);
    }
  }

  private static Executor capture() {
    String user = USER.get();
    return task -> as(user, task);
  }

  @Test
  void twoLoadsThatWaitOnOneCachedStageEachGoOnAsTheirOwnUser() {
    var bench =
        new TestBench(
            StoreOptions.builder()
                .requestCache(RequestCache.bounded(4))
                .carryContext(CarriedContextTest::capture)
                .build());
    CompletableFuture<List<String>> cities = new CompletableFuture<>();
    Map<String, Who> pages = Map.of("first", new Who(cities), "second", new Who(cities));
    pages.forEach(
        (user, page) -> as(user, new CarriedContextTest_WhoStore(page, bench.options())::loadData));
    bench.runLoads();
    as("first", () -> cities.complete(List.of("Oslo")));
    bench.runLoads();

    pages.forEach((user, page) -> assertThat(page.ranAs).isEqualTo(Collections.nCopies(6, user)));
    assertThat(USER.get()).isEqualTo("nobody");
  }

  @Test
  void anExecutorThatDoesNotRunTheTaskAtOnceFailsTheLoadByName() {
    var bench = new TestBench(StoreOptions.builder().carryContext(() -> task -> {}).build());
    var store =
        new CarriedContextTest_WhoStore(new Who(new CompletableFuture<>()), bench.options());
    CompletableFuture<Void> load = store.loadData();
    bench.runLoads();
    assertThat(OrdersFixture.failureOf(load)).hasMessageThat().contains("carryContext");
    assertThat(store.isDataLoading()).isFalse();
  }
}

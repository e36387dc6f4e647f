package dev.pagestore.concurrency;

import dev.pagestore.annotations.AfterSet;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Loaded options and a loader for each chart. Country 4 offers the cities 40 and 41. */
@Page(key = "cascade", title = "Cascade", loadOnChange = true)
final class CascadePage {
  record Filters(
      @Filter(label = "Country") int country,
      @Filter(label = "City") int city,
      @Filter(label = "Top") int top) {}

  record Charts(@Chart(title = "Place") Integer place, @Chart(title = "Ranking") Integer ranking) {}

  /** Whether a loader was ever given a city that its country does not offer. */
  volatile boolean sawForeignCity;

  private final Faults faults;
  private final Executor backEnd;

  CascadePage(Faults faults, Executor backEnd) {
    this.faults = faults;
    this.backEnd = backEnd;
  }

  @OptionsFor("city")
  List<Integer> cities(int country) {
    faults.strike("loader");
    return List.of(10 * country, 10 * country + 1);
  }

  @LoadData("place")
  Integer place(int country, int city) {
    if (city != 10 * country && city != 10 * country + 1) {
      sawForeignCity = true;
    }
    faults.strike("loader");
    return city;
  }

  @LoadData("ranking")
  CompletableFuture<Integer> ranking(int top) {
    return CompletableFuture.supplyAsync(
        () -> {
          faults.strike("loader");
          return top;
        },
        backEnd);
  }

  @AfterSet({"city", "ranking"})
  void changed() {
    faults.strike("hook");
  }
}

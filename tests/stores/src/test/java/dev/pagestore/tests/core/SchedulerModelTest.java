package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.ChartHandle;
import dev.pagestore.tests.core.RandomGraphStore.Graph;
import dev.pagestore.tests.core.RandomGraphStore.Pending;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Random graphs, changes, and orders of completion, failure and cancellation. */
@Timeout(120)
class SchedulerModelTest {
  @Test
  void wheneverItComesToRestEveryChartFitsTheFiltersOrCarriesItsError() {
    int failedCharts = 0;
    for (long seed = 0; seed < 600; seed++) {
      Run run = new Run(seed);
      for (int round = 0; round < 4; round++) {
        run.disturb();
        run.comeToRest();
        failedCharts += run.check();
      }
    }
    assertThat(failedCharts).isGreaterThan(100);
  }

  private static final class Run {
    final String seed;
    final Random random;
    final Rig rig = new Rig();
    final Graph graph;
    final RandomGraphStore store;
    final List<CompletableFuture<Void>> futures = new ArrayList<>();
    final Map<String, Object> mirror = new HashMap<>();
    final Set<Throwable> injected = new HashSet<>();

    /** Whether something has happened that no load has been asked to follow. */
    boolean needsLoad = true;

    Run(long seed) {
      this.seed = "seed " + seed;
      random = new Random(seed);
      graph = new Graph(random);
      store = new RandomGraphStore(graph, rig.options());
      mirror.putAll(store.exportValues());
      store.subscribe(change -> change.keys().forEach(key -> mirror.put(key, change.after(key))));
    }

    void disturb() {
      for (int step = random.nextInt(30); step > 0; step--) {
        switch (random.nextInt(14)) {
          case 0, 1, 2 -> setAny();
          case 3 ->
              store.patch(
                  () -> {
                    setAny();
                    setAny();
                  });
          case 4 -> load(random.nextBoolean());
          case 5 -> rollBack();
          case 6 -> cancel();
          default -> crank();
        }
      }
    }

    void setAny() {
      String filter = graph.filters.get(random.nextInt(graph.filters.size()));
      List<Integer> values = random.ints(2, 0, RandomGraphStore.VALUES).distinct().boxed().toList();
      if (random.nextInt(8) == 0) {
        store.initializeDefaults(filter);
      } else {
        store.setFilter(filter, graph.multiple.contains(filter) ? values : values.get(0));
      }
      needsLoad |= !graph.live;
    }

    void load(boolean everything) {
      futures.add(everything ? store.loadData() : store.loadChanged());
      needsLoad = false;
    }

    void rollBack() {
      boolean needed = needsLoad;
      assertThrows(
          ArithmeticException.class,
          () ->
              store.patch(
                  () -> {
                    setAny();
                    cancel();
                    load(random.nextBoolean());
                    throw new ArithmeticException();
                  }));
      needsLoad = needed;
    }

    void cancel() {
      if (!futures.isEmpty() && random.nextBoolean()) {
        futures.get(random.nextInt(futures.size())).cancel(false);
      } else if (random.nextBoolean()) {
        store.clearData();
        needsLoad = true;
      }
    }

    void crank() {
      int choices = rig.tasks.size() + graph.pending.size();
      if (choices == 0) {
        return;
      }
      int choice = random.nextInt(choices);
      if (choice < rig.tasks.size()) {
        rig.run(choice);
        return;
      }
      Pending loader = graph.pending.remove(choice - rig.tasks.size());
      if (random.nextInt(10) > 0) {
        loader.stage().complete(loader.answer());
      } else {
        Throwable failure = random.nextBoolean() ? new IOException() : new CancellationException();
        injected.add(failure);
        loader.stage().completeExceptionally(failure);
      }
    }

    void comeToRest() {
      if (needsLoad) {
        load(false);
      }
      while (!rig.tasks.isEmpty() || !graph.pending.isEmpty()) {
        crank();
      }
    }

    /** Returns how many charts carry an error. */
    int check() {
      assertWithMessage(seed).that(graph.violations).isEmpty();
      assertWithMessage(seed).that(store.isDataLoading()).isFalse();
      assertWithMessage(seed).that(futures.stream().allMatch(CompletableFuture::isDone)).isTrue();
      assertWithMessage(seed).that(injected).containsAtLeastElementsIn(Set.copyOf(rig.errors));
      assertWithMessage(seed).that(mirror).containsAtLeastEntriesIn(store.exportValues());
      graph.filters.forEach(
          f -> assertWithMessage(seed).that(store.filter(f).isLoadingOptions()).isFalse());
      int failed = 0;
      for (String key : graph.chartInputs.keySet()) {
        failed += checkChart(store.chart(key), graph.chartInputs.get(key)) ? 0 : 1;
      }
      if (store.getLoadError().isEmpty()) {
        assertWithMessage(seed).that(failed).isEqualTo(0);
        Rig.assertSucceeded(store.loadChanged());
      }
      return failed;
    }

    private boolean checkChart(ChartHandle<Object> chart, List<String> inputs) {
      String key = chart.definition().key();
      assertWithMessage(seed).that(chart.isLoading()).isFalse();
      assertWithMessage(seed).that(mirror.get(key)).isEqualTo(chart.get());
      if (chart.error().isPresent()) {
        assertWithMessage(seed).that(rig.errors).contains(chart.error().get());
        return false;
      }
      assertWithMessage(seed)
          .that(chart.get())
          .isEqualTo(key + Graph.values(inputs, store::getFilter));
      for (String filter : graph.withAncestors(inputs)) {
        assertWithMessage("%s, %s", seed, filter)
            .that(graph.isOffered(filter, store::getFilter))
            .isTrue();
      }
      return true;
    }
  }
}

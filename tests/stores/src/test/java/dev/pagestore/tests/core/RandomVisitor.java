package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.ChartHandle;
import dev.pagestore.PageStore;
import dev.pagestore.tests.core.RandomGraph.Answer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;

/** Does random things to the store of a {@link RandomGraph}, and knows what must then hold. */
final class RandomVisitor {
  final PageStore store;

  private final String who;
  private final Random random;
  private final RandomGraph graph;
  private final List<CompletableFuture<Void>> futures = new ArrayList<>();
  private final Map<String, Object> heard = new HashMap<>();
  private final Map<String, ChartHandle.Status> heardStatus = new HashMap<>();

  /** Whether something has happened that no load has been asked to follow. */
  private boolean needsLoad = true;

  RandomVisitor(long seed, Random random, RandomGraph graph, PageStore store) {
    this.who = "seed " + seed + ", " + graph.key;
    this.random = random;
    this.graph = graph;
    this.store = store;
    heard.putAll(store.exportValues());
    store.subscribe(
        change -> {
          change.keys().forEach(key -> heard.put(key, change.after(key)));
          needsLoad |= change.isFromOtherPage();
        });
    for (String chart : store.getChartKeys()) {
      heardStatus.put(chart, store.chart(chart).status());
      store.chart(chart).subscribeStatus(status -> heardStatus.put(chart, status));
    }
  }

  void act() {
    switch (random.nextInt(12)) {
      case 0, 1, 2, 3 -> setAny();
      case 4 ->
          store.patch(
              () -> {
                setAny();
                loadOne();
                setAny();
              });
      case 5 -> load(random.nextBoolean());
      case 6 -> rollBack();
      case 7 -> cancel();
      case 8 -> toggle();
      default -> loadOne();
    }
  }

  private String any(List<String> keys) {
    return keys.get(random.nextInt(keys.size()));
  }

  private void setAny() {
    String filter = any(graph.filters);
    List<Integer> values = random.ints(2, 0, RandomGraph.VALUES).distinct().boxed().toList();
    Object value = graph.multiple.contains(filter) ? values : values.get(0);
    switch (random.nextInt(8)) {
      case 0 -> store.initializeDefaults(filter);
      case 1 -> store.applyValues(Map.of(RandomGraph.STATE, values.get(0)));
      case 2 -> store.applyValues(Map.of(filter, value));
      default -> store.setFilter(filter, value);
    }
    needsLoad |= !graph.live;
  }

  private void load(boolean everything) {
    needsLoad = false;
    futures.add(everything ? store.loadData() : store.loadChanged());
  }

  private void loadOne() {
    futures.add(
        switch (random.nextInt(3)) {
          case 0 -> store.chart(any(store.getChartKeys())).load();
          case 1 -> store.chart(any(store.getChartKeys())).reload();
          default -> loadOptions();
        });
  }

  /** It loads no chart, not even one that it leaves stale by running a source that they share. */
  private CompletableFuture<Void> loadOptions() {
    needsLoad |= !graph.sourceInputs.isEmpty();
    return store.filter(any(graph.filters)).loadOptions();
  }

  private void toggle() {
    ChartHandle<?> chart = store.chart(any(store.getChartKeys()));
    chart.setActive(!chart.isActive());
    needsLoad |= !graph.live;
  }

  private void rollBack() {
    boolean needed = needsLoad;
    assertThrows(
        ArithmeticException.class,
        () ->
            store.patch(
                () -> {
                  setAny();
                  cancel();
                  toggle();
                  loadOne();
                  load(random.nextBoolean());
                  throw new ArithmeticException();
                }));
    needsLoad = needed;
  }

  private void cancel() {
    if (!futures.isEmpty() && random.nextBoolean()) {
      futures.get(random.nextInt(futures.size())).cancel(false);
    } else if (random.nextBoolean()) {
      store.clearData();
      needsLoad = true;
    }
  }

  void loadIfNeeded() {
    if (needsLoad) {
      load(false);
    }
  }

  private Object valueOf(String name) {
    return graph.computedInputs.containsKey(name)
        ? graph.compute(name, this::valueOf)
        : store.exportValues().get(name);
  }

  /** What holds after every step: subscribers know all, and a chart that is ready is right. */
  void checkStep() {
    assertWithMessage(who).that(graph.violations).isEmpty();
    assertWithMessage(who).that(heard).containsAtLeastEntriesIn(store.exportValues());
    Map<String, Object> runs = new HashMap<>();
    graph.chartInputs.forEach(
        (key, inputs) -> {
          ChartHandle<Object> chart = store.chart(key);
          var about = assertWithMessage("%s, %s", who, key);
          about.that(heardStatus.get(key)).isEqualTo(chart.status());
          about.that(heard.get(key)).isEqualTo(chart.get());
          if (chart.status() == ChartHandle.Status.READY) {
            Answer data = (Answer) chart.get();
            about.that(data.values()).isEqualTo(graph.valuesOf(inputs, this::valueOf));
            data.runs()
                .forEach(
                    (source, run) ->
                        about.that(runs.merge(source, run, (a, b) -> a)).isEqualTo(run));
          }
        });
  }

  /** What holds once loading has ended. Returns how many active charts carry an error. */
  int checkRest(List<Throwable> reported) {
    checkStep();
    assertWithMessage(who).that(store.isDataLoading()).isFalse();
    assertWithMessage(who).that(futures.stream().allMatch(CompletableFuture::isDone)).isTrue();
    graph.filters.forEach(
        f -> assertWithMessage(who).that(store.filter(f).isLoadingOptions()).isFalse());
    int failed = 0;
    for (String key : graph.chartInputs.keySet()) {
      ChartHandle<Object> chart = store.chart(key);
      var about = assertWithMessage("%s, %s", who, key);
      about.that(chart.isLoading()).isFalse();
      if (chart.error().isPresent()) {
        about.that(reported).contains(chart.error().get());
        failed += chart.isActive() ? 1 : 0;
      } else if (chart.isActive()) {
        about.that(chart.status()).isEqualTo(ChartHandle.Status.READY);
        for (String filter : graph.filtersAbove(graph.chartInputs.get(key))) {
          about.withMessage(filter).that(graph.isOffered(filter, this::valueOf)).isTrue();
        }
      }
    }
    return failed;
  }
}

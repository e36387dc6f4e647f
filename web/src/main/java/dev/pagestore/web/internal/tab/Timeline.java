package dev.pagestore.web.internal.tab;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.pagestore.Change;
import dev.pagestore.PageStore;
import dev.pagestore.Subscription;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** For the inspector: the open page's last changes, each with the charts that it reloaded. */
final class Timeline {
  private static final int LENGTH = 30;
  private static final int LONGEST_VALUE = 200;

  record Inspection(List<Value> state, List<Entry> timeline) {}

  record Value(String key, String value) {}

  record Entry(String action, List<Edit> edits, List<Reload> reloaded, List<String> failed) {}

  record Edit(String key, String before, String after) {}

  record Reload(String chart, long millis) {}

  /** An entry that grows as the loads that it started land. */
  private record Step(Entry entry, List<String> started, long startNanos) {}

  /** Newest first. */
  private final Deque<Step> steps = new ArrayDeque<>();

  /** Starts afresh, with the navigation that has just brought the tab to this store. */
  Subscription follow(PageStore store) {
    synchronized (this) {
      steps.clear();
      begin("navigate", List.of(), store.getChartKeys());
    }
    return store.onCommit(change -> record(store, change));
  }

  private synchronized void record(PageStore store, Change change) {
    List<String> charts = store.getChartKeys();
    List<Edit> edits =
        change.keys().stream()
            .filter(key -> !charts.contains(key))
            .map(key -> new Edit(key, spell(change.before(key)), spell(change.after(key))))
            .toList();
    List<String> started =
        charts.stream()
            .filter(key -> change.statusKeys().contains(key) && store.chart(key).isLoading())
            .toList();
    if (!change.isFromLoad()) {
      begin(change.action(), edits, started);
      return;
    }
    // A load edits a filter when new options no longer offer its value.
    steps.getFirst().entry().edits().addAll(edits);
    for (String chart : charts) {
      Step cause =
          steps.stream()
              .filter(step -> step.started().contains(chart))
              .findFirst()
              .orElse(steps.getFirst());
      if (change.keys().contains(chart)) {
        cause
            .entry()
            .reloaded()
            .add(new Reload(chart, NANOSECONDS.toMillis(System.nanoTime() - cause.startNanos())));
      } else if (change.statusKeys().contains(chart)
          && !started.contains(chart)
          && store.chart(chart).error().isPresent()) {
        cause.entry().failed().add(chart);
      }
    }
  }

  private void begin(String action, List<Edit> edits, List<String> started) {
    Entry entry = new Entry(action, new ArrayList<>(edits), new ArrayList<>(), new ArrayList<>());
    steps.addFirst(new Step(entry, started, System.nanoTime()));
    if (steps.size() > LENGTH) {
      steps.removeLast();
    }
  }

  Inspection inspect(PageStore store) {
    List<Value> state = new ArrayList<>();
    for (Map.Entry<String, @Nullable Object> value : store.exportValues().entrySet()) {
      if (!store.getChartKeys().contains(value.getKey())) {
        state.add(new Value(value.getKey(), spell(value.getValue())));
      }
    }
    return new Inspection(state, entries());
  }

  private synchronized List<Entry> entries() {
    return steps.stream()
        .map(Step::entry)
        .map(
            entry ->
                new Entry(
                    entry.action(),
                    List.copyOf(entry.edits()),
                    List.copyOf(entry.reloaded()),
                    List.copyOf(entry.failed())))
        .toList();
  }

  private static String spell(@Nullable Object value) {
    String text = Objects.toString(value, "none");
    return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "…" : text;
  }
}

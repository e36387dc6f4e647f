package dev.pagestore.plugins;

import dev.pagestore.Change;
import dev.pagestore.FilterDefinition;
import dev.pagestore.PageStore;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The history of one store. A step holds the values that taking it would set. Steps move only when
 * a change commits, so a rollback leaves them alone. Nothing here refers to the store, which is a
 * weak key.
 */
final class Steps {
  /** Both have their nearest step first. */
  private final Deque<Map<String, @Nullable Object>> back = new ArrayDeque<>();

  private final Deque<Map<String, @Nullable Object>> forward = new ArrayDeque<>();

  private final int limit;
  private final Set<String> filters;
  private final List<String> charts;

  /** For each filter whose options are loaded, the filters that they are loaded for. */
  private final Map<String, List<String>> parents = new HashMap<>();

  /** What the undo or redo that has yet to commit is to change. Empty if there is none. */
  private final Map<String, @Nullable Object> aimedAt = new HashMap<>();

  private boolean aimedBack;
  private int stepsAimedOver;

  Steps(PageStore store, int limit) {
    this.limit = limit;
    this.filters = Set.copyOf(store.getFilterKeys());
    this.charts = store.getChartKeys();
    for (FilterDefinition filter : store.getPageDefinition().filters()) {
      if (filter.loadsOptions()) {
        parents.put(filter.key(), filter.dependsOn());
      }
    }
  }

  private Deque<Map<String, @Nullable Object>> side(boolean backwards) {
    return backwards ? back : forward;
  }

  synchronized boolean hasAny(boolean backwards) {
    return !side(backwards).isEmpty();
  }

  synchronized void clear() {
    back.clear();
    forward.clear();
    aimedAt.clear();
  }

  boolean take(PageStore store, boolean backwards) {
    Map<String, @Nullable Object> before = new HashMap<>();
    boolean[] found = new boolean[1];
    do {
      store.patch(
          nameOf(backwards),
          () -> {
            before.putAll(valuesOf(store));
            // All values are given, so that hooks cannot overrule any of them.
            Map<String, @Nullable Object> values = new HashMap<>(before);
            found[0] = aim(backwards, values);
            if (found[0]) {
              keepWhereWithdrawn(store, before, values);
              store.applyValues(values);
            }
          });
    } while (found[0] && valuesOf(store).equals(before) && dropUncommitted(store));
    return found[0];
  }

  /** A step's values are older than the options, so loading those again would only undo it. */
  private void keepWhereWithdrawn(
      PageStore store, Map<String, @Nullable Object> now, Map<String, @Nullable Object> values) {
    if (!store.getPageDefinition().loadOnChange()) {
      return;
    }
    Predicate<String> stays = key -> Objects.equals(now.get(key), values.get(key));
    parents.forEach(
        (key, causes) -> {
          if (!stays.test(key)
              && causes.stream().allMatch(stays.and(store::isFilterValid))
              && FilterValues.isWithdrawn(store.filter(key), values.get(key))) {
            values.put(key, now.get(key));
          }
        });
  }

  private Map<String, @Nullable Object> valuesOf(PageStore store) {
    Map<String, @Nullable Object> values = new HashMap<>(store.exportValues());
    values.replaceAll(this::asChosen);
    return values;
  }

  private @Nullable Object asChosen(String key, @Nullable Object value) {
    return filters.contains(key) ? FilterValues.asChosen(value) : value;
  }

  /**
   * A step to a value that is no longer on offer changes nothing, so no commit tells of it. The
   * store's lock keeps this from dropping the step that another thread is taking.
   */
  private boolean dropUncommitted(PageStore store) {
    boolean[] dropped = new boolean[1];
    store.patch(() -> dropped[0] = pass());
    return dropped[0];
  }

  private static String nameOf(boolean backwards) {
    return backwards ? "undo" : "redo";
  }

  /** Passes over steps that change nothing, such as those taken earlier in the same change. */
  private synchronized boolean aim(boolean backwards, Map<String, @Nullable Object> values) {
    int count = 0;
    for (Map<String, @Nullable Object> step : side(backwards)) {
      count++;
      if (!holds(values, step)) {
        aimedAt.clear();
        aimedAt.putAll(step);
        aimedAt.entrySet().removeIf(values.entrySet()::contains);
        aimedBack = backwards;
        stepsAimedOver = count;
        values.putAll(step);
        return true;
      }
    }
    return false;
  }

  /** Removes the steps that were aimed over. */
  private synchronized boolean pass() {
    if (aimedAt.isEmpty()) {
      return false;
    }
    Deque<Map<String, @Nullable Object>> steps = side(aimedBack);
    for (int i = 0; i < stepsAimedOver; i++) {
      steps.pop();
    }
    // A value that was repaired on the way is right again once its parent is taken back too.
    aimedAt.keySet().retainAll(parents.keySet());
    aimedAt.forEach((key, value) -> join(steps, key, value));
    aimedAt.clear();
    return true;
  }

  synchronized void record(Change change) {
    if (change.isFromOtherPage()) {
      return;
    }
    Map<String, @Nullable Object> before = new LinkedHashMap<>();
    Map<String, @Nullable Object> after = new HashMap<>();
    for (String key : change.keys()) {
      if (!charts.contains(key)) {
        Object was = asChosen(key, change.before(key));
        Object is = asChosen(key, change.after(key));
        if (!Objects.equals(was, is)) {
          before.put(key, was);
          after.put(key, is);
        }
      }
    }
    if (before.isEmpty()) {
      return;
    }
    // Inside an action or a patch, an undo commits under that one's name.
    if ((change.action().equals(nameOf(aimedBack)) || holds(after, aimedAt)) && pass()) {
      side(!aimedBack).push(before);
      return;
    }
    aimedAt.clear();
    if (UndoHistory.isChoice(change)) {
      forward.clear();
      back.push(before);
      if (back.size() > limit) {
        back.removeLast();
      }
    } else if (!Collections.disjoint(before.keySet(), filters)) {
      amend(back, before, after);
      amend(forward, before, after);
    }
  }

  private void amend(
      Deque<Map<String, @Nullable Object>> steps,
      Map<String, @Nullable Object> before,
      Map<String, @Nullable Object> after) {
    before.forEach((key, value) -> join(steps, key, value));
    if (!steps.isEmpty() && holds(after, steps.element())) {
      steps.pop();
    }
  }

  /**
   * Adds a value to the nearest step that changes its parent or, if it has none, to the nearest.
   */
  private void join(
      Deque<Map<String, @Nullable Object>> steps, String key, @Nullable Object value) {
    List<String> causes = parents.get(key);
    for (Map<String, @Nullable Object> step : steps) {
      if (step.containsKey(key)) {
        return;
      }
      if (causes == null || !Collections.disjoint(step.keySet(), causes)) {
        step.put(key, value);
        return;
      }
    }
  }

  private static boolean holds(
      Map<String, @Nullable Object> values, Map<String, @Nullable Object> some) {
    return values.entrySet().containsAll(some.entrySet());
  }
}

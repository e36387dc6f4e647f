package dev.pagestore.internal.store;

import dev.pagestore.internal.change.Transaction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Sets values, alone or in bulk. */
public final class Writes {
  private Writes() {}

  /** What every setter comes to. */
  public static void set(KeyCell cell, @Nullable Object given) {
    Object value = cell.admit(given);
    cell.frame.scope.change(cell.key.setter, change -> set(change, cell, value));
  }

  private static void set(Transaction change, KeyCell cell, @Nullable Object value) {
    if (mayWrite(change, cell)) {
      if (cell instanceof FilterCell filter) {
        filter.chosen(change, Provenance.Kind.SETTER, null);
      }
      Write.one(change, cell, value);
    }
  }

  /** Gives a filter the value that fits its loaded options, which is nobody's choice. */
  public static void repair(Transaction change, FilterCell filter, @Nullable Object value) {
    if (mayWrite(change, filter)) {
      filter.note(change, new Provenance(Provenance.Kind.SETTER, filter.owner, 0, null));
      Write.one(change, filter, value);
    }
  }

  private static boolean mayWrite(Transaction change, KeyCell cell) {
    cell.frame.lifetime.requireOpen(change, cell.key);
    return !change.dropsWritesTo(cell.owner) && !cell.isPinned();
  }

  /** Sets the given values and resets the other cells; hooks cannot overrule either. */
  public static void setAll(
      Transaction change, Map<KeyCell, @Nullable Object> given, List<? extends KeyCell> toReset) {
    Map<KeyCell, @Nullable Object> values = new TreeMap<>(Comparator.comparing(c -> c.key.index));
    values.putAll(given);
    toReset.forEach(cell -> values.put(cell, null));
    // What an enclosing bulk set holds stays its to release.
    values.keySet().removeIf(cell -> cell.isPinned() || change.dropsWritesTo(cell.owner));
    List<FilterCell> filters = new ArrayList<>();
    Set<KeyCell> moved = new HashSet<>();
    for (Map.Entry<KeyCell, @Nullable Object> entry : values.entrySet()) {
      KeyCell cell = entry.getKey();
      if (!given.containsKey(cell)) {
        entry.setValue(defaultOf(change, cell));
      } else if (!cell.holds(entry.getValue())) {
        moved.add(cell);
      }
      if (cell instanceof FilterCell filter) {
        filters.add(filter);
      }
    }
    values.keySet().forEach(cell -> cell.pin(true));
    try {
      Write.all(change, values);
      followOptions(change, filters, given.keySet());
    } finally {
      values.keySet().forEach(cell -> cell.pin(false));
    }
    for (FilterCell filter : filters) {
      if (!given.containsKey(filter)) {
        boolean real = filter.frame.listener().hasCurrentOptions(filter.key);
        filter.note(change, real ? Provenance.DEFAULT : Provenance.PLACEHOLDER);
      } else if (moved.contains(filter)) {
        filter.chosen(change, Provenance.Kind.BULK, null);
      }
    }
  }

  private static @Nullable Object defaultOf(Transaction change, KeyCell cell) {
    return cell instanceof FilterCell filter
        ? filter.renewDefault(change)
        : KeyCell.computeDefault(cell.frame, cell.key);
  }

  /**
   * Hooks may have replaced the options that a default or a spelling comes from, and so on down a
   * cascade.
   */
  private static void followOptions(
      Transaction change, List<FilterCell> filters, Set<KeyCell> given) {
    for (int pass = 0; ; pass++) {
      Map<KeyCell, @Nullable Object> moved = new LinkedHashMap<>();
      for (FilterCell filter : filters) {
        Object due = filter.normal(given.contains(filter) ? filter.value() : filter.defaultValue());
        if (!filter.holds(due)) {
          moved.put(filter, due);
        }
      }
      if (moved.isEmpty()) {
        return;
      }
      if (pass > filters.size()) {
        List<String> keys = moved.keySet().stream().map(cell -> cell.key.name).toList();
        throw new IllegalStateException(
            filters
                .get(0)
                .frame
                .about("hooks never settle: they keep changing the defaults of " + keys + "."));
      }
      Write.all(change, moved);
    }
  }
}

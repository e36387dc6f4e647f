package dev.pagestore.internal.store;

import dev.pagestore.internal.definition.FilterSpec;
import dev.pagestore.internal.definition.Key;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells of one store's keys. */
public final class Cells {
  public final List<FilterCell> filters;
  public final List<KeyCell> state;
  public final List<ChartCell> charts;

  private final Frame frame;
  private final KeyCell[] all;

  public Cells(Frame frame, SharedGroups.@Nullable Membership shared) {
    this.frame = frame;
    this.filters = frame.page.filters.stream().map(spec -> filter(frame, spec, shared)).toList();
    this.state =
        frame.page.keys.stream()
            .filter(key -> key.kind == Key.Kind.STATE)
            .map(key -> new KeyCell(frame, key, KeyCell.computeDefault(frame, key)))
            .toList();
    this.charts = frame.page.charts.stream().map(spec -> new ChartCell(frame, spec)).toList();
    this.all = Stream.of(filters, state, charts).flatMap(List::stream).toArray(KeyCell[]::new);
  }

  private static FilterCell filter(
      Frame frame, FilterSpec spec, SharedGroups.@Nullable Membership shared) {
    FilterCell.Start start = FilterCell.Start.of(frame, spec);
    return shared == null || spec.sharedGroup == null
        ? new FilterCell(frame, start)
        : shared.cell(frame, start, spec.sharedGroup);
  }

  public KeyCell at(int index) {
    return all[index];
  }

  public KeyCell named(String key) {
    return all[frame.page.key(key, null).index];
  }

  public FilterCell filter(String key) {
    return filters.get(frame.page.key(key, Key.Kind.FILTER).index);
  }

  /** What the keys at the given indexes hold, as of one commit. */
  public Frozen freeze(int[] keys) {
    return frame.scope.consistently(
        () -> {
          @Nullable Object[] held = new Object[keys.length];
          for (int i = 0; i < keys.length; i++) {
            held[i] = all[keys[i]].home().read();
          }
          return new Frozen(keys, held);
        });
  }
}

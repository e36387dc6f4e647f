package dev.pagestore;

import dev.pagestore.internal.change.Failures;
import dev.pagestore.internal.definition.Group;
import dev.pagestore.internal.definition.Key;
import dev.pagestore.internal.page.StoreParts;
import dev.pagestore.internal.store.FilterCell;
import dev.pagestore.internal.store.Frame;
import dev.pagestore.internal.store.KeyCell;
import dev.pagestore.internal.store.Writes;
import dev.pagestore.spi.Engine;
import dev.pagestore.spi.StateField;
import dev.pagestore.spi.Values;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Serves the calls of a generated store. */
@SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The processor checks the types.
final class StoreEngine implements Engine {
  private final PageStore store;
  private final StoreOptions options;
  private final StoreParts parts;
  private final Frame frame;

  /** Those of the filters, then of the charts. */
  private final Object[] handles;

  StoreEngine(PageStore store, StoreOptions options) {
    this.store = store;
    this.options = options;
    this.parts = store.parts;
    this.frame = parts.frame;
    PageDefinition page = store.getPageDefinition();
    int filters = page.filters().size();
    this.handles = new Object[filters + page.charts().size()];
    Arrays.setAll(
        handles,
        i ->
            i < filters
                ? new FilterHandle<>(parts, parts.cells.filters.get(i), page.filters().get(i))
                : new ChartHandle<>(
                    parts, parts.cells.charts.get(i - filters), page.charts().get(i - filters)));
  }

  @Override
  public <V extends @Nullable Object, K> FilterHandle<V, K> filter(String key) {
    return (FilterHandle<V, K>) handles[frame.page.key(key, Key.Kind.FILTER).index];
  }

  @Override
  public <T> ChartHandle<T> chart(String key) {
    int place = frame.page.placeOf(frame.page.key(key, Key.Kind.CHART));
    return (ChartHandle<T>) handles[frame.page.filters.size() + place];
  }

  @Override
  public <T extends @Nullable Object> StateField<T> state(String key) {
    return new Field<>(parts.cells.at(frame.page.key(key, Key.Kind.STATE).index));
  }

  private record Field<T extends @Nullable Object>(KeyCell cell) implements StateField<T> {
    @Override
    @SuppressWarnings("NullAway") // Every write is checked.
    public T get() {
      return (T) cell.read();
    }

    @Override
    public void set(T value) {
      Writes.set(cell, value);
    }
  }

  @Override
  public void start() {
    if (options.stores != null) {
      options.stores.family.adopt(store);
    }
    parts.start(
        () -> {
          if (!options.plugins.isEmpty()) {
            frame.change("install", change -> options.plugins.forEach(p -> p.install(store)));
          }
        });
  }

  @Override
  public Values values() {
    return parts.readings.now(frame.page.allKeys);
  }

  @Override
  @SuppressWarnings("NullAway") // Null only if the page's method returns it.
  public <T extends @Nullable Object> T computed(String key) {
    return (T) parts.readings.computed(key);
  }

  @Override
  public void setFilters(@Nullable Object[] filters) {
    parts.setAll("setFilters", admit(parts.cells.filters, filters), List.of());
  }

  @Override
  public void setGroup(String key, @Nullable Object[] filters) {
    Group group = Objects.requireNonNull(frame.page.groups.get(key), key);
    List<FilterCell> cells = group.filters().stream().map(parts.cells::filter).toList();
    parts.setAll(Key.setterOf(key, ""), admit(cells, filters), List.of());
  }

  @Override
  public void restore(
      @Nullable Object[] filters, @Nullable Object[] state, @Nullable Object[] charts) {
    Map<KeyCell, @Nullable Object> values = admit(parts.cells.filters, filters);
    values.putAll(admit(parts.cells.state, state));
    values.putAll(admit(parts.cells.charts, charts));
    frame.change("restore", change -> parts.restore(change, values));
  }

  private static Map<KeyCell, @Nullable Object> admit(
      List<? extends KeyCell> cells, @Nullable Object[] values) {
    Map<KeyCell, @Nullable Object> admitted = new LinkedHashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      admitted.put(cells.get(i), cells.get(i).admit(values[i]));
    }
    return admitted;
  }

  @Override
  @SuppressWarnings("NullAway") // Null only if the page's method returns it.
  public <T extends @Nullable Object> T call(String name, @Nullable Object[] args, Body<T> body) {
    List<@Nullable Object> given =
        Collections.<@Nullable Object>unmodifiableList(Arrays.<@Nullable Object>asList(args));
    return (T)
        frame.scope.<@Nullable Object>compute(
            name,
            change -> {
              frame.lifetime.requireOpen(change, name);
              return frame.actions.perform(change, name, given, () -> resultOf(body));
            });
  }

  private static @Nullable Object resultOf(Body<?> body) {
    try {
      return body.call();
    } catch (Throwable failure) {
      throw Failures.rethrow(failure);
    }
  }

  @Override
  public void run(String name, @Nullable Object[] args, VoidBody body) {
    this.<@Nullable Void>call(
        name,
        args,
        () -> {
          body.run();
          return null;
        });
  }
}

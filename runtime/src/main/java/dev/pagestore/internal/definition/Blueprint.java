package dev.pagestore.internal.definition;

import static java.util.Objects.requireNonNull;

import dev.pagestore.internal.text.Names;
import dev.pagestore.spi.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that the stores of one page have in common. Immutable. */
public final class Blueprint {
  public final String key;
  public final String routePath;
  public final String routeName;
  public final boolean loadOnChange;

  /** Filters, then state, then charts. */
  public final List<Key> keys;

  public final int[] allKeys;
  public final List<FilterSpec> filters;
  public final List<ChartSpec> charts;
  public final Map<String, Group> groups;
  public final Map<String, Binding.Formula> formulas;
  public final LoadGraph graph;
  public final List<Routine> guards;
  public final boolean hasValidators;
  public final @Nullable Function<Values, Object> filtersRecord;
  private final Map<String, Key> keysByName = new LinkedHashMap<>();

  public Blueprint(Outline page) {
    this.key = page.key;
    this.routePath = page.routePath;
    this.routeName = page.routeName;
    this.loadOnChange = page.loadOnChange;
    page.filters.keySet().forEach(name -> add(page, Key.Kind.FILTER, name));
    page.state.forEach(name -> add(page, Key.Kind.STATE, name));
    page.charts.forEach(name -> add(page, Key.Kind.CHART, name));
    this.keys = List.copyOf(keysByName.values());
    this.allKeys = IntStream.range(0, keys.size()).toArray();
    this.groups = Map.copyOf(page.groups);
    this.guards = List.copyOf(page.guards);
    this.hasValidators = !page.validators.isEmpty();
    this.filtersRecord = page.filtersRecord;
    Binder binder = new Binder(page, keysByName);
    this.formulas = binder.formulas;
    this.graph = new LoadGraph(page, keys, binder);
    this.filters = keysOf(Key.Kind.FILTER).map(each -> new FilterSpec(page, each, binder)).toList();
    this.charts =
        keysOf(Key.Kind.CHART)
            .map(
                each ->
                    new ChartSpec(
                        each,
                        binder.bindIfAny(page.tables.get(each.name)),
                        page.columns.get(each.name)))
            .toList();
  }

  private void add(Outline page, Key.Kind kind, String name) {
    keysByName.put(
        name,
        new Key(
            keysByName.size(),
            kind,
            name,
            requireNonNull(page.shapes.get(name)),
            page.beforeSet.getOrDefault(name, List.of()),
            page.afterSet.getOrDefault(name, List.of()),
            page.defaults.get(name)));
  }

  private Stream<Key> keysOf(Key.@Nullable Kind kind) {
    return keysByName.values().stream().filter(each -> kind == null || each.kind == kind);
  }

  public List<String> names(Key.@Nullable Kind kind) {
    return keysOf(kind).map(each -> each.name).toList();
  }

  /** The key of that name, which must be of the given kind if there is one. */
  public Key key(String name, Key.@Nullable Kind kind) {
    Key found = keysByName.get(name);
    if (found != null && (kind == null || found.kind == kind)) {
      return found;
    }
    String problem = "there is no " + (kind == null ? "key" : kind.noun) + " \"" + name + "\". ";
    throw new IllegalArgumentException(
        about(problem)
            + (found == null ? Names.suggest(name, names(kind)) : "It is " + found + "."));
  }

  /** A chart's place among the {@link #charts}. */
  public int placeOf(Key chart) {
    return chart.index - (keys.size() - charts.size());
  }

  /** The path of its route, with the leading slash. */
  public String path() {
    return "/" + routePath;
  }

  /** A message that names the page. */
  public String about(String message) {
    return key + ": " + message;
  }
}

package dev.pagestore.internal.definition;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A page's loaders, and who depends on whom. Sets hold loaders' indexes. The processor has ruled
 * out cycles.
 */
public final class LoadGraph {
  public final IndexSet all;
  public final IndexSet options;
  public final IndexSet sources;
  public final IndexSet charts;
  public final List<Routine> beforeLoad;
  public final List<Routine> afterLoad;
  public final @Nullable Function<Object, @Nullable Object[]> chartsOfRecord;

  private final List<Key> keys;
  private final List<Loader> loaders = new ArrayList<>();
  private final Map<String, Loader> sourcesByName = new HashMap<>();
  private final @Nullable Loader[] byKey;
  private final List<IndexSet> below;
  private final List<IndexSet> takers;
  private final List<IndexSet> affected;
  private final BitSet namedState = new BitSet();

  LoadGraph(Outline page, List<Key> keys, Binder binder) {
    this.keys = keys;
    this.beforeLoad = List.copyOf(page.beforeLoad);
    this.afterLoad = List.copyOf(page.afterLoad);
    this.chartsOfRecord = page.chartsOfRecord;
    this.byKey = new Loader[keys.size()];
    new Walk(page, binder).addAll();
    this.all = where(loader -> true);
    this.options = where(loader -> loader.kind == Loader.Kind.OPTIONS);
    this.sources = where(loader -> loader.kind == Loader.Kind.SOURCE);
    this.charts = where(Loader::loadsCharts);
    this.below =
        loaders.stream()
            .map(above -> where(loader -> loader != above && loader.lineage.has(above.index)))
            .toList();
    this.takers =
        loaders.stream().map(above -> where(loader -> loader.allSources.contains(above))).toList();
    IndexSet[] readers = new IndexSet[keys.size()];
    Arrays.fill(readers, IndexSet.NONE);
    for (Loader loader : loaders) {
      IndexSet hit = loader.alone.plus(below(loader));
      for (int key : loader.reach) {
        readers[key] = readers[key].plus(hit);
      }
      if (loader.kind == Loader.Kind.OPTIONS) {
        int filter = loader.targets.get(0).index;
        readers[filter] = readers[filter].plus(hit);
      }
    }
    this.affected = List.of(readers);
  }

  private IndexSet where(Predicate<Loader> test) {
    BitSet found = new BitSet();
    loaders.forEach(loader -> found.set(loader.index, test.test(loader)));
    return IndexSet.of(found);
  }

  public int size() {
    return loaders.size();
  }

  public Loader at(int index) {
    return loaders.get(index);
  }

  /** The loaders of a set, those above before those below. */
  public List<Loader> of(IndexSet set) {
    if (set.isEmpty()) {
      return List.of();
    }
    List<Loader> members = new ArrayList<>();
    for (int i = set.next(0); i >= 0; i = set.next(i + 1)) {
      members.add(at(i));
    }
    return members;
  }

  /** The loader of a chart, or of a filter's options. */
  public @Nullable Loader loaderOf(Key key) {
    return byKey[key.index];
  }

  /** The loaders that have this one in their lineage, bar itself. */
  public IndexSet below(Loader loader) {
    return below.get(loader.index);
  }

  /** The loaders that take a source, also through other sources. */
  public IndexSet takers(Loader source) {
    return takers.get(source.index);
  }

  /** The loaders, and all that they need. */
  public IndexSet lineageOf(IndexSet set) {
    IndexSet lineage = set;
    for (Loader loader : of(set)) {
      lineage = lineage.plus(loader.lineage);
    }
    return lineage;
  }

  /** The loaders that may have work after a write to a filter or state. */
  public IndexSet affectedBy(Key key) {
    return affected.get(key.index);
  }

  /** Whether a page that loads on change does so for this key. */
  public boolean startsLoads(Key key) {
    return key.kind == Key.Kind.FILTER || namedState.get(key.index);
  }

  /** The filters behind a key's loader; for one that takes the store, the state as well. */
  public List<String> dependsOn(Key key) {
    Loader loader = loaderOf(key);
    return loader == null
        ? List.of()
        : Arrays.stream(loader.reach)
            .mapToObj(keys::get)
            .filter(each -> each.kind == Key.Kind.FILTER || loader.binding.takesStore)
            .map(each -> each.name)
            .toList();
  }

  /** Adds each loader after those that it needs. A source that nothing takes is left out. */
  private final class Walk {
    private final Outline page;
    private final Binder binder;

    Walk(Outline page, Binder binder) {
      this.page = page;
      this.binder = binder;
    }

    void addAll() {
      keys.forEach(this::optionsOf);
      List<Key> chartKeys = keys.stream().filter(key -> key.kind == Key.Kind.CHART).toList();
      if (page.pageLoader != null) {
        add(Loader.Kind.PAGE, page.key, chartKeys, page.pageLoader);
      }
      for (Key chart : chartKeys) {
        Outline.Method method = page.chartLoaders.get(chart.name);
        if (method != null) {
          add(Loader.Kind.CHART, chart.name, List.of(chart), method);
        }
      }
    }

    private @Nullable Loader optionsOf(Key filter) {
      Outline.Method method = page.optionLoaders.get(filter.name);
      if (method != null && byKey[filter.index] == null) {
        add(Loader.Kind.OPTIONS, filter.name, List.of(filter), method);
      }
      return method == null ? null : byKey[filter.index];
    }

    private Loader source(String name) {
      Loader known = sourcesByName.get(name);
      if (known == null) {
        known = add(Loader.Kind.SOURCE, name, List.of(), requireNonNull(page.sources.get(name)));
        sourcesByName.put(name, known);
      }
      return known;
    }

    private Loader add(Loader.Kind kind, String name, List<Key> targets, Outline.Method method) {
      Binding binding = binder.bind(method);
      List<Loader> parents = new ArrayList<>();
      for (int index : binding.reach) {
        Key key = keys.get(index);
        Loader parent = optionsOf(key);
        if (parent != null) {
          parents.add(parent);
        }
        if (key.kind == Key.Kind.STATE && isNamed(key, method, binding)) {
          namedState.set(index);
        }
      }
      List<Loader> taken = binding.sources.stream().map(this::source).toList();
      ValueType type = kind == Loader.Kind.SOURCE ? binder.collectionType(name) : null;
      Loader loader =
          new Loader(loaders.size(), kind, name, binding, targets, type, taken, parents);
      loaders.add(loader);
      targets.forEach(target -> byKey[target.index] = loader);
      return loader;
    }

    private boolean isNamed(Key state, Outline.Method method, Binding binding) {
      return method.names.contains(state.name)
          || binding.formulas.stream()
              .anyMatch(each -> Arrays.binarySearch(each.binding().reach, state.index) >= 0);
    }
  }
}

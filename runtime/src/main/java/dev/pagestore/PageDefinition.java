package dev.pagestore;

import static java.util.Objects.requireNonNull;

import dev.pagestore.internal.text.Names;
import dev.pagestore.spi.PageMethod;
import dev.pagestore.spi.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a page declares. Immutable, and shared by all its stores. */
public final class PageDefinition extends Widget {
  private final String key;
  private final String title;
  private final String routePath;
  private final String routeName;
  private final boolean loadOnChange;
  private final Map<String, Key> keysByName = new LinkedHashMap<>();
  private final List<FilterDefinition> filters;
  private final List<ChartDefinition> charts;
  private final List<String> actions;

  final List<Key> keys;
  final int[] allKeys;
  final LoadPlan plan;
  final boolean hasValidators;
  final Map<String, ComputedValues.Formula> formulas = new HashMap<>();
  final @Nullable Function<Values, Object> filtersRecord;
  final List<PageMethod<Object>> guards;

  PageDefinition(PageDeclaration<?> declared, List<Key> keys) {
    super(declared);
    this.key = declared.key;
    this.title = declared.title;
    this.routePath = declared.routePath;
    this.routeName = declared.routeName;
    this.loadOnChange = declared.loadOnChange;
    this.actions = List.copyOf(declared.actions);
    this.keys = keys;
    this.allKeys = keys.stream().mapToInt(each -> each.index).toArray();
    this.plan = new LoadPlan(declared, keys);
    this.hasValidators = !declared.validators.isEmpty();
    this.filtersRecord = declared.filtersRecord;
    this.guards = List.copyOf(declared.guards);
    List<FilterDefinition> filters = new ArrayList<>();
    List<ChartDefinition> charts = new ArrayList<>();
    for (Key each : keys) {
      keysByName.put(each.name, each);
      Loader loader = plan.loaderOf(each);
      List<String> inputs =
          loader == null
              ? List.of()
              : Arrays.stream(loader.binding.inputs).mapToObj(i -> keys.get(i).name).toList();
      FilterDeclaration filter = declared.filters.get(each.name);
      ChartDeclaration chart = declared.charts.get(each.name);
      if (filter != null) {
        Binding validator = bind(declared.validators.get(each.name), keys);
        filters.add(new FilterDefinition(key, each, filter, validator, loader != null, inputs));
      } else if (chart != null) {
        Binding table = bind(declared.tables.get(each.name), keys);
        charts.add(new ChartDefinition(each, chart, table, inputs));
      }
    }
    this.filters = List.copyOf(filters);
    this.charts = List.copyOf(charts);
    declared.computed.keySet().forEach(name -> formula(name, declared));
  }

  private static @Nullable Binding bind(@Nullable MethodDeclaration method, List<Key> keys) {
    return method == null ? null : method.bind(keys);
  }

  private ComputedValues.Formula formula(String name, PageDeclaration<?> declared) {
    ComputedValues.Formula known = formulas.get(name);
    if (known != null) {
      return known;
    }
    Binding binding = requireNonNull(declared.computed.get(name), name).bind(keys);
    BitSet reached = new BitSet();
    Arrays.stream(binding.inputs).forEach(reached::set);
    for (String other : binding.computedInputs) {
      Arrays.stream(formula(other, declared).keys).forEach(reached::set);
    }
    var formula = new ComputedValues.Formula(formulas.size(), binding, reached.stream().toArray());
    formulas.put(name, formula);
    return formula;
  }

  /** {@return the page's key} */
  public String key() {
    return key;
  }

  /** {@return the title that people see} */
  public String title() {
    return title;
  }

  /** {@return the path of the page's route, without its leading slash} */
  public String routePath() {
    return routePath;
  }

  /** {@return the name of the page's route} */
  public String routeName() {
    return routeName;
  }

  /** {@return whether each change of filter values ends in a {@code loadChanged()}} */
  public boolean loadOnChange() {
    return loadOnChange;
  }

  /** {@return the filters, in the order of their declaration} */
  public List<FilterDefinition> filters() {
    return filters;
  }

  /** {@return the charts, in the order of their declaration} */
  public List<ChartDefinition> charts() {
    return charts;
  }

  /** {@return the names of the page's actions} */
  public List<String> actions() {
    return actions;
  }

  FilterDefinition filter(String name) {
    return filters.get(key(name, Key.Kind.FILTER).index);
  }

  ChartDefinition chart(String name) {
    return charts.get(key(name, Key.Kind.CHART).index - (keys.size() - charts.size()));
  }

  List<String> names(Key.@Nullable Kind kind) {
    return keys.stream().filter(k -> kind == null || k.kind == kind).map(k -> k.name).toList();
  }

  /** The key of that name, which must be of the given kind if there is one. */
  Key key(String name, Key.@Nullable Kind kind) {
    Key found = keysByName.get(name);
    if (found != null && (kind == null || found.kind == kind)) {
      return found;
    }
    String problem = key + ": there is no " + (kind == null ? "key" : kind.noun);
    problem += " \"" + name + "\". ";
    throw new IllegalArgumentException(
        problem + (found == null ? Names.suggest(name, names(kind)) : "It is " + found + "."));
  }

  @Override
  public String toString() {
    return "page \"" + key + "\"";
  }
}

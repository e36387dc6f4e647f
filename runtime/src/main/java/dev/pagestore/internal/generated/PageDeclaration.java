package dev.pagestore.internal.generated;

import dev.pagestore.PageDefinition;
import dev.pagestore.RouteDecision;
import dev.pagestore.internal.definition.Group;
import dev.pagestore.internal.definition.Key;
import dev.pagestore.internal.definition.Outline;
import dev.pagestore.internal.definition.Routine;
import dev.pagestore.spi.ChartBuilder;
import dev.pagestore.spi.FilterBuilder;
import dev.pagestore.spi.PageBuilder;
import dev.pagestore.spi.PageHook;
import dev.pagestore.spi.PageMethod;
import dev.pagestore.spi.Reads;
import dev.pagestore.spi.Shape;
import dev.pagestore.spi.StoreAction;
import dev.pagestore.spi.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers what generated code says of a page. */
public final class PageDeclaration<P> extends WidgetDeclaration<PageBuilder<P>>
    implements PageBuilder<P> {
  public final Outline outline;
  public final String title;
  public final Set<String> actions = new LinkedHashSet<>();
  public final Map<String, StoreAction> markedActions = new LinkedHashMap<>();
  private final Map<String, FilterDeclaration> filters = new HashMap<>();
  private final Map<String, ChartDeclaration> charts = new HashMap<>();
  private final Function<PageDeclaration<?>, PageDefinition> finisher;

  public PageDeclaration(
      String key, String title, Function<PageDeclaration<?>, PageDefinition> finisher) {
    this.outline = new Outline(key);
    this.title = title;
    this.finisher = finisher;
  }

  @Override
  PageBuilder<P> self() {
    return this;
  }

  @Override
  public PageBuilder<P> route(String path, String name) {
    outline.routePath = path;
    outline.routeName = name;
    return this;
  }

  @Override
  public PageBuilder<P> loadOnChange() {
    outline.loadOnChange = true;
    return this;
  }

  @Override
  public FilterBuilder filter(String key, String label, Shape shape) {
    FilterDeclaration declared = new FilterDeclaration(label);
    filters.put(key, declared);
    outline.filters.put(key, declared.filter);
    outline.shapes.put(key, shape);
    return declared;
  }

  public FilterDeclaration filter(Key key) {
    return Objects.requireNonNull(filters.get(key.name));
  }

  @Override
  public ChartBuilder chart(String key, String title, Shape shape) {
    ChartDeclaration declared = new ChartDeclaration(title);
    charts.put(key, declared);
    outline.charts.add(key);
    outline.shapes.put(key, shape);
    return declared;
  }

  public ChartDeclaration chart(Key key) {
    return Objects.requireNonNull(charts.get(key.name));
  }

  @Override
  public void state(String key, Shape shape) {
    outline.state.add(key);
    outline.shapes.put(key, shape);
  }

  @Override
  public void group(
      String key,
      Class<?> record,
      boolean shared,
      Function<Values, Object> constructor,
      String... filters) {
    outline.groups.put(key, new Group(record, shared, constructor, List.of(filters)));
  }

  @Override
  public void filtersRecord(Function<Values, Object> constructor) {
    outline.filtersRecord = constructor;
  }

  @Override
  @SuppressWarnings("unchecked") // Applied only to what that method returns.
  public <C> Reads pageLoader(PageMethod<P> method, Function<C, @Nullable Object[]> charts) {
    MethodDeclaration declared = new MethodDeclaration(method);
    outline.chartsOfRecord = (Function<Object, @Nullable Object[]>) charts;
    outline.pageLoader = declared.method;
    return declared;
  }

  @Override
  public Reads chartLoader(String chart, PageMethod<P> method) {
    return declare(outline.chartLoaders, chart, method);
  }

  @Override
  public Reads optionsFor(String filter, PageMethod<P> method) {
    return declare(outline.optionLoaders, filter, method);
  }

  @Override
  public Reads source(String key, PageMethod<P> method) {
    return declare(outline.sources, key, method);
  }

  @Override
  public void gives(String key, Shape shape) {
    outline.shapes.put(key, shape);
  }

  @Override
  public Reads validatorFor(String filter, PageMethod<P> method) {
    return declare(outline.validators, filter, method);
  }

  @Override
  public Reads tableFor(String chart, PageMethod<P> method) {
    return declare(outline.tables, chart, method);
  }

  @Override
  public Reads computed(String key, PageMethod<P> method) {
    return declare(outline.computed, key, method);
  }

  private Reads declare(Map<String, Outline.Method> methods, String key, PageMethod<P> method) {
    MethodDeclaration declared = new MethodDeclaration(method);
    methods.put(key, declared.method);
    return declared;
  }

  @Override
  public void defaultFor(String key, PageMethod<P> method) {
    outline.defaults.put(key, PageRoutine.of(method));
  }

  @Override
  public void beforeSet(PageHook<P> hook, String... keys) {
    watch(outline.beforeSet, hook, keys);
  }

  @Override
  public void afterSet(PageHook<P> hook, String... keys) {
    watch(outline.afterSet, hook, keys);
  }

  private void watch(Map<String, List<Routine>> hooks, PageHook<P> hook, String[] keys) {
    for (String watched : keys) {
      hooks.computeIfAbsent(watched, k -> new ArrayList<>()).add(PageRoutine.Hook.of(hook));
    }
  }

  @Override
  public void beforeLoadData(PageHook<P> hook) {
    outline.beforeLoad.add(PageRoutine.Hook.of(hook));
  }

  @Override
  public void afterLoadData(PageHook<P> hook) {
    outline.afterLoad.add(PageRoutine.Hook.of(hook));
  }

  @Override
  public void beforeEnter(PageHook<P> hook) {
    decideBeforeEnter(
        (page, call) -> {
          hook.invoke(page, call);
          return RouteDecision.proceed();
        });
  }

  @Override
  public void decideBeforeEnter(PageMethod<P> method) {
    outline.guards.add(PageRoutine.of(method));
  }

  @Override
  public void actions(String... names) {
    Collections.addAll(actions, names);
  }

  @Override
  public void markedAction(String name, StoreAction action) {
    markedActions.put(name, action);
  }

  @Override
  public PageDefinition build() {
    charts.forEach(
        (key, chart) -> {
          if (chart.columns != null) {
            outline.columns.put(key, chart.columns);
          }
        });
    return finisher.apply(this);
  }
}

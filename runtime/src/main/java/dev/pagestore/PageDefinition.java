package dev.pagestore;

import dev.pagestore.internal.change.Failures;
import dev.pagestore.internal.definition.Blueprint;
import dev.pagestore.internal.definition.Key;
import dev.pagestore.internal.generated.PageDeclaration;
import dev.pagestore.internal.text.Names;
import dev.pagestore.spi.StoreAction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a page declares. Immutable, and shared by all its stores. */
public final class PageDefinition extends Widget {
  final Blueprint blueprint;
  private final String title;
  private final List<FilterDefinition> filters;
  private final List<ChartDefinition> charts;
  private final List<String> sources;
  private final List<String> actions;
  private final Map<String, StoreAction> markedActions;

  PageDefinition(PageDeclaration<?> declared) {
    super(declared);
    Blueprint page = new Blueprint(declared.outline);
    this.blueprint = page;
    this.title = declared.title;
    this.sources = List.copyOf(declared.outline.sources.keySet());
    this.actions = List.copyOf(declared.actions);
    this.markedActions = new LinkedHashMap<>(declared.markedActions);
    this.filters =
        page.filters.stream()
            .map(spec -> new FilterDefinition(page, spec, declared.filter(spec.key)))
            .toList();
    this.charts =
        page.charts.stream()
            .map(spec -> new ChartDefinition(page, spec, declared.chart(spec.key())))
            .toList();
  }

  /** {@return the page's key} */
  public String key() {
    return blueprint.key;
  }

  /** {@return the title that people see} */
  public String title() {
    return title;
  }

  /** {@return the path of the page's route, without its leading slash} */
  public String routePath() {
    return blueprint.routePath;
  }

  /** {@return the name of the page's route} */
  public String routeName() {
    return blueprint.routeName;
  }

  /** {@return whether each change of filter values ends in a {@code loadChanged()}} */
  public boolean loadOnChange() {
    return blueprint.loadOnChange;
  }

  /** {@return whether the page has a {@code @BeforeEnter} method, which may turn a visitor away} */
  public boolean hasGuards() {
    return !blueprint.guards.isEmpty();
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

  /** {@return the names of the page's sources} */
  public List<String> sources() {
    return sources;
  }

  /** {@return the names of the actions that the page marks for a screen to offer} */
  public List<String> markedActions() {
    return List.copyOf(markedActions.keySet());
  }

  /**
   * Runs a marked action, and throws what it throws.
   *
   * @param store a store of this page
   * @param name one of {@link #markedActions}
   * @throws IllegalArgumentException if there is no such action, or the store is of another page
   */
  public void runMarkedAction(PageStore store, String name) {
    StoreAction action = markedActions.get(name);
    if (action == null) {
      throw new IllegalArgumentException(
          blueprint.about("there is no marked action \"" + name + "\". ")
              + Names.suggest(name, markedActions()));
    }
    if (store.getPageDefinition() != this) {
      throw new IllegalArgumentException(
          blueprint.about("cannot run an action on the " + store + "."));
    }
    try {
      action.run(store);
    } catch (Throwable failure) {
      throw Failures.rethrow(failure);
    }
  }

  FilterDefinition filter(String name) {
    return filters.get(blueprint.key(name, Key.Kind.FILTER).index);
  }

  ChartDefinition chart(String name) {
    return charts.get(blueprint.placeOf(blueprint.key(name, Key.Kind.CHART)));
  }

  @Override
  public String toString() {
    return "page \"" + key() + "\"";
  }
}

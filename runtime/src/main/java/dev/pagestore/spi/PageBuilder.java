package dev.pagestore.spi;

import dev.pagestore.PageDefinition;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Declares a page, once, while its store's class is initialised. Keys and hooks keep the order in
 * which they are declared; a method may be declared before the keys that it names.
 *
 * @param <P> the page
 */
public interface PageBuilder<P> extends WidgetBuilder<PageBuilder<P>> {
  /**
   * {@return this, with a route other than the key}
   *
   * @param path the path without its leading slash
   * @param name the name
   */
  PageBuilder<P> route(String path, String name);

  /** {@return this, loading after each change of filter values} */
  PageBuilder<P> loadOnChange();

  /**
   * {@return a new filter}
   *
   * @param key its key
   * @param label its label
   * @param shape its type; {@link Shape#list} and {@link Shape#set} make it multiple
   */
  FilterBuilder filter(String key, String label, Shape shape);

  /**
   * {@return a new filter of one value} This and the other short forms are quicker to compile than
   * a shape, since javac checks a call within a call several times over.
   *
   * @param key its key
   * @param label its label
   * @param type as for {@link Shape#of}
   */
  default FilterBuilder singleFilter(String key, String label, Class<?> type) {
    return filter(key, label, Shape.of(type));
  }

  /**
   * {@return a new filter of a list of values}
   *
   * @param key its key
   * @param label its label
   * @param element as for {@link Shape#of}
   */
  default FilterBuilder listFilter(String key, String label, Class<?> element) {
    return filter(key, label, Shape.list(Shape.of(element)));
  }

  /**
   * {@return a new chart whose data is a list}
   *
   * @param key its key
   * @param title its title
   * @param element as for {@link Shape#of}
   */
  default ChartBuilder listChart(String key, String title, Class<?> element) {
    return chart(key, title, Shape.list(Shape.of(element)));
  }

  /**
   * {@return a new chart}
   *
   * @param key its key
   * @param title its title
   * @param shape its type
   */
  ChartBuilder chart(String key, String title, Shape shape);

  /**
   * Declares state.
   *
   * @param key its key
   * @param shape its type
   */
  void state(String key, Shape shape);

  /**
   * Declares how the {@code Filters} record is made.
   *
   * @param constructor calls its canonical constructor
   */
  void filtersRecord(Function<Values, Object> constructor);

  /**
   * {@return the inputs of the whole-page loader}
   *
   * @param method returns the {@code Charts} record or a stage of it
   * @param charts takes that record apart, in the order of the charts
   * @param <C> the record
   */
  <C> Reads pageLoader(PageMethod<P> method, Function<C, @Nullable Object[]> charts);

  /**
   * {@return the inputs of a chart's loader}
   *
   * @param chart the chart's key
   * @param method returns the data or a stage of it
   */
  Reads chartLoader(String chart, PageMethod<P> method);

  /**
   * {@return the inputs of the loader of a filter's options}
   *
   * @param filter the filter's key
   * @param method returns a list of options or of keys, or a stage of it
   */
  Reads optionsFor(String filter, PageMethod<P> method);

  /**
   * {@return the inputs of a source}
   *
   * @param key the name by which loaders take its result
   * @param method returns the result or a stage of it
   */
  default Reads source(String key, PageMethod<P> method) {
    throw new UnsupportedOperationException("Only Pagestore's own builder takes sources.");
  }

  /**
   * Declares that a computed value or a source gives a collection, which is handed out
   * unmodifiable.
   *
   * @param key its key
   * @param shape its declared type
   */
  default void gives(String key, Shape shape) {
    throw new UnsupportedOperationException("Only Pagestore's own builder takes this.");
  }

  /**
   * Declares a group of filters, each of which is also declared by {@link #filter}.
   *
   * @param key the name by which methods take the record
   * @param record the group's record
   * @param shared whether it has one value on all pages of a {@code Stores} that share it
   * @param constructor calls the record's canonical constructor
   * @param filters the keys of its filters, in the order of the record's components
   */
  default void group(
      String key,
      Class<?> record,
      boolean shared,
      Function<Values, Object> constructor,
      String... filters) {
    throw new UnsupportedOperationException("Only Pagestore's own builder takes groups.");
  }

  /**
   * {@return the inputs of a validator}
   *
   * @param filter the filter's key
   * @param method returns a boolean or an optional complaint
   */
  Reads validatorFor(String filter, PageMethod<P> method);

  /**
   * {@return the inputs of a chart's table}
   *
   * @param chart the chart's key
   * @param method returns the table
   */
  Reads tableFor(String chart, PageMethod<P> method);

  /**
   * {@return the inputs of a computed value}
   *
   * @param key its key
   * @param method returns the value
   */
  Reads computed(String key, PageMethod<P> method);

  /**
   * Declares a computed default.
   *
   * @param key the key of a filter or of state
   * @param method returns the default
   */
  void defaultFor(String key, PageMethod<P> method);

  /**
   * Declares a hook before a write.
   *
   * @param hook the hook
   * @param keys the keys that it watches
   */
  void beforeSet(PageHook<P> hook, String... keys);

  /**
   * Declares a hook after a write.
   *
   * @param hook the hook
   * @param keys the keys that it watches
   */
  void afterSet(PageHook<P> hook, String... keys);

  /**
   * Declares a hook before a load.
   *
   * @param hook the hook
   */
  void beforeLoadData(PageHook<P> hook);

  /**
   * Declares a hook after a load.
   *
   * @param hook the hook
   */
  void afterLoadData(PageHook<P> hook);

  /**
   * Declares a guard that always proceeds.
   *
   * @param hook the guard
   */
  void beforeEnter(PageHook<P> hook);

  /**
   * Declares a guard that decides.
   *
   * @param method returns the decision
   */
  void decideBeforeEnter(PageMethod<P> method);

  /**
   * Declares the actions, so that tools can list them.
   *
   * @param names their names
   */
  void actions(String... names);

  /**
   * Declares an action without arguments that a screen may offer.
   *
   * @param name one of the {@link #actions}
   * @param action calls it on a store of this page
   */
  default void markedAction(String name, StoreAction action) {
    throw new UnsupportedOperationException("Only Pagestore's own builder takes this.");
  }

  /** {@return the finished definition} */
  PageDefinition build();
}

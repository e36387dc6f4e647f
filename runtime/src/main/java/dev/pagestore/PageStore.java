package dev.pagestore;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.pagestore.internal.definition.Key;
import dev.pagestore.internal.generated.PageDeclaration;
import dev.pagestore.internal.page.StoreParts;
import dev.pagestore.internal.run.Attempt;
import dev.pagestore.internal.store.Frame;
import dev.pagestore.internal.store.KeyCell;
import dev.pagestore.spi.Engine;
import dev.pagestore.spi.PageBuilder;
import dev.pagestore.spi.Values;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The store of one page. The generated subclass adds a typed method for every key; here keys are
 * strings, for code that serves any page. Any thread may call anything.
 *
 * <p>An unknown key or a value of the wrong type throws {@link IllegalArgumentException}, and a
 * write after {@link #close} throws {@link IllegalStateException}. Either way nothing changes.
 */
public abstract class PageStore implements AutoCloseable {
  final StoreParts parts;
  private final Frame frame;
  private final PageDefinition definition;
  private final @Nullable Stores stores;

  /** For generated code. */
  protected final Engine engine;

  /**
   * For generated code.
   *
   * @param definition the page's definition
   * @param page the page
   * @param options the options
   */
  @SuppressWarnings("this-escape") // No user's code sees the store before Engine.start.
  protected PageStore(PageDefinition definition, Object page, StoreOptions options) {
    requireNonNull(page, () -> definition.key() + ": the page is null.");
    requireNonNull(options, () -> definition.key() + ": the options are null.");
    this.definition = definition;
    this.stores = options.stores;
    PageCaller caller = new PageCaller(this, definition, page, options.plugins);
    this.parts = new StoreParts(definition.blueprint, caller, options.forNewStore());
    this.frame = parts.frame;
    this.engine = new StoreEngine(this, options);
  }

  /**
   * {@return a page's builder, for generated code}
   *
   * @param key the page's key
   * @param title its title
   * @param <P> the page
   */
  protected static <P> PageBuilder<P> declarePage(String key, String title) {
    return new PageDeclaration<>(key, title, PageDefinition::new);
  }

  /** {@return what the page declares} */
  public final PageDefinition getPageDefinition() {
    return definition;
  }

  /** {@return the keys of the filters, in the order of their declaration} */
  public final List<String> getFilterKeys() {
    return frame.page.names(Key.Kind.FILTER);
  }

  /** {@return the keys of the charts, in the order of their declaration} */
  public final List<String> getChartKeys() {
    return frame.page.names(Key.Kind.CHART);
  }

  /** {@return the keys of the state, in the order of their declaration} */
  public final List<String> getStateKeys() {
    return frame.page.names(Key.Kind.STATE);
  }

  /**
   * {@return what the page declares of a filter}
   *
   * @param key its key
   */
  public final FilterDefinition getFilterDefinition(String key) {
    return definition.filter(key);
  }

  /**
   * {@return what the page declares of a chart}
   *
   * @param key its key
   */
  public final ChartDefinition getChartDefinition(String key) {
    return definition.chart(key);
  }

  /**
   * {@return a filter's handle, which checks the types of what it is given}
   *
   * @param key its key
   */
  public final FilterHandle<@Nullable Object, Object> filter(String key) {
    return engine.filter(key);
  }

  /**
   * {@return a chart's handle, which checks the type of what it is given}
   *
   * @param key its key
   */
  public final ChartHandle<Object> chart(String key) {
    return engine.chart(key);
  }

  /**
   * {@return a filter's value}
   *
   * @param key its key
   */
  public final @Nullable Object getFilter(String key) {
    return filter(key).get();
  }

  /**
   * Sets a filter, as its typed setter does.
   *
   * @param key its key
   * @param value the new value
   */
  public final void setFilter(String key, @Nullable Object value) {
    filter(key).set(value);
  }

  /**
   * {@return a filter's options}
   *
   * @param key its key
   */
  public final List<FilterOption<Object>> getOptionsForFilter(String key) {
    return filter(key).options();
  }

  /**
   * Replaces a filter's options, and leaves its value alone.
   *
   * @param key its key
   * @param options the new options, with distinct keys
   */
  public final void setOptionsForFilter(String key, List<? extends FilterOption<?>> options) {
    filter(key).replaceOptions(options);
  }

  /**
   * {@return a chart's data; null until it is loaded or set}
   *
   * @param key its key
   */
  public final @Nullable Object getChartData(String key) {
    return chart(key).get();
  }

  /**
   * Sets a chart's data, as its typed setter does.
   *
   * @param key its key
   * @param data the new data
   */
  public final void setChartData(String key, @Nullable Object data) {
    chart(key).set(data);
  }

  /** {@return the values of all filters and state at one moment, by key, unmodifiable} */
  public final Map<String, @Nullable Object> exportValues() {
    Values now = engine.values();
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    getFilterKeys().forEach(key -> values.put(key, now.get(key)));
    getStateKeys().forEach(key -> values.put(key, now.get(key)));
    return Collections.unmodifiableMap(values);
  }

  /**
   * Sets any filters, state and charts, as one change. The values given win over what hooks write
   * to the same keys.
   *
   * @param values the new values, by key
   */
  public final void applyValues(Map<String, ? extends @Nullable Object> values) {
    Map<KeyCell, @Nullable Object> admitted = new HashMap<>();
    values.forEach(
        (key, value) -> admitted.put(parts.cells.named(key), parts.cells.named(key).admit(value)));
    parts.setAll("applyValues", admitted, List.of());
  }

  /**
   * {@return whether a filter is valid now}
   *
   * @param key its key
   */
  public final boolean isFilterValid(String key) {
    return filter(key).isValid();
  }

  /** {@return whether every filter is valid now} */
  public final boolean areFiltersValid() {
    return parts.validity.allValid(frame.page.allKeys);
  }

  /**
   * {@return whether a filter differs from its default}
   *
   * @param key its key
   */
  public final boolean isFilterDirty(String key) {
    return filter(key).isDirty();
  }

  /** {@return whether any filter differs from its default} */
  public final boolean areFiltersDirty() {
    return !getDirtyFilters().isEmpty();
  }

  /** {@return the keys of the filters that differ from their defaults} */
  public final List<String> getDirtyFilters() {
    return frame.scope.consistently(
        () -> getFilterKeys().stream().filter(this::isFilterDirty).toList());
  }

  /**
   * Sets filters to their defaults, as one change.
   *
   * @param keys their keys; none for all filters
   */
  public final void initializeDefaults(String... keys) {
    initializeDefaults(keys.length == 0 ? getFilterKeys() : Arrays.asList(keys));
  }

  /**
   * Sets just these filters to their defaults, as one change.
   *
   * @param keys their keys; if there are none, nothing is reset
   */
  public final void initializeDefaults(Collection<String> keys) {
    parts.setAll("initializeDefaults", Map.of(), keys.stream().map(parts.cells::filter).toList());
  }

  /**
   * Runs every loader, bar those of inactive charts, on the executor. Inside a change, they start
   * after its commit.
   *
   * @return a future that ends with this load or with the one that replaces it
   */
  @CanIgnoreReturnValue
  public final CompletableFuture<Void> loadData() {
    return frame.scope.compute("loadData", change -> parts.loads.loadPage(change, true));
  }

  /**
   * Runs the loaders that have no result yet, that failed, or whose inputs have changed.
   *
   * @return a future that ends with this load or with the one that replaces it
   */
  @CanIgnoreReturnValue
  public final CompletableFuture<Void> loadChanged() {
    return frame.scope.compute("loadChanged", change -> parts.loads.loadPage(change, false));
  }

  /**
   * Empties every chart, and forgets sources' results and load errors. A load under way is
   * cancelled.
   */
  public final void clearData() {
    parts.clearData();
  }

  /** {@return whether a load has been asked for and has not ended} */
  public final boolean isDataLoading() {
    return parts.loads.isLoading();
  }

  /** {@return why loading last failed, until it next succeeds} */
  public final Optional<Throwable> getLoadError() {
    return Optional.ofNullable(parts.loads.statuses.pageError());
  }

  /** {@return the cache that loaders use} */
  public final RequestCache getRequestCache() {
    return frame.scope.authorHere() instanceof Attempt loader && loader.home() == frame.owner
        ? loader.cache()
        : parts.runner.cache();
  }

  /**
   * Replaces the cache for the loaders that start from now on.
   *
   * @param cache the new cache
   */
  public final void setRequestCache(RequestCache cache) {
    requireNonNull(cache, () -> frame.about("the request cache is null."));
    frame.change("setRequestCache", change -> parts.runner.setCache(change, cache));
  }

  /**
   * Runs several writes as one change: subscribers hear once, and a throw undoes them all.
   *
   * @param writes the writes; other threads' writes wait for them
   */
  public final void patch(Runnable writes) {
    patch("patch", writes);
  }

  /**
   * As {@link #patch(Runnable)}, under a name.
   *
   * @param name what {@link Change#action} is to say
   * @param writes the writes
   */
  public final void patch(String name, Runnable writes) {
    requireNonNull(writes, () -> frame.about("the patch is null."));
    frame.change(requireNonNull(name, "The name is null."), change -> writes.run());
  }

  /**
   * Puts filters, state, options and labels back as a new store has them, and clears the data. A
   * page that loads on change, if it had data or was loading, loads again.
   */
  public final void reset() {
    frame.change("reset", parts::reset);
  }

  /**
   * {@return a subscription to this store's changes} The subscriber hears once per change, after
   * the commit, in commit order and outside the lock.
   *
   * @param subscriber takes each change
   */
  public final Subscription subscribe(Consumer<? super Change> subscriber) {
    requireNonNull(subscriber, "The listener is null.");
    return frame.owner.later.add(report -> subscriber.accept(Change.of(parts, report)));
  }

  /**
   * {@return a subscription to setters that change something, loads, {@code clearData} and actions}
   * The listener runs inside the change, before the call; if it throws, the change is undone.
   *
   * @param listener takes each call
   */
  public final Subscription onAction(Consumer<? super ActionCall> listener) {
    requireNonNull(listener, "The listener is null.");
    return frame.actions.listeners.add(call -> listener.accept(ActionCall.of(frame, call)));
  }

  /**
   * {@return a subscription for plugins that must keep exact step with the store} The listener runs
   * on the committing thread, after the commit and before any subscriber, while other writers still
   * wait. It may read but not write; what it throws goes to {@code onError}.
   *
   * @param listener takes each change
   */
  public final Subscription onCommit(Consumer<? super Change> listener) {
    requireNonNull(listener, "The listener is null.");
    return frame.owner.atOnce.add(report -> listener.accept(Change.of(parts, report)));
  }

  /**
   * Passes a failure that has no caller to go to on to {@code onError}, once any open change ends.
   *
   * @param failure the failure
   */
  public final void reportError(Throwable failure) {
    frame.scope.report(requireNonNull(failure, "The failure is null."));
  }

  /** {@return the filters as a query string, without a leading question mark} */
  public final String toQuery() {
    return parts.query.write();
  }

  /**
   * Sets the filters from a query string, as one change. Those that it does not name, or whose
   * values cannot be read, take their defaults.
   *
   * @param query the query, with or without a leading question mark
   * @return what could not be read
   */
  public final List<QueryProblem> applyQuery(String query) {
    return parts.query.apply(requireNonNull(query, () -> frame.about("the query is null.")), null);
  }

  /**
   * {@return the stores that this is one of}
   *
   * @throws IllegalStateException if it was made alone
   */
  public final Stores stores() {
    if (stores == null) {
      throw new IllegalStateException(
          frame.about("this store was made alone. Take it from the Stores of a @Manifest."));
    }
    return stores;
  }

  /**
   * Has a task run when the store closes, or at once if it is closed.
   *
   * @param task the task
   */
  public final void onClose(Runnable task) {
    frame.lifetime.onClose(requireNonNull(task, () -> frame.about("the task is null.")));
  }

  /** {@return whether the store is closed} */
  public final boolean isClosed() {
    return frame.lifetime.isClosed();
  }

  /** Cancels any load and refuses further writes; reads still work. Closing twice does no harm. */
  @Override
  public final void close() {
    frame.scope.change("close", parts::close);
  }

  @Override
  public String toString() {
    return "store of " + definition;
  }
}

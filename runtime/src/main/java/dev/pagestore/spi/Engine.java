package dev.pagestore.spi;

import dev.pagestore.ChartHandle;
import dev.pagestore.FilterHandle;
import org.jspecify.annotations.Nullable;

/**
 * A generated store's way into the runtime: the protected field {@code engine} of {@link
 * dev.pagestore.PageStore}. Arrays of values are in the order in which their keys were declared.
 */
public interface Engine {
  /**
   * {@return a filter's handle}
   *
   * @param key its key
   * @param <V> its value
   * @param <K> the key of its options
   */
  <V extends @Nullable Object, K> FilterHandle<V, K> filter(String key);

  /**
   * {@return a chart's handle}
   *
   * @param key its key
   * @param <T> its data
   */
  <T> ChartHandle<T> chart(String key);

  /**
   * {@return one key of the state}
   *
   * @param key its key
   * @param <T> its type
   */
  <T extends @Nullable Object> StateField<T> state(String key);

  /** Installs the plugins. A store's constructor ends with this, once its fields are set. */
  void start();

  /** {@return the values of all filters, charts and state at one moment} */
  Values values();

  /**
   * {@return a computed value}
   *
   * @param key its key
   * @param <T> its type, boxed
   */
  @SuppressWarnings("TypeParameterUnusedInFormals") // The processor has checked the type.
  <T extends @Nullable Object> T computed(String key);

  /**
   * Sets all filters, as one change.
   *
   * @param filters their values
   */
  void setFilters(@Nullable Object[] filters);

  /**
   * Sets the filters of a group, as one change.
   *
   * @param key the group's key
   * @param filters their values
   */
  default void setGroup(String key, @Nullable Object[] filters) {
    throw new UnsupportedOperationException("Only Pagestore's own engine has groups.");
  }

  /**
   * Sets all keys, as one change that starts no load.
   *
   * @param filters the values of the filters
   * @param state the values of the state
   * @param charts the data of the charts
   */
  void restore(@Nullable Object[] filters, @Nullable Object[] state, @Nullable Object[] charts);

  /**
   * {@return the result of an action, run as one change} Whatever the body throws is thrown on as
   * it is, so the caller declares the action's checked exceptions.
   *
   * @param name the action's name
   * @param args the caller's arguments
   * @param body calls the page's method
   * @param <T> the result, boxed
   */
  <T extends @Nullable Object> T call(String name, @Nullable Object[] args, Body<T> body);

  /**
   * Runs an action without a result, as {@link #call} does.
   *
   * @param name the action's name
   * @param args the caller's arguments
   * @param body calls the page's method
   */
  void run(String name, @Nullable Object[] args, VoidBody body);

  /**
   * The body of an action with a result.
   *
   * @param <T> the result
   */
  @FunctionalInterface
  interface Body<T extends @Nullable Object> {
    /**
     * {@return the action's result}
     *
     * @throws Throwable what the action throws
     */
    T call() throws Throwable;
  }

  /** The body of an action without a result. */
  @FunctionalInterface
  interface VoidBody {
    /**
     * Runs the action.
     *
     * @throws Throwable what the action throws
     */
    void run() throws Throwable;
  }
}

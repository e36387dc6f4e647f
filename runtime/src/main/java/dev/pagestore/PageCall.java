package dev.pagestore;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** A call of a page's action or loader, as {@link StorePlugin#around} sees it. */
public final class PageCall {
  /** What is being called. */
  public enum Kind {
    /** An action; the name is the action's. */
    ACTION,
    /** The whole-page loader; the name is the page's key. */
    PAGE_LOADER,
    /** A chart's loader, or a {@linkplain #isSource source}; the name is its key. */
    CHART_LOADER,
    /** The loader of a filter's options; the name is the filter's key. */
    OPTIONS_LOADER
  }

  /** What is called, and on which store. */
  record Target(PageStore store, Kind kind, String name, boolean isSource) {}

  private final Target target;
  private final List<@Nullable Object> args;
  private final List<StorePlugin> plugins;
  private final Callable<? extends @Nullable Object> body;

  /** The plugins are those that have yet to see it. */
  PageCall(
      Target target,
      List<@Nullable Object> args,
      List<StorePlugin> plugins,
      Callable<? extends @Nullable Object> body) {
    this.target = target;
    this.args = args;
    this.plugins = plugins;
    this.body = body;
  }

  /** {@return the store} */
  public PageStore store() {
    return target.store();
  }

  /** {@return what is being called} */
  public Kind kind() {
    return target.kind();
  }

  /** {@return its name, as {@link Kind} describes} */
  public String name() {
    return target.name();
  }

  /** {@return whether it is a {@code @LoadSource} method, whose kind is {@code CHART_LOADER}} */
  public boolean isSource() {
    return target.isSource();
  }

  /**
   * {@return an action's arguments, or the values that a loader depends on, in the page's order}
   * Its filters and state come first, then its computed values, then its sources' results.
   */
  public List<@Nullable Object> args() {
    return args;
  }

  /**
   * {@return the result of the remaining plugins and the page's method; it may be a stage}
   *
   * @throws Exception what they throw
   */
  public @Nullable Object proceed() throws Exception {
    if (plugins.isEmpty()) {
      return body.call();
    }
    return plugins
        .get(0)
        .around(new PageCall(target, args, plugins.subList(1, plugins.size()), body));
  }
}

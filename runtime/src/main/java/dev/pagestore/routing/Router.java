package dev.pagestore.routing;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.pagestore.Route;
import dev.pagestore.Stores;
import dev.pagestore.Subscription;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * Moves one user between the pages of a {@link Stores}. Only Pagestore implements it, and it may
 * gain methods.
 */
public interface Router {
  /**
   * Goes to a page, as one change: applies the query, runs the page's guards, clears the data of
   * the page being left and, if the page has no guard, loads it. {@link #current} has moved when
   * this returns.
   *
   * @param link such as {@code /sales?region=north}; without a question mark the filters are kept
   * @return where the router then is, once that page has loaded; after a cancelling guard, where it
   *     still is. It fails on an unknown path, a throwing guard or hook, a loop of redirects, or a
   *     failed load; only in the last case has the router moved.
   */
  @CanIgnoreReturnValue
  CompletableFuture<Route> navigate(String link);

  /** {@return where the router is; {@link Route#START} before the first navigation} */
  Route current();

  /**
   * {@return a link to the current page with its filters as they are now; empty at the start} It
   * always has a question mark, so that following it also resets the filters that it leaves out.
   */
  String link();

  /**
   * {@return the path of a route}
   *
   * @param routeName its name
   * @throws IllegalArgumentException if no page has that route
   */
  String pathOf(String routeName);

  /**
   * {@return a subscription to navigations, which are delivered as a store's changes are}
   *
   * @param subscriber takes each new route
   */
  Subscription subscribe(Consumer<? super Route> subscriber);
}

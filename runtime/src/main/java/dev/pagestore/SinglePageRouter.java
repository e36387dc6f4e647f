package dev.pagestore;

import dev.pagestore.internal.store.Frame;
import dev.pagestore.routing.Router;
import java.util.List;

/** Gives a store that was made alone what a {@link Stores} gives its own: links and guards. */
public final class SinglePageRouter {
  private SinglePageRouter() {}

  /**
   * {@return a new router that knows one page}
   *
   * @param store that page's store
   */
  public static Router of(PageStore store) {
    Frame frame = store.parts.frame;
    return new PageRouter(frame.scope, List.of(frame.page), page -> store, page -> store);
  }
}

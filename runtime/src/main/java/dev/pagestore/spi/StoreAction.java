package dev.pagestore.spi;

import dev.pagestore.PageStore;

/** Calls a store's generated method for an action that takes no arguments. */
@FunctionalInterface
public interface StoreAction {
  /**
   * Calls the method.
   *
   * @param store the store
   * @throws Throwable what the action throws
   */
  void run(PageStore store) throws Throwable;
}

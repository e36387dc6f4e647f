package dev.pagestore;

/** What a store hands to its executor, for executors that trace, rank or hold back loaders. */
public interface LoadTask extends Runnable {
  /** {@return the store that is loading} */
  PageStore store();

  /** {@return the key of the chart, filter or source; for a whole-page loader, that of the page} */
  String name();

  /** {@return whether it is no longer wanted, so that running it does nothing} */
  boolean isCancelled();
}

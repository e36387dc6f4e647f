package dev.pagestore.web.internal.text;

import dev.pagestore.ChartHandle;
import dev.pagestore.PageStore;
import dev.pagestore.routing.Router;

/** Stands in for what the runtime does not offer yet. */
public final class Pending {
  public enum Status {
    LOADING,
    WAITING,
    FAILED,
    EMPTY,
    STALE,
    READY
  }

  private Pending() {}

  public static Status status(ChartHandle<?> chart) {
    if (chart.isLoading()) {
      return Status.LOADING;
    }
    return chart.error().isPresent() ? Status.FAILED : chart.get() == null ? Status.EMPTY : Status.READY;
  }

  public static Router router(PageStore store) {
    return store.stores().router();
  }
}

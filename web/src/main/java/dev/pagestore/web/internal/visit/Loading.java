package dev.pagestore.web.internal.visit;

import dev.pagestore.FilterDefinition;
import dev.pagestore.PageStore;
import java.util.concurrent.CompletableFuture;

/**
 * Keeps invalid filters from the loaders of a page with an Apply button. A store does so only for a
 * page that loads on change, and elsewhere leaves it to whoever asks for the load.
 */
public final class Loading {
  private Loading() {}

  /** Whether no chart may load until a filter is corrected. */
  public static boolean isHeld(PageStore store) {
    return !store.getPageDefinition().loadOnChange() && !store.areFiltersValid();
  }

  /**
   * Loads a page in the change that enters it. The future ends when its charts have been asked to
   * load, or it is clear that they may not.
   */
  public static CompletableFuture<Void> begin(PageStore store) {
    if (!isHeld(store)) {
      var unused = store.loadChanged();
      return CompletableFuture.completedFuture(null);
    }
    // This also calls off the load that the router or a guard has asked for.
    store.clearData();
    // A filter may be invalid only for want of its first option.
    return options(store)
        .handle(
            (loaded, failure) -> {
              if (!store.isClosed() && !isHeld(store)) {
                var unused = store.loadChanged();
              }
              return null;
            });
  }

  /** Brings every filter's options up to date, and loads no chart. */
  public static CompletableFuture<Void> options(PageStore store) {
    return CompletableFuture.allOf(
        store.getPageDefinition().filters().stream()
            .filter(FilterDefinition::loadsOptions)
            .map(filter -> store.filter(filter.key()).loadOptions())
            .toArray(CompletableFuture<?>[]::new));
  }
}

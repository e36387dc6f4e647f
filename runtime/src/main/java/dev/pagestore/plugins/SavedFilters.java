package dev.pagestore.plugins;

import static java.util.Objects.requireNonNull;

import dev.pagestore.FilterDefinition;
import dev.pagestore.PageStore;
import dev.pagestore.StorePlugin;
import java.util.List;

/**
 * Saves a store's filters as its query string whenever they change, and gives them to the next
 * store of that page. State, charts and filters with {@code inUrl = false} are not saved. Nor is a
 * filter that was left at its default, so it follows the default. A shared group is saved once for
 * all its pages, under {@code group:} and the name of its class in place of a page's key.
 *
 * <p>A failure of the storage reaches {@code onError} and never stops the store. What can be read
 * of a saved query is restored, and the query is {@linkplain FilterStorage#keepAside kept aside}
 * before it is replaced. A failed write is tried again at the next change of a filter, and on
 * closing.
 */
public final class SavedFilters implements StorePlugin {
  private final FilterStorage storage;
  private final String prefix;

  /**
   * Makes the plugin for a program with one user. The storage's keys are the pages' keys.
   *
   * @param storage the storage
   */
  public SavedFilters(FilterStorage storage) {
    this.storage = requireNonNull(storage, "The storage is null.");
    this.prefix = "";
  }

  /**
   * Makes the plugin for one of several users. The storage's keys are {@code user/pageKey}.
   *
   * @param storage the storage, which users may share
   * @param user any text that tells this user from the others
   */
  public SavedFilters(FilterStorage storage, String user) {
    this.storage = requireNonNull(storage, "The storage is null.");
    this.prefix = requireNonNull(user, "The user is null.") + "/";
  }

  @Override
  public void install(PageStore store) {
    List<FilterDefinition> filters =
        store.getPageDefinition().filters().stream().filter(FilterDefinition::isInUrl).toList();
    if (!filters.isEmpty()) {
      Saving saving = new Saving(store, filters, storage, prefix);
      saving.restore();
      store.onCommit(saving::note);
      store.subscribe(change -> saving.saveIfDue());
      // The notifyOn executor may be shut down before it has told of the last change.
      store.onClose(saving::save);
    }
  }
}

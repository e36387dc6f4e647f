package dev.pagestore.plugins;

import dev.pagestore.Change;
import dev.pagestore.FilterDefinition;
import dev.pagestore.PageStore;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The filters of one store that were moved off their defaults. Being dirty now does not tell, since
 * a default can move too: away from an untouched value, or onto a chosen one.
 */
final class Choices {
  private static final Set<String> RESETS = Set.of("reset", "initializeDefaults");

  private final PageStore store;
  private final List<FilterDefinition> filters;
  private final Set<String> chosen = ConcurrentHashMap.newKeySet();

  Choices(PageStore store, List<FilterDefinition> filters) {
    this.store = store;
    this.filters = filters;
  }

  boolean includes(String key) {
    return chosen.contains(key);
  }

  /** What a restored query names was chosen, even if it is the default today. */
  void restored(Set<String> named) {
    for (FilterDefinition filter : filters) {
      if (named.contains(filter.key()) || store.isFilterDirty(filter.key())) {
        chosen.add(filter.key());
      }
    }
  }

  /** Follows a committed change, and gives the filters of which something else is to be saved. */
  Set<String> follow(Change change) {
    Set<String> moved = FilterValues.movedBy(change, store.getFilterKeys());
    Set<String> withNewOptions = change.optionKeys();
    boolean resets = RESETS.contains(change.action());
    Set<String> news = new HashSet<>();
    for (FilterDefinition filter : filters) {
      String key = filter.key();
      if (moved.contains(key)) {
        news.add(key);
        if (store.isFilterDirty(key) || (!resets && isChosenForOthers(filter, change))) {
          chosen.add(key);
        } else if (!change.action().equals("install")) {
          chosen.remove(key);
        }
      } else if (resets && includes(key) && !store.isFilterDirty(key)) {
        chosen.remove(key);
        news.add(key);
      } else if (withNewOptions.contains(key) && outlastsItsParent(filter) && chosen.add(key)) {
        news.add(key);
      }
    }
    return news;
  }

  /** Each page loads its own options, so one page's default need not be another's. */
  private static boolean isChosenForOthers(FilterDefinition filter, Change change) {
    return filter.sharedGroup().isPresent()
        && filter.loadsOptions()
        && UndoHistory.isChoice(change);
  }

  /** A value that stayed when its parent was chosen would not come back with the parent alone. */
  private boolean outlastsItsParent(FilterDefinition filter) {
    return store.isFilterDirty(filter.key())
        && filter.dependsOn().stream().anyMatch(this::includes);
  }
}

package dev.pagestore.web.internal.tab;

import dev.pagestore.FilterDefinition;
import dev.pagestore.FilterHandle;
import dev.pagestore.PageStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Filters that a tab's link does not hold: those of its other pages, shared ones, and those kept
 * out of links. The browser keeps them, and hands them to whichever server it finds next.
 */
final class Kept {
  private final Map<String, List<String>> handedBack = new HashMap<>();
  private final Update update;

  Kept(Update update) {
    this.update = update;
  }

  void handBack(Map<String, List<String>> values) {
    handedBack.clear();
    handedBack.putAll(values);
  }

  /** Sets a page's filters as it is entered, once. A link's query has the last word. */
  void restore(PageStore store, boolean hasQuery) {
    for (FilterDefinition filter :
        handedBack.isEmpty() ? List.<FilterDefinition>of() : store.getPageDefinition().filters()) {
      List<String> texts = handedBack.remove(nameOf(store, filter));
      if (texts != null && !(hasQuery && filter.isInUrl())) {
        try {
          store.filter(filter.key()).setTexts(texts);
        } catch (IllegalArgumentException unreadable) {
          // The filter has no spelling, or another type since the last deployment.
        }
      }
    }
  }

  /** For a filter of the open page that has changed. */
  void keepUnlessInLink(PageStore store, FilterHandle<?, ?> filter) {
    if (!filter.definition().isInUrl() || filter.definition().sharedGroup().isPresent()) {
      keep(store, filter);
    }
  }

  /** For a page that is being left. */
  void keepAll(PageStore store) {
    store.getFilterKeys().forEach(key -> keep(store, store.filter(key)));
  }

  private void keep(PageStore store, FilterHandle<?, ?> filter) {
    update.put(
        "kept", nameOf(store, filter.definition()), filter.isDirty() ? filter.texts() : null);
  }

  private static String nameOf(PageStore store, FilterDefinition filter) {
    String owner =
        filter
            .sharedGroup()
            .map(group -> "#" + Integer.toHexString(group.getName().hashCode()))
            .orElse(store.getPageDefinition().key());
    return owner + "/" + filter.key();
  }
}

package dev.pagestore.web.internal.tab;

import dev.pagestore.PageStore;
import dev.pagestore.StorePlugin;
import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Notes the pages whose state has changed since their stores were made. No link holds state. */
final class StateEdits implements StorePlugin {
  private final Set<String> pages = ConcurrentHashMap.newKeySet();

  @Override
  public void install(PageStore store) {
    if (!store.getStateKeys().isEmpty()) {
      store.onCommit(
          change -> {
            if (!Collections.disjoint(change.keys(), store.getStateKeys())) {
              pages.add(change.pageKey());
            }
          });
    }
  }

  boolean touched(PageStore store) {
    return pages.contains(store.getPageDefinition().key());
  }
}

package dev.pagestore;

import static java.util.Objects.requireNonNull;

import dev.pagestore.internal.text.Names;
import dev.pagestore.routing.Router;
import dev.pagestore.spi.ManifestEntry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * One user's stores, for the pages of a {@code @Manifest}. They are made on first use and share a
 * lock, so one change spans them all.
 */
public abstract class Stores implements AutoCloseable {
  final Scope scope;
  private final StoreOptions options;
  private final List<ManifestEntry> entries;
  private final List<PageDefinition> pages;
  private final AtomicReferenceArray<@Nullable PageStore> made;
  private final Cell<Boolean> closed = new Cell<>((change, reported) -> null, false);
  private final PageRouter router;

  /** Stores whose plugins are being installed, which those plugins may ask for. Under the lock. */
  private final Map<PageDefinition, PageStore> starting = new HashMap<>();

  /**
   * For generated code.
   *
   * @param options the options of every store
   * @param pages the pages
   */
  @SuppressWarnings("this-escape") // The router and the options only keep the reference.
  protected Stores(StoreOptions options, List<ManifestEntry> pages) {
    this.scope = new Scope(requireNonNull(options, "The options are null."));
    this.entries = List.copyOf(pages);
    this.pages = entries.stream().map(ManifestEntry::definition).toList();
    this.made = new AtomicReferenceArray<>(entries.size());
    this.options = options.within(this);
    this.router = new PageRouter(this);
  }

  /**
   * {@return a page's store}
   *
   * @param key the page's key
   * @throws IllegalArgumentException if the manifest has no such page
   */
  public final PageStore get(String key) {
    for (int i = 0; i < pages.size(); i++) {
      if (pages.get(i).key().equals(key)) {
        return at(i);
      }
    }
    List<String> known = pages.stream().map(PageDefinition::key).toList();
    throw new IllegalArgumentException(
        "There is no page \"" + key + "\". " + Names.suggest(key, known));
  }

  /**
   * {@return a page's store}
   *
   * @param type the store's class
   * @param <S> the store
   * @throws IllegalArgumentException if the manifest does not list its page
   */
  public final <S extends PageStore> S get(Class<S> type) {
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).type() == type) {
        return type.cast(at(i));
      }
    }
    throw new IllegalArgumentException(
        "The page of " + type.getName() + " is not in this manifest. Add it to @Manifest.");
  }

  /** {@return the pages, in the manifest's order; this makes no store} */
  public final List<PageDefinition> pages() {
    return pages;
  }

  /** {@return the router} */
  public final Router router() {
    return router;
  }

  /** Closes the stores that were made; no more can be. Closing twice does no harm. */
  @Override
  public final void close() {
    scope.change(
        "close",
        change -> {
          change.write(closed, true);
          for (int i = 0; i < made.length(); i++) {
            PageStore store = made.get(i);
            if (store != null) {
              store.close();
            }
          }
        });
  }

  private PageStore at(int index) {
    PageStore store = made.get(index);
    if (store != null) {
      return store;
    }
    return scope.compute("install", change -> make(change, index));
  }

  private PageStore make(Transaction change, int index) {
    PageDefinition page = pages.get(index);
    PageStore known = made.get(index) == null ? starting.get(page) : made.get(index);
    if (known != null) {
      return known;
    }
    if (closed.read()) {
      throw new IllegalStateException(page.key() + ": cannot make the store: Stores is closed.");
    }
    try {
      PageStore store = entries.get(index).factory().apply(options);
      change.keepValuesOf(store.store);
      made.set(index, store);
      return store;
    } finally {
      starting.remove(page);
    }
  }

  void adopt(PageStore store) {
    starting.put(store.getPageDefinition(), store);
  }
}

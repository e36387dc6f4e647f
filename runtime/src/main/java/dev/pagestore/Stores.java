package dev.pagestore;

import static java.util.Objects.requireNonNull;

import dev.pagestore.internal.definition.Blueprint;
import dev.pagestore.internal.page.Family;
import dev.pagestore.internal.store.Frame;
import dev.pagestore.internal.text.Names;
import dev.pagestore.routing.Router;
import dev.pagestore.spi.ManifestEntry;
import java.util.List;

/**
 * One user's stores, for the pages of a {@code @Manifest}. They are made on first use and share a
 * lock, so one change spans them all. One that is closed alone is replaced at its next use.
 */
public abstract class Stores implements AutoCloseable {
  final Family<PageStore> family;
  private final StoreOptions options;
  private final List<ManifestEntry> entries;
  private final List<PageDefinition> pages;
  private final Router router;

  /**
   * For generated code.
   *
   * @param options the options of every store
   * @param pages the pages
   */
  @SuppressWarnings("this-escape") // The router and the options only keep the reference.
  protected Stores(StoreOptions options, List<ManifestEntry> pages) {
    this.options = requireNonNull(options, "The options are null.").within(this);
    this.entries = List.copyOf(pages);
    this.pages = entries.stream().map(ManifestEntry::definition).toList();
    List<Blueprint> blueprints = this.pages.stream().map(page -> page.blueprint).toList();
    this.family = new Family<>(options.newScope(), blueprints, new Maker());
    this.router = new PageRouter(family.scope, blueprints, family::at, family::ifMade);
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
        return family.at(i);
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
        return type.cast(family.at(i));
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
    family.close(PageStore::close);
  }

  private final class Maker implements Family.Maker<PageStore> {
    @Override
    public PageStore make(int page) {
      return entries.get(page).factory().apply(options);
    }

    @Override
    public Frame frameOf(PageStore store) {
      return store.parts.frame;
    }
  }
}

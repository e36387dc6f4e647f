package dev.pagestore.web.internal.visit;

import dev.pagestore.PageDefinition;
import dev.pagestore.PageStore;
import dev.pagestore.RequestCache;
import dev.pagestore.Route;
import dev.pagestore.SinglePageRouter;
import dev.pagestore.StoreOptions;
import dev.pagestore.StorePlugin;
import dev.pagestore.Stores;
import dev.pagestore.routing.Router;
import dev.pagestore.web.internal.text.Link;
import dev.pagestore.web.internal.text.Mistake;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;

/** The stores that the application made for one tab or download. */
public final class Visit implements AutoCloseable {
  private static final String CLOSED = "That page is not open to you.";

  private final Application application;
  private final Caller caller;
  private final Incidents incidents;
  private final RequestCache ownCache = RequestCache.bounded(128);
  private final AtomicBoolean tookOptions = new AtomicBoolean();
  private final List<PageDefinition> pages;
  private final Function<String, PageStore> stores;
  private final Router router;
  private final Runnable close;

  /** Calls the factory, and throws what it does. */
  public Visit(
      Application application, Caller caller, Incidents incidents, StorePlugin... plugins) {
    this.application = application;
    this.caller = caller;
    this.incidents = incidents;
    StoreOptions.Builder options =
        StoreOptions.builder()
            .requestCache(ownCache)
            .onError(incidents::reference)
            .clock(Clock.system(caller.visitor().zone()))
            .carryContext(caller::context)
            .chartsWaitForAllOptions(false)
            .plugin(store -> tookOptions.set(true));
    List.of(plugins).forEach(options::plugin);

    Object made = application.factory().apply(options.build(), caller.visitor());
    if (made instanceof Stores all) {
      this.pages = all.pages();
      this.stores = all::get;
      this.router = all.router();
      this.close = all::close;
    } else if (made instanceof PageStore one) {
      this.pages = List.of(one.getPageDefinition());
      this.stores = key -> one;
      this.router = SinglePageRouter.of(one);
      this.close = one::close;
    } else {
      throw new IllegalStateException(
          "The dashboard's factory must return a generated store or Stores, but returned "
              + made
              + ".");
    }
  }

  public List<PageDefinition> pages() {
    return pages;
  }

  public Optional<PageDefinition> pageAt(String path) {
    return pages.stream().filter(page -> page.routePath().equals(path)).findFirst();
  }

  public Router router() {
    return router;
  }

  public boolean mayEnter(PageDefinition page) {
    return application.mayEnter().test(caller.visitor(), page);
  }

  /** Without the options, a store may be one that all visitors share, and runs as none of them. */
  public PageStore store(String pageKey) {
    PageStore store = stores.apply(pageKey);
    if (!tookOptions.get()) {
      throw new IllegalStateException(
          "The dashboard's factory must make new stores with the options that it is given:"
              + " options -> new "
              + store.getClass().getSimpleName()
              + "(page, options)."
              + " To add to them, use options.toBuilder().");
    }
    return store;
  }

  /**
   * Follows a link as one change, perhaps to another page that a guard names. If it is refused,
   * this throws a {@link Mistake} and nothing has changed.
   *
   * @param within takes the store that was entered, inside the change and so before any load
   */
  public Arrival enter(PageDefinition page, Link link, Consumer<PageStore> within) {
    if (!mayEnter(page)) {
      throw new Mistake(CLOSED);
    }
    List<Arrival> arrival = new ArrayList<>(1);
    store(page.key())
        .patch(
            "navigate",
            () -> {
              PageStore entered = navigate(page, link);
              arrival.add(new Arrival(entered, router.current()));
              within.accept(entered);
            });
    return arrival.get(0);
  }

  private PageStore navigate(PageDefinition page, Link link) {
    Route before = router.current();
    String query = link.query() == null ? "" : "?" + link.query();
    CompletableFuture<Route> loaded =
        router.navigate("/" + Link.encodePath(page.routePath()) + query);
    // No load can have ended inside the change, so a guard or a hook threw.
    if (loaded.isCompletedExceptionally()) {
      Throwable failure = loaded.handle((route, thrown) -> thrown).join();
      throw new GuardFailure(failure);
    }
    PageStore entered = isSame(router.current(), before) ? null : store(router.current().pageKey());
    if (entered == null || !mayEnter(entered.getPageDefinition())) {
      throw new Mistake(CLOSED);
    }
    return entered;
  }

  /** Entering makes a new route, even an equal one. Only a guard's cancel leaves the old. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(Route one, Route other) {
    return one == other;
  }

  /** The pages that the visitor would reach. A guard is asked in a change that is rolled back. */
  public List<PageDefinition> menu() {
    return pages.stream().filter(page -> mayEnter(page) && passesGuards(page)).toList();
  }

  private boolean passesGuards(PageDefinition page) {
    if (!page.hasGuards() || page.key().equals(router.current().pageKey())) {
      return true;
    }
    AtomicBoolean reached = new AtomicBoolean();
    try {
      enter(
          page,
          new Link(page.routePath(), null),
          entered -> {
            reached.set(entered.getPageDefinition().equals(page));
            throw new Mistake("Only a trial.");
          });
    } catch (Exception rolledBack) {
      // Every trial ends so.
    }
    return reached.get();
  }

  /** A refresh must reach the data. A cache that the application shares is left to it. */
  public void forgetRequests() {
    ownCache.clear();
  }

  @Override
  public void close() {
    try {
      // A store that was made without the options is not this visit's to close.
      if (tookOptions.get()) {
        close.run();
      }
    } catch (Exception failure) {
      incidents.reference(failure);
    }
  }

  /** What a guard or a hook threw as a link was followed. Many guards refuse by throwing. */
  public static final class GuardFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    GuardFailure(Throwable cause) {
      super("The page could not be entered.", cause);
    }
  }
}

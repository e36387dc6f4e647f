package dev.pagestore;

import static java.util.Objects.requireNonNull;

import dev.pagestore.internal.text.Link;
import dev.pagestore.internal.text.Names;
import dev.pagestore.routing.Router;
import dev.pagestore.spi.PageMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The router of one {@link Stores}. */
final class PageRouter implements Router, Cell.Owner {
  private static final int MAX_REDIRECTS = 20;

  private final Stores stores;
  private final Listeners<Route> subscribers;
  private final Cell<Route> current =
      new Cell<>(this, Route.START) {
        @Override
        boolean isNews(Draft last) {
          return true;
        }
      };

  PageRouter(Stores stores) {
    this.stores = stores;
    this.subscribers = new Listeners<>(stores.scope);
  }

  @Override
  public CompletableFuture<Route> navigate(String link) {
    requireNonNull(link, "The link is null.");
    try {
      return stores.scope.compute("navigate", change -> follow(change, link));
    } catch (Throwable failure) {
      if (failure instanceof Error error) {
        throw error;
      }
      return CompletableFuture.failedFuture(failure);
    }
  }

  private CompletableFuture<Route> follow(Transaction change, String first) throws Throwable {
    Transaction.Savepoint start = change.savepoint();
    Route from = current();
    List<String> visited = new ArrayList<>();
    String link = first;
    while (visited.size() <= MAX_REDIRECTS) {
      visited.add(link);
      Link parts = Link.parse(link);
      // Before the store is made, since its plugins may ask for a load.
      Transaction.Savepoint hop = change.savepoint();
      Store target = stores.get(pageAt(parts).key()).store;
      target.requireOpen(change, "navigate");

      Route to = apply(target, parts.query());
      RouteDecision decision = decide(target, to, from);
      if (decision == RouteDecision.PROCEED) {
        return enter(change, target, to, from);
      }
      var turnedAway = new CancellationException(target.about("a guard decided to " + decision));
      if (decision.redirect == null) {
        change.rollBack(start, turnedAway);
        return CompletableFuture.completedFuture(from);
      }
      change.revert(target, hop, turnedAway);
      link = decision.redirect;
    }
    throw new IllegalStateException(
        "A loop of redirects: " + String.join(" -> ", visited.subList(0, 8)) + " -> ...");
  }

  private static Route apply(Store target, @Nullable String query) {
    PageDefinition page = target.page;
    List<QueryProblem> problems = query == null ? List.of() : Query.apply(target, query);
    return new Route(
        page.key(), page.routeName(), path(page), query == null ? "" : query, problems);
  }

  private static RouteDecision decide(Store target, Route to, Route from) throws Throwable {
    for (PageMethod<Object> guard : target.page.guards) {
      Object decision;
      try {
        decision = guard.invoke(target.instance, Arguments.ofGuard(target, to, from));
        requireNonNull(decision, () -> target.about("a @BeforeEnter method returned null."));
      } catch (Throwable failure) {
        throw Failures.from(target.about("thrown by @BeforeEnter."), failure);
      }
      if (decision != RouteDecision.PROCEED) {
        return (RouteDecision) decision;
      }
    }
    return RouteDecision.PROCEED;
  }

  private CompletableFuture<Route> enter(Transaction change, Store target, Route to, Route from) {
    if (!from.equals(Route.START) && !from.pageKey().equals(to.pageKey())) {
      PageStore left = stores.get(from.pageKey());
      if (!left.isClosed()) {
        left.clearData();
      }
    }
    change.write(current, to);
    if (target.page.guards.isEmpty()) {
      // A page that loads on change treats a link as it does a setter: loaders wait for valid
      // input.
      var unused = target.loads.request(change, !target.page.loadOnChange());
    }
    return target.loads.await(change, to, null);
  }

  private PageDefinition pageAt(Link link) {
    for (PageDefinition page : stores.pages()) {
      if (link.leadsTo(path(page))) {
        return page;
      }
    }
    List<String> known = stores.pages().stream().map(PageRouter::path).toList();
    throw new IllegalArgumentException(
        "No page has the path \""
            + link.path()
            + "\". The paths are "
            + String.join(", ", known)
            + ".");
  }

  private static String path(PageDefinition page) {
    return "/" + page.routePath();
  }

  @Override
  public Route current() {
    return current.read();
  }

  @Override
  public String link() {
    Route route = current();
    return route.equals(Route.START)
        ? ""
        : Link.join(route.path(), stores.get(route.pageKey()).toQuery());
  }

  @Override
  public String pathOf(String routeName) {
    for (PageDefinition page : stores.pages()) {
      if (page.routeName().equals(routeName)) {
        return path(page);
      }
    }
    List<String> known = stores.pages().stream().map(PageDefinition::routeName).toList();
    throw new IllegalArgumentException(
        "There is no route \"" + routeName + "\". " + Names.suggest(routeName, known));
  }

  @Override
  public Subscription subscribe(Consumer<? super Route> subscriber) {
    return subscribers.add(subscriber);
  }

  @Override
  public Notice notice(Transaction change, Draft reported) {
    Route route = current();
    return new Notice() {
      @Override
      void deliver() {
        subscribers.tell(route, change.number, "router");
      }
    };
  }
}

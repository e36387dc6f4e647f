package dev.pagestore.internal.route;

import dev.pagestore.internal.change.Cell;
import dev.pagestore.internal.change.Draft;
import dev.pagestore.internal.change.Failures;
import dev.pagestore.internal.change.Listeners;
import dev.pagestore.internal.change.Notice;
import dev.pagestore.internal.change.Owner;
import dev.pagestore.internal.change.Scope;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.Blueprint;
import dev.pagestore.internal.definition.Routine;
import dev.pagestore.internal.page.StoreParts;
import dev.pagestore.internal.text.Link;
import dev.pagestore.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Moves one user between pages, each move as one change.
 *
 * @param <R> a place, as users know it
 */
public final class Navigator<R> implements Owner {
  private static final int MAX_REDIRECTS = 20;

  private record Position<R>(@Nullable Blueprint page, R route) {}

  public final Listeners<R> subscribers;
  private final Scope scope;
  private final Site<R> site;
  private final Cell<Position<R>> current;

  public Navigator(Scope scope, Site<R> site) {
    this.scope = scope;
    this.site = site;
    this.subscribers = new Listeners<>(scope);
    this.current =
        new Cell<>(this, new Position<>(null, site.routeOf(null))) {
          @Override
          protected boolean isNews(Draft last) {
            return true;
          }
        };
  }

  public R current() {
    return current.read().route();
  }

  public CompletableFuture<R> navigate(String link) {
    try {
      return scope.compute("navigate", change -> follow(change, link));
    } catch (Throwable failure) {
      if (failure instanceof Error error) {
        throw error;
      }
      return CompletableFuture.failedFuture(failure);
    }
  }

  private CompletableFuture<R> follow(Transaction change, String first) throws Throwable {
    Transaction.Savepoint start = change.savepoint();
    Position<R> from = current.read();
    List<String> visited = new ArrayList<>();
    String link = first;
    while (visited.size() <= MAX_REDIRECTS) {
      visited.add(link);
      Link parts = Link.parse(link);
      // Before the store is made, since its plugins may ask for a load.
      Transaction.Savepoint hop = change.savepoint();
      StoreParts target = site.open(pageAt(parts));
      target.frame.lifetime.requireOpen(change, "navigate");
      R to = site.routeOf(apply(target, parts.query()));
      Site.Refusal refusal = decide(target, to, from.route());
      if (refusal == null) {
        return enter(change, target, to, from.page());
      }
      link = refusal.redirect();
      var turnedAway =
          new CancellationException(
              target.frame.about("a guard decided to ")
                  + (link == null ? "cancel" : "redirect to " + link));
      if (link == null) {
        change.rollBack(start, turnedAway);
        return CompletableFuture.completedFuture(from.route());
      }
      change.revert(target.frame.owner, hop, turnedAway);
    }
    throw new IllegalStateException(
        "A loop of redirects: " + String.join(" -> ", visited.subList(0, 8)) + " -> ...");
  }

  private static Place apply(StoreParts target, @Nullable String query) {
    Place place = new Place(target.frame.page, query == null ? "" : query);
    if (query != null) {
      place.problems.addAll(target.query.apply(query, place));
    }
    return place;
  }

  private Site.@Nullable Refusal decide(StoreParts target, R to, R from) throws Throwable {
    for (Routine guard : target.frame.page.guards) {
      try {
        Site.Refusal refusal = site.ask(target, guard, to, from);
        if (refusal != null) {
          return refusal;
        }
      } catch (Throwable failure) {
        throw Failures.from(target.frame.about("thrown by @BeforeEnter."), failure);
      }
    }
    return null;
  }

  private CompletableFuture<R> enter(
      Transaction change, StoreParts target, R to, @Nullable Blueprint from) {
    Blueprint page = target.frame.page;
    if (from != null && from != page && !site.visited(from).frame.lifetime.isClosed()) {
      site.visited(from).clearData();
    }
    change.write(current, new Position<>(page, to));
    if (page.guards.isEmpty()) {
      // A page that loads on change treats a link as it does a setter: loaders wait for valid
      // input.
      target.loads.loadPage(change, !page.loadOnChange);
    }
    return target.loads.await(change, to);
  }

  private Blueprint pageAt(Link link) {
    for (Blueprint page : site.pages()) {
      if (link.leadsTo(page.path())) {
        return page;
      }
    }
    List<String> known = site.pages().stream().map(Blueprint::path).toList();
    throw new IllegalArgumentException(
        "No page has the path \""
            + link.path()
            + "\". The paths are "
            + String.join(", ", known)
            + ".");
  }

  /** To the current page, with its filters as they are now; empty at the start. */
  public String link() {
    Blueprint page = current.read().page();
    return page == null ? "" : Link.join(page.path(), site.visited(page).query.write());
  }

  public String pathOf(String routeName) {
    for (Blueprint page : site.pages()) {
      if (page.routeName.equals(routeName)) {
        return page.path();
      }
    }
    List<String> known = site.pages().stream().map(page -> page.routeName).toList();
    throw new IllegalArgumentException(
        "There is no route \"" + routeName + "\". " + Names.suggest(routeName, known));
  }

  @Override
  public Notice notice(Draft news) {
    R route = current();
    long number = news.change.number;
    return Notice.of("router", () -> subscribers.tell(route, number, "router"));
  }
}

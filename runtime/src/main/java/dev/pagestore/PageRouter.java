package dev.pagestore;

import dev.pagestore.internal.change.Scope;
import dev.pagestore.internal.definition.Blueprint;
import dev.pagestore.internal.definition.Routine;
import dev.pagestore.internal.page.StoreParts;
import dev.pagestore.internal.route.Navigator;
import dev.pagestore.internal.route.Place;
import dev.pagestore.internal.route.Site;
import dev.pagestore.routing.Router;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Shows a navigator to users, and their guards to it. */
final class PageRouter implements Router {
  private final Navigator<Route> navigator;

  /**
   * Makes the router of some pages.
   *
   * @param open gives the store of the page at an index, made if need be
   * @param visited gives it only if it has been made
   */
  PageRouter(
      Scope scope,
      List<Blueprint> pages,
      IntFunction<PageStore> open,
      IntFunction<@Nullable PageStore> visited) {
    this.navigator = new Navigator<>(scope, new Pages(pages, open, visited));
  }

  @Override
  public CompletableFuture<Route> navigate(String link) {
    return navigator.navigate(Objects.requireNonNull(link, "The link is null."));
  }

  @Override
  public Route current() {
    return navigator.current();
  }

  @Override
  public String link() {
    return navigator.link();
  }

  @Override
  public String pathOf(String routeName) {
    return navigator.pathOf(routeName);
  }

  @Override
  public Subscription subscribe(Consumer<? super Route> subscriber) {
    return navigator.subscribers.add(subscriber);
  }

  private record Pages(
      List<Blueprint> pages, IntFunction<PageStore> opener, IntFunction<@Nullable PageStore> made)
      implements Site<Route> {
    @Override
    public StoreParts open(Blueprint page) {
      return opener.apply(pages.indexOf(page)).parts;
    }

    @Override
    public StoreParts visited(Blueprint page) {
      return Objects.requireNonNull(made.apply(pages.indexOf(page))).parts;
    }

    @Override
    public Route routeOf(@Nullable Place place) {
      return place == null
          ? Route.START
          : new Route(
              place.page.key, place.page.routeName, place.page.path(), place.query, place.problems);
    }

    @Override
    public Site.@Nullable Refusal ask(StoreParts store, Routine guard, Route to, Route from)
        throws Throwable {
      Object decision = ((PageCaller) store.frame.code).guard(guard, to, from);
      Objects.requireNonNull(
          decision, () -> store.frame.about("a @BeforeEnter method returned null."));
      return decision == RouteDecision.PROCEED
          ? null
          : new Site.Refusal(((RouteDecision) decision).redirect);
    }
  }
}

package dev.pagestore.web;

import static java.util.Objects.requireNonNull;

import dev.pagestore.PageDefinition;
import dev.pagestore.StoreOptions;
import dev.pagestore.web.internal.http.Origin;
import dev.pagestore.web.internal.http.Visitors;
import dev.pagestore.web.internal.socket.Limits;
import dev.pagestore.web.internal.tab.Site;
import dev.pagestore.web.internal.visit.Application;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The settings that {@link DashboardServer} and {@link DashboardServlet} have in common.
 *
 * @param <B> the builder
 */
public abstract class DashboardBuilder<B extends DashboardBuilder<B>> {
  private final BiFunction<StoreOptions, Visitor, ? extends AutoCloseable> factory;
  private final List<Origin> origins = new ArrayList<>();
  private String title = "Dashboard";
  private String note = "";
  private String accent = "#2563eb";
  private boolean inspector;
  private BiPredicate<Visitor, PageDefinition> mayEnter = (visitor, page) -> true;
  private Function<HttpServletRequest, Predicate<String>> roles = Visitors.rolesAmong(List.of());
  private Supplier<? extends Executor> context = () -> Runnable::run;
  private Predicate<? super Throwable> refusals = failure -> false;
  private int maxTabs = 5_000;
  private int maxTabsPerUser = 50;
  private Duration heartbeat = Duration.ofSeconds(15);

  DashboardBuilder(BiFunction<StoreOptions, Visitor, ? extends AutoCloseable> factory) {
    this.factory = requireNonNull(factory, "The factory is null.");
  }

  abstract B self();

  /**
   * {@return this, with the name at the top of every page}
   *
   * @param title by default "Dashboard"
   */
  public final B title(String title) {
    this.title = requireNonNull(title, "The title is null.");
    return self();
  }

  /**
   * {@return this, with a line of text beside the title}
   *
   * @param note where the data comes from, say
   */
  public final B note(String note) {
    this.note = requireNonNull(note, "The note is null.");
    return self();
  }

  /**
   * {@return this, with the colour of controls and of each chart's first series}
   *
   * @param colour {@code #rgb} or {@code #rrggbb}
   */
  public final B accent(String colour) {
    if (!colour.matches("#(\\p{XDigit}{3}){1,2}")) {
      throw new IllegalArgumentException(
          "The accent must be a colour such as #2563eb, but is \"" + colour + "\".");
    }
    String full = colour.length() == 4 ? colour.replaceAll("\\p{XDigit}", "$0$0") : colour;
    this.accent = full.toLowerCase(Locale.ROOT);
    return self();
  }

  /**
   * {@return this, with or without the inspector} It shows every visitor their page's state and a
   * timeline of its changes.
   *
   * @param offered by default false
   */
  public final B inspector(boolean offered) {
    this.inspector = offered;
    return self();
  }

  /**
   * {@return this, with one more origin whose pages may connect} The origin that a request's {@code
   * Host} names always may. Add the public one when a proxy rewrites that header or drops its port.
   *
   * @param origin a scheme, a host and perhaps a port: {@code https://reports.example.com}
   */
  public final B allowOrigin(String origin) {
    origins.add(
        Origin.parse(origin)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "An origin is a scheme and a host with no path, such as https://example.com:8443, but this is \""
                            + origin
                            + "\".")));
    return self();
  }

  /**
   * {@return this, with a rule for who may enter which page} It holds for the menu, links,
   * redirects and downloads, before any {@code @BeforeEnter} guard.
   *
   * @param rule by default everyone may enter every page
   */
  public final B mayEnter(BiPredicate<Visitor, PageDefinition> rule) {
    this.mayEnter = requireNonNull(rule, "The rule is null.");
    return self();
  }

  /**
   * {@return this, with a way to tell a refusal from a failure} When a loader, guard or action
   * throws one, the visitor reads that they are not allowed, no error is logged, and a download
   * gets 403.
   *
   * @param isRefusal is asked about what was thrown, and about its causes; by default nothing is
   *     one
   */
  public final B refusals(Predicate<? super Throwable> isRefusal) {
    this.refusals = requireNonNull(isRefusal, "The predicate is null.");
    return self();
  }

  /**
   * {@return this, with the roles that {@link Visitor#hasRole} may be asked about} A tab outlives
   * its request, and a container cannot list a user's roles, so it is asked about these at once.
   *
   * @param names the roles, as {@link HttpServletRequest#isUserInRole} takes them
   */
  public final B roles(String... names) {
    this.roles = Visitors.rolesAmong(List.of(names));
    return self();
  }

  /**
   * {@return this, with a way to list all of a user's roles}
   *
   * @param lister is called on the request's thread
   */
  public final B roles(Function<HttpServletRequest, ? extends Collection<String>> lister) {
    requireNonNull(lister, "The lister is null.");
    this.roles = request -> Set.copyOf(lister.apply(request))::contains;
    return self();
  }

  /**
   * {@return this, with a way to carry a request's thread-bound context, such as a security
   * context, to all that is done for it} That is the factory, guards, hooks, actions and loaders.
   *
   * @param capture is called on the thread of the request that opens a tab or a download. The
   *     executor that it gives must run a task at once, inside the captured context. It is called
   *     from several threads, and from within its own tasks.
   */
  public final B carryContext(Supplier<? extends Executor> capture) {
    this.context = requireNonNull(capture, "The supplier is null.");
    return self();
  }

  /**
   * {@return this, with limits on open tabs} One more is told why it is refused.
   *
   * @param total by default 5,000
   * @param perUser for one principal, or else one HTTP session; by default 50
   */
  public final B maxTabs(int total, int perUser) {
    if (total < 1 || perUser < 1) {
      throw new IllegalArgumentException(
          "maxTabs must be positive, but is " + total + " and " + perUser + ".");
    }
    this.maxTabs = total;
    this.maxTabsPerUser = perUser;
    return self();
  }

  /**
   * {@return this, with the time between pings} A tab that is silent for three of them is dropped.
   *
   * @param interval by default 15 seconds; keep it below any proxy's idle time-out
   */
  public final B heartbeat(Duration interval) {
    if (interval.toMillis() < 1) {
      throw new IllegalArgumentException(
          "The heartbeat must be a millisecond or more, but is " + interval + ".");
    }
    this.heartbeat = interval;
    return self();
  }

  final List<Origin> origins() {
    return List.copyOf(origins);
  }

  final DashboardServlet servlet() {
    return new DashboardServlet(
        new Application(factory, mayEnter, refusals),
        new Site(title, note, accent, inspector),
        new Visitors(roles, context),
        origins(),
        new Limits(maxTabs, maxTabsPerUser, heartbeat));
  }
}

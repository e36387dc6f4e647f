package dev.pagestore.web;

import static java.util.Objects.requireNonNull;

import dev.pagestore.PageStore;
import dev.pagestore.StoreOptions;
import dev.pagestore.Stores;
import dev.pagestore.web.internal.http.Assets;
import dev.pagestore.web.internal.http.Exchange;
import dev.pagestore.web.internal.http.Origin;
import dev.pagestore.web.internal.http.Pages;
import dev.pagestore.web.internal.http.Refusal;
import dev.pagestore.web.internal.http.Visitors;
import dev.pagestore.web.internal.socket.Limits;
import dev.pagestore.web.internal.socket.Sockets;
import dev.pagestore.web.internal.tab.Site;
import dev.pagestore.web.internal.tab.Tab;
import dev.pagestore.web.internal.visit.Application;
import dev.pagestore.web.internal.visit.Caller;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A dashboard for a Jakarta Servlet 6 container with WebSocket support. Map it to a path such as
 * {@code /reports/*}. Pages, downloads and the live connection are all {@code GET} requests below
 * that path, so the application's filters see each of them and none needs a CSRF token.
 */
public final class DashboardServlet extends HttpServlet {
  private static final long serialVersionUID = 1;

  private final transient Application application;
  private final transient Site site;
  private final transient Visitors visitors;
  private final transient List<Origin> origins;
  private final transient Assets assets = new Assets();
  private final transient Pages pages;
  private final transient Sockets sockets;

  DashboardServlet(
      Application application, Site site, Visitors visitors, List<Origin> origins, Limits limits) {
    this.application = application;
    this.site = site;
    this.visitors = visitors;
    this.origins = origins;
    this.pages = new Pages(application, site, assets);
    this.sockets = new Sockets(limits);
  }

  /**
   * {@return a builder}
   *
   * @param factory makes a new {@link Stores} or {@link PageStore} with the options that it is
   *     given. It is called for each tab, page request and download.
   */
  public static Builder of(Function<StoreOptions, ? extends AutoCloseable> factory) {
    requireNonNull(factory, "The factory is null.");
    return new Builder((options, visitor) -> factory.apply(options));
  }

  /**
   * {@return a builder, for stores that depend on who visits}
   *
   * @param factory as for {@link #of(Function)}
   */
  public static Builder of(BiFunction<StoreOptions, Visitor, ? extends AutoCloseable> factory) {
    return new Builder(factory);
  }

  /** {@return how many tabs are connected to this servlet} */
  public int openTabs() {
    return sockets.count();
  }

  /**
   * Closes tabs and their stores, and tells their users that they are signed out. The tabs of an
   * HTTP session that this container ends close by themselves.
   *
   * @param whose says whose tabs to close
   */
  public void closeTabs(Predicate<? super Visitor> whose) {
    sockets.signOut(whose);
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException {
    Exchange exchange = new Exchange(request, response);
    try {
      route(exchange);
    } catch (Refusal refusal) {
      exchange.refuse(refusal);
    }
  }

  private void route(Exchange exchange) throws ServletException, IOException {
    String path = exchange.path();
    if (path.isEmpty()) {
      exchange.addSlash();
    } else if (path.startsWith(Assets.PATH)) {
      assets.send(exchange, path.substring(Assets.PATH.length()));
    } else if (path.equals("/_pagestore/alive")) {
      exchange.keepSessionAlive();
    } else if (path.equals("/_pagestore/socket")) {
      Origin.admit(exchange.request(), origins);
      Caller caller = visitors.of(exchange.request());
      sockets.upgrade(
          exchange.request(),
          exchange.response(),
          caller.visitor(),
          line -> new Tab(application, site, caller, assets::hasWidget, line));
    } else {
      pages.send(exchange, visitors.of(exchange.request()));
    }
  }

  @Override
  protected void doTrace(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.sendError(HttpServletResponse.SC_METHOD_NOT_ALLOWED);
  }

  /** Closes every tab, which then looks for a server again. */
  @Override
  public void destroy() {
    sockets.close();
  }

  /** Builds a {@link DashboardServlet}. */
  public static final class Builder extends DashboardBuilder<Builder> {
    private Builder(BiFunction<StoreOptions, Visitor, ? extends AutoCloseable> factory) {
      super(factory);
    }

    @Override
    Builder self() {
      return this;
    }

    /** {@return the servlet} */
    public DashboardServlet build() {
      return servlet();
    }
  }
}

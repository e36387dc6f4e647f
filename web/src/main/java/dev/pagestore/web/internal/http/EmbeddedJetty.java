package dev.pagestore.web.internal.http;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.Servlet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.eclipse.jetty.ee10.servlet.FilterHolder;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.ee10.websocket.jakarta.server.config.JakartaWebSocketServletContainerInitializer;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/** The only class that knows Jetty, so that an application with a container can leave it out. */
public final class EmbeddedJetty {
  /** Our own links are short, but one that a program writes from a store's query may not be. */
  private static final int LONGEST_HEAD = 300 * 1024;

  private final Server server = new Server();
  private final ServerConnector connector;

  private EmbeddedJetty(String host, int port) {
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(LONGEST_HEAD);
    // The cache would stay with each WebSocket, at some 100 KB.
    http.setHeaderCacheSize(0);
    connector = new ServerConnector(server, new HttpConnectionFactory(http));
    connector.setHost(host);
    connector.setPort(port);
    // After a restart, all tabs come back at once.
    connector.setAcceptQueueSize(1024);
    server.addConnector(connector);
  }

  public static EmbeddedJetty start(
      String host,
      int port,
      String basePath,
      List<Origin> allowed,
      List<Filter> filters,
      Servlet servlet) {
    EmbeddedJetty jetty = new EmbeddedJetty(host, port);
    List<Filter> all = new ArrayList<>(filters);
    try {
      if (InetAddress.getByName(host).isLoopbackAddress()) {
        all.add(0, new LoopbackNames(host, allowed));
      }
      jetty.connector.open();
    } catch (IOException failure) {
      Throwable cause = failure.getCause() == null ? failure : failure.getCause();
      throw new UncheckedIOException(
          "Cannot listen on " + host + ", port " + port + ": " + cause.getMessage() + ".", failure);
    }
    jetty.server.setHandler(context(basePath, all, servlet));
    try {
      jetty.server.start();
    } catch (Exception failure) {
      jetty.connector.close();
      jetty.stop();
      throw new IllegalStateException("The dashboard's server did not start.", failure);
    }
    return jetty;
  }

  private static ServletContextHandler context(
      String basePath, List<Filter> filters, Servlet servlet) {
    ServletContextHandler context = new ServletContextHandler("/", ServletContextHandler.SESSIONS);
    context.getSessionHandler().setHttpOnly(true);
    context.getSessionHandler().setMaxInactiveInterval(30 * 60);
    context.getSessionHandler().setUsingUriParameters(false);
    filters.forEach(
        filter ->
            context.addFilter(new FilterHolder(filter), "/*", EnumSet.of(DispatcherType.REQUEST)));
    context.addServlet(new ServletHolder(servlet), basePath + "/*");
    JakartaWebSocketServletContainerInitializer.configure(context, null);
    return context;
  }

  public int port() {
    return connector.getLocalPort();
  }

  public void join() throws InterruptedException {
    server.join();
  }

  public void stop() {
    try {
      server.stop();
    } catch (Exception failure) {
      throw new IllegalStateException("The dashboard's server did not stop.", failure);
    }
  }
}

package dev.pagestore.web;

import static java.util.Objects.requireNonNull;

import dev.pagestore.PageStore;
import dev.pagestore.StoreOptions;
import dev.pagestore.Stores;
import dev.pagestore.web.internal.http.EmbeddedJetty;
import dev.pagestore.web.internal.text.Link;
import jakarta.servlet.Filter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A dashboard on a web server of its own. It serves, and keeps the JVM alive, until it is closed.
 *
 * <pre><code>
 * var server = DashboardServer.of(options -&gt; new SalesPageStore(new SalesPage(), options)).start();
 * System.out.println(server.uri());
 * </code></pre>
 */
public final class DashboardServer implements AutoCloseable {
  private final EmbeddedJetty jetty;
  private final DashboardServlet servlet;
  private final URI uri;

  private DashboardServer(EmbeddedJetty jetty, DashboardServlet servlet, URI uri) {
    this.jetty = jetty;
    this.servlet = servlet;
    this.uri = uri;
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

  /** {@return the address to open in a browser, which ends in a slash} */
  public URI uri() {
    return uri;
  }

  /** {@return the servlet, which counts and closes tabs} */
  public DashboardServlet servlet() {
    return servlet;
  }

  /**
   * Waits until the server is closed.
   *
   * @throws InterruptedException if the thread is interrupted first
   */
  public void join() throws InterruptedException {
    jetty.join();
  }

  /** Closes every tab's stores and stops the server. Closing twice does no harm. */
  @Override
  public void close() {
    servlet.destroy();
    jetty.stop();
  }

  /** Builds and starts a {@link DashboardServer}. */
  public static final class Builder extends DashboardBuilder<Builder> {
    private final List<Filter> filters = new ArrayList<>();
    private String host = "127.0.0.1";
    private int port = 8080;
    private String basePath = "";

    private Builder(BiFunction<StoreOptions, Visitor, ? extends AutoCloseable> factory) {
      super(factory);
    }

    @Override
    Builder self() {
      return this;
    }

    /**
     * {@return this, with the address to listen on} On loopback, the server answers only to
     * loopback's names and those of {@linkplain #allowOrigin allowed origins}.
     *
     * @param host by default {@code 127.0.0.1}; {@code 0.0.0.0} is every interface
     */
    public Builder host(String host) {
      this.host = requireNonNull(host, "The host is null.");
      return this;
    }

    /**
     * {@return this, with the port}
     *
     * @param port by default 8080; zero is any that is free
     */
    public Builder port(int port) {
      if (port < 0 || port > 65_535) {
        throw new IllegalArgumentException(
            "The port must be from 0 to 65535, but is " + port + ".");
      }
      this.port = port;
      return this;
    }

    /**
     * {@return this, with the path that all pages are below}
     *
     * @param path such as {@code /reports}, not percent-encoded; by default the root
     */
    public Builder basePath(String path) {
      String bare = path.replaceAll("^/+|/+$", "");
      if (!bare.matches("((?!\\.\\.?(/|$))[^/?#*%;\\\\\\p{Cntrl}]+(/|$))*")) {
        throw new IllegalArgumentException(
            "The base path must be a plain path such as /reports, but is \"" + path + "\".");
      }
      this.basePath = bare.isEmpty() ? "" : "/" + bare;
      return this;
    }

    /**
     * {@return this, with one more filter that every request passes, in the order given}
     *
     * @param filter one that signs users in, say
     */
    public Builder filter(Filter filter) {
      filters.add(requireNonNull(filter, "The filter is null."));
      return this;
    }

    /**
     * {@return the running server}
     *
     * @throws UncheckedIOException if it cannot listen at that host and port
     */
    public DashboardServer start() {
      DashboardServlet servlet = servlet();
      EmbeddedJetty jetty = EmbeddedJetty.start(host, port, basePath, origins(), filters, servlet);
      String name = host.replaceFirst("^(0\\.0\\.0\\.0|::|\\[::])$", "localhost");
      String authority = name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name;
      URI uri =
          URI.create("http://" + authority + ":" + jetty.port() + Link.encodePath(basePath) + "/");
      return new DashboardServer(jetty, servlet, uri);
    }
  }
}

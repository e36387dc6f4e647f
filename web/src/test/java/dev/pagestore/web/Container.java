package dev.pagestore.web;

import static com.google.common.truth.Truth.assertThat;

import jakarta.servlet.ServletContainerInitializer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;
import org.apache.catalina.util.ServerInfo;
import org.apache.tomcat.websocket.server.WsSci;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.websocket.jakarta.server.config.JakartaWebSocketServletContainerInitializer;
import org.eclipse.jetty.server.Server;

/**
 * An application's own container, with a context path and a filter. The build runs its tests once
 * for each container, with no other on the class path.
 *
 * @param root the context's address, which ends in a slash
 */
public record Container(URI root, AutoCloseable stop) implements AutoCloseable {
  static Container start(DashboardServlet servlet, String mapping, Path folder) throws Exception {
    return start(
        (classes, context) -> context.addServlet("dashboard", servlet).addMapping(mapping), folder);
  }

  /** Starts an application behind the {@link Login}. */
  public static Container start(ServletContainerInitializer application, Path folder)
      throws Exception {
    ServletContainerInitializer guarded =
        (classes, context) -> {
          context.addFilter("login", new Login()).addMappingForUrlPatterns(null, false, "/*");
          application.onStartup(classes, context);
        };
    return System.getProperty("container", "jetty").equals("jetty")
        ? OnJetty.start(guarded)
        : OnTomcat.start(guarded, folder);
  }

  /** Serves a dashboard at {@link #uri}. */
  static Container start(DashboardServlet.Builder builder, Path folder) throws Exception {
    return start(builder.build(), "/reports/*", folder);
  }

  public URI uri() {
    return root.resolve("reports/");
  }

  @Override
  public void close() {
    try {
      stop.close();
    } catch (Exception failure) {
      throw new AssertionError("The container did not stop.", failure);
    }
  }

  private static URI root(int port) {
    return URI.create("http://127.0.0.1:" + port + "/app/");
  }

  private static final class OnJetty {
    static Container start(ServletContainerInitializer application) throws Exception {
      Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      ServletContextHandler context =
          new ServletContextHandler("/app", ServletContextHandler.SESSIONS);

      JakartaWebSocketServletContainerInitializer.configure(context, null);
      context.addServletContainerInitializer(application);
      server.setHandler(context);
      server.start();
      return new Container(root(server.getURI().getPort()), server::stop);
    }
  }

  private static final class OnTomcat {
    static Container start(ServletContainerInitializer application, Path folder) throws Exception {
      assertThat(ServerInfo.getServerInfo()).isEqualTo(System.getProperty("container"));
      Tomcat tomcat = new Tomcat();
      tomcat.setSilent(true);
      tomcat.setBaseDir(folder.toString());
      tomcat.setPort(0);
      tomcat.getConnector().setProperty("address", "127.0.0.1");
      Context context = tomcat.addContext("/app", null);
      context.addServletContainerInitializer(new WsSci(), null);
      context.addServletContainerInitializer(application, null);
      tomcat.start();
      return new Container(
          root(tomcat.getConnector().getLocalPort()),
          () -> {
            tomcat.stop();
            tomcat.destroy();
          });
    }
  }
}

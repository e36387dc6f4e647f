package dev.pagestore.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pagestore.StoreOptions;
import dev.pagestore.web.DashboardServer;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.websocket.DeploymentException;
import jakarta.websocket.Endpoint;
import jakarta.websocket.EndpointConfig;
import jakarta.websocket.Session;
import jakarta.websocket.server.ServerContainer;
import jakarta.websocket.server.ServerEndpointConfig;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;

/**
 * A dashboard in a JVM of its own, so that its memory and processor time are told from clients'.
 */
public final class WebProcess implements AutoCloseable {
  /** What the echo answers. */
  private static volatile String canned = "";

  private final Process process;
  private final BufferedReader answers;
  private final PrintStream questions;
  final URI uri;

  /** Starts the {@link ServedPage} whose classes are in that folder. */
  WebProcess(Path page) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    process =
        new ProcessBuilder(
                java,
                "-Dslf4j.internal.verbosity=ERROR",
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + page,
                ServedPage.MAIN_CLASS)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    answers = process.inputReader(UTF_8);
    questions = new PrintStream(process.getOutputStream(), true, UTF_8);
    uri = URI.create(requireNonNull(answers.readLine(), "The server did not start."));
  }

  /** The live heap and the buffers outside it. */
  long liveBytes() throws IOException {
    return ask("memory");
  }

  long cpuNanos() {
    return process.info().totalCpuDuration().orElseThrow().toNanos();
  }

  void echo(String message) throws IOException {
    ask(message);
  }

  private long ask(String line) throws IOException {
    questions.println(line);
    return Long.parseLong(answers.readLine());
  }

  @Override
  public void close() {
    questions.close();
    process.onExit().join();
  }

  /** Runs in the other JVM, until its input ends. */
  static void serve(Function<StoreOptions, AutoCloseable> factory) throws IOException {
    try (var server = DashboardServer.of(factory).port(0).filter(WebProcess::serveEcho).start()) {
      System.out.println(server.uri());
      BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (line.equals("memory")) {
          System.out.println(Memory.liveHeap() + bufferBytes());
        } else {
          canned = line;
          System.out.println(0);
        }
      }
    }
  }

  private static long bufferBytes() {
    return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
        .mapToLong(BufferPoolMXBean::getMemoryUsed)
        .sum();
  }

  private static void serveEcho(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (!((HttpServletRequest) request).getRequestURI().equals("/echo")) {
      chain.doFilter(request, response);
      return;
    }
    var container =
        (ServerContainer) request.getServletContext().getAttribute(ServerContainer.class.getName());
    try {
      container.upgradeHttpToWebSocket(
          request,
          response,
          ServerEndpointConfig.Builder.create(Echo.class, "/echo").build(),
          Map.of());
    } catch (DeploymentException failure) {
      throw new ServletException(failure);
    }
  }

  /** Answers every message with a dashboard's answer, and does nothing else. */
  public static final class Echo extends Endpoint {
    /** For the container. */
    public Echo() {}

    @Override
    public void onOpen(Session session, EndpointConfig config) {
      session.setMaxIdleTimeout(0);
      session.addMessageHandler(
          String.class, message -> session.getAsyncRemote().sendText(canned, result -> {}));
    }
  }
}

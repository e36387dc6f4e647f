package dev.pagestore.web.internal.socket;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.pagestore.web.Visitor;
import dev.pagestore.web.internal.tab.Farewell;
import dev.pagestore.web.internal.tab.Line;
import dev.pagestore.web.internal.tab.Tab;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.websocket.DeploymentException;
import jakarta.websocket.server.ServerContainer;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The open tabs of one servlet, and the threads that they share. */
public final class Sockets {
  private final Limits limits;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(daemons("timer"));
  private final Reminders reminders = new Reminders(timer);
  private final ExecutorService workers = Executors.newCachedThreadPool(daemons("worker"));

  /** Each with its own heartbeat, so that pings are spread as the tabs' arrivals were. */
  private final Map<Connection, Future<?>> open = new HashMap<>();

  private final Map<String, Integer> tabsByUser = new HashMap<>();
  private boolean closed;

  public Sockets(Limits limits) {
    this.limits = limits;
  }

  private static ThreadFactory daemons(String job) {
    return task -> {
      // Without the thread-locals of whichever request happened to need it first.
      Thread thread = new Thread(null, task, "pagestore-web-" + job, 0, false);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Upgrades a request that has passed the application's filters. */
  public void upgrade(
      HttpServletRequest request,
      HttpServletResponse response,
      Visitor visitor,
      Function<Line, Tab> tab)
      throws ServletException, IOException {
    if (!(request.getServletContext().getAttribute(ServerContainer.class.getName())
        instanceof ServerContainer container)) {
      throw new ServletException(
          "The dashboard needs Jakarta WebSocket, which this container has not set up. For embedded"
              + " Tomcat add WsSci; for embedded Jetty, JakartaWebSocketServletContainerInitializer.");
    }
    SessionWatch watch = SessionWatch.of(request);
    Connection connection = new Connection(this, limits, visitor, watch, tab);
    try {
      container.upgradeHttpToWebSocket(request, response, Handshake.of(connection), Map.of());
    } catch (DeploymentException failure) {
      throw new ServletException("The container refused the dashboard's WebSocket.", failure);
    }
  }

  /** Counts a connection, or hangs up on it. A browser cannot read why a handshake failed. */
  void admit(Connection connection) {
    String user = userOf(connection.visitor);
    Farewell why = Farewell.TOO_MANY_TABS;
    String refusal;
    synchronized (this) {
      if (closed) {
        why = Farewell.GOING_AWAY;
        refusal = "The server is stopping.";
      } else if (user != null && tabsByUser.getOrDefault(user, 0) >= limits.tabsPerUser()) {
        refusal =
            "You have "
                + limits.tabsPerUser()
                + " tabs of this dashboard open, which is the limit. Close one and try again.";
      } else if (open.size() >= limits.tabs()) {
        refusal = "The server is at its limit of " + limits.tabs() + " open tabs. Try again later.";
      } else {
        long beat = limits.heartbeat().toNanos();
        open.put(
            connection,
            timer.scheduleWithFixedDelay(
                () -> aside(connection::checkPulse), beat, beat, NANOSECONDS));
        if (user != null) {
          tabsByUser.merge(user, 1, Integer::sum);
        }
        return;
      }
    }
    connection.hangUp(why, refusal);
  }

  synchronized void forget(Connection connection) {
    Future<?> heartbeat = open.remove(connection);
    String user = userOf(connection.visitor);
    if (heartbeat != null) {
      heartbeat.cancel(false);
      if (user != null) {
        tabsByUser.computeIfPresent(user, (name, tabs) -> tabs == 1 ? null : tabs - 1);
      }
    }
  }

  /** An address would not do for strangers: behind a proxy they all have the same. */
  private static @Nullable String userOf(Visitor visitor) {
    Optional<String> name = visitor.principal().map(principal -> "user " + principal.getName());
    return name.or(() -> visitor.sessionId().map(id -> "session " + id)).orElse(null);
  }

  public synchronized int count() {
    return open.size();
  }

  private synchronized List<Connection> all() {
    return List.copyOf(open.keySet());
  }

  public void signOut(Predicate<? super Visitor> whose) {
    all().stream().filter(connection -> whose.test(connection.visitor)).forEach(Sockets::signOut);
  }

  static void signOut(Connection connection) {
    connection.hangUp(Farewell.SIGNED_OUT, "You have been signed out.");
  }

  void soon(Runnable task) {
    reminders.add(task);
  }

  void aside(Runnable task) {
    try {
      workers.execute(task);
    } catch (RejectedExecutionException stopped) {
      task.run();
    }
  }

  public void close() {
    synchronized (this) {
      closed = true;
    }
    List<Connection> last = all();
    last.forEach(connection -> connection.hangUp(Farewell.GOING_AWAY, "The server is stopping."));
    timer.shutdownNow();
    workers.shutdown();
    try {
      // Long enough to say goodbye to every browser that is listening.
      long deadline = System.nanoTime() + SECONDS.toNanos(2);
      for (Connection connection : last) {
        var unused = connection.gone.await(deadline - System.nanoTime(), NANOSECONDS);
      }
      var unused = workers.awaitTermination(deadline - System.nanoTime(), NANOSECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}

package dev.pagestore.spring;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.pagestore.web.DashboardServlet;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Predicate;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Looks for sessions that have ended without the container's knowing, and closes their tabs. */
final class SessionSweep implements SmartLifecycle {
  private final DashboardServlet servlet;
  private final Duration interval;
  private final @Nullable Predicate<String> hasEnded;
  private @Nullable ScheduledExecutorService timer;

  /** The predicate takes a session's id. Without one there is nobody to ask, and no thread. */
  SessionSweep(DashboardServlet servlet, Duration interval, @Nullable Predicate<String> hasEnded) {
    this.servlet = servlet;
    this.interval = interval;
    this.hasEnded = hasEnded;
  }

  @Override
  public synchronized void start() {
    Predicate<String> ended = hasEnded;
    if (ended != null && timer == null) {
      var threads = new CustomizableThreadFactory("pagestore-sessions-");
      threads.setDaemon(true);
      timer = Executors.newSingleThreadScheduledExecutor(threads);
      long millis = interval.toMillis();
      var unused = timer.scheduleWithFixedDelay(() -> sweep(ended), millis, millis, MILLISECONDS);
    }
  }

  /** One session that cannot be read neither signs its user out nor shields the others. */
  private void sweep(Predicate<String> ended) {
    Map<String, Boolean> answers = new HashMap<>();
    Map<String, RuntimeException> failures = new HashMap<>();
    Predicate<String> asked =
        id -> {
          try {
            return ended.test(id);
          } catch (RuntimeException failure) {
            failures.put(id, failure);
            return false;
          }
        };
    servlet.closeTabs(
        visitor ->
            visitor.sessionId().filter(id -> answers.computeIfAbsent(id, asked::test)).isPresent());
    if (!failures.isEmpty()) {
      LogFactory.getLog(SessionSweep.class)
          .warn(
              "Could not tell whether " + failures.size() + " sessions with open tabs have ended.",
              failures.values().iterator().next());
    }
  }

  @Override
  public synchronized void stop() {
    if (timer != null) {
      timer.shutdown();
      timer = null;
    }
  }

  @Override
  public synchronized boolean isRunning() {
    return timer != null;
  }
}

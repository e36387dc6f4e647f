package dev.pagestore.web.internal.socket;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;

/**
 * Runs quick tasks after 40 to 50 milliseconds. Nearly every command leaves one, so those that come
 * close together share one waking of the timer.
 */
final class Reminders {
  private static final long LONGEST_WAIT_MILLIS = 50;
  private static final long GATHERING_NANOS = MILLISECONDS.toNanos(10);

  private final ScheduledExecutorService timer;
  private List<Runnable> batch = new ArrayList<>();
  private long batchNanos;

  Reminders(ScheduledExecutorService timer) {
    this.timer = timer;
  }

  synchronized void add(Runnable task) {
    long now = System.nanoTime();
    if (batch.isEmpty() || now - batchNanos > GATHERING_NANOS) {
      List<Runnable> next = new ArrayList<>();
      batch = next;
      batchNanos = now;
      try {
        var unused = timer.schedule(() -> run(next), LONGEST_WAIT_MILLIS, MILLISECONDS);
      } catch (RejectedExecutionException stopped) {
        // Every tab is closed or about to be.
      }
    }
    batch.add(task);
  }

  private void run(List<Runnable> due) {
    List<Runnable> tasks;
    synchronized (this) {
      tasks = List.copyOf(due);
      // The last batch would otherwise keep its tabs in memory.
      due.clear();
    }
    tasks.forEach(Runnable::run);
  }
}

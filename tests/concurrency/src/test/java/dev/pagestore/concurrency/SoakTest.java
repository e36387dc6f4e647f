package dev.pagestore.concurrency;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.pagestore.StoreOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Eight threads work on one user's stores while hooks, subscribers and loaders fail at random. The
 * work is cut into sessions, so that the state at rest is checked often and under several options.
 */
class SoakTest {
  private static final int THREADS = 8;
  private static final int SESSION_OPERATIONS = 4_000;
  private static final int OPERATIONS =
      Integer.getInteger("soak.operations", 12 * SESSION_OPERATIONS);

  /** Sessions share the threads, so that what a thread keeps of a store shows as a leak. */
  private final ExecutorService workers = Executors.newFixedThreadPool(THREADS);

  private final ExecutorService loaders = Executors.newFixedThreadPool(2);
  private final ExecutorService ui = Executors.newSingleThreadExecutor();

  @AfterEach
  void stopThreads() {
    List.of(workers, loaders, ui).forEach(ExecutorService::shutdownNow);
  }

  @Test
  void nothingIsTornLostStuckOrLeaked() throws Exception {
    int sessions = Math.max(1, OPERATIONS / SESSION_OPERATIONS);
    long loads = 0;
    long injected = 0;
    for (int number = 0; number < sessions; number++) {
      Ledger ledger = new Ledger();
      runSession(number, ledger);
      ledger.requireCollected();
      loads += ledger.loads.get();
      injected += ledger.injected.get();
    }
    assertThat(injected).isGreaterThan(0);
    System.out.printf(
        "Soak: %d operations on %d threads, %d loads followed, %d failures injected.%n",
        sessions * SESSION_OPERATIONS, THREADS, loads, injected);
  }

  private void runSession(int number, Ledger ledger) throws Exception {
    Session session = new Session(ledger, options(number), loaders);
    List<Callable<Void>> work = new ArrayList<>();
    for (int thread = 0; thread < THREADS; thread++) {
      SplittableRandom random = new SplittableRandom((long) number * THREADS + thread);
      boolean closes = thread == 0 && number % 5 == 4;
      work.add(() -> work(session, random, closes));
    }
    for (Future<Void> done : workers.invokeAll(work, 2, TimeUnit.MINUTES)) {
      assertWithMessage("a thread is stuck").that(done.isCancelled()).isFalse();
      done.get();
    }
    session.requireSoundRest();
    // While the stores are alive: they must have let go of old futures and subscribers.
    ledger.requireCollected();
    session.discard();
  }

  private static Void work(Session session, SplittableRandom random, boolean closes) {
    int operations = SESSION_OPERATIONS / THREADS;
    for (int i = 0; i < operations; i++) {
      if (closes && i == operations * 3 / 4) {
        session.close();
      }
      session.operate(random);
    }
    return null;
  }

  private StoreOptions.Builder options(int session) {
    StoreOptions.Builder options = StoreOptions.builder();
    if (session % 3 == 1) {
      // Never reached, but a timer that is left behind keeps its store.
      options.executor(loaders).loadTimeout(Duration.ofHours(1));
    } else if (session % 3 == 2) {
      options.executor(Runnable::run);
    }
    if (session % 4 == 1) {
      options.notifyOn(ui);
    } else if (session % 4 == 3) {
      options.notifyOn(Runnable::run);
    }
    return options;
  }
}

package dev.pagestore.concurrency;

import static com.google.common.truth.Truth.assertWithMessage;

import java.lang.ref.WeakReference;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/** What one session of the soak has been promised and has seen. Any thread may write to it. */
final class Ledger implements Faults {
  private static final int PATIENCE_SECONDS = 120;
  private static final int ONE_FAILURE_IN = 25;

  final AtomicInteger increments = new AtomicInteger();
  final AtomicInteger sentToSavings = new AtomicInteger();
  final AtomicInteger loads = new AtomicInteger();
  final AtomicInteger injected = new AtomicInteger();

  /** The counter as its subscriber last heard of it. */
  volatile int heardCount;

  volatile boolean injecting = true;

  private final AtomicInteger unfinishedLoads = new AtomicInteger();
  private final Queue<Injected> owedToOnError = new ConcurrentLinkedQueue<>();
  private final Queue<Throwable> problems = new ConcurrentLinkedQueue<>();
  private final Queue<WeakReference<Object>> garbage = new ConcurrentLinkedQueue<>();
  private final Semaphore progress = new Semaphore(0);

  @Override
  public void strike(String where) {
    int roll = ThreadLocalRandom.current().nextInt(ONE_FAILURE_IN);
    if (roll == 0 && injecting) {
      injected.incrementAndGet();
      Injected failure = new Injected(where);
      if (where.equals("subscriber")) {
        owedToOnError.add(failure);
      }
      throw failure;
    }
  }

  /** The stores' {@code onError}. A failed assertion in a subscriber arrives here too. */
  void onError(Throwable failure) {
    if (failure instanceof Injected ours) {
      ours.reported = true;
    } else {
      problems.add(failure);
    }
    wake();
  }

  /** Expects the load to end: well, cancelled, or with an injected failure that is reported. */
  void follow(CompletableFuture<Void> load) {
    loads.incrementAndGet();
    unfinishedLoads.incrementAndGet();
    expectCollected(load);
    load.whenComplete(
        (done, failure) -> {
          if (failure instanceof Injected ours) {
            owedToOnError.add(ours);
          } else if (failure != null && !(failure instanceof CancellationException)) {
            problems.add(failure);
          }
          unfinishedLoads.decrementAndGet();
          wake();
        });
  }

  /** Expects that no store keeps the object once the session is at rest. */
  void expectCollected(Object object) {
    garbage.add(new WeakReference<>(object));
  }

  /** Has {@link #await} look again. */
  void wake() {
    progress.release();
  }

  void await(String what, BooleanSupplier condition) throws InterruptedException {
    requireNoProblems();
    while (!condition.getAsBoolean()) {
      boolean woken = progress.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS);
      progress.drainPermits();
      requireNoProblems();
      assertWithMessage("Stuck or lost: waited in vain until %s", what).that(woken).isTrue();
    }
  }

  void awaitAllOwed() throws InterruptedException {
    await("every load's future is complete", () -> unfinishedLoads.get() == 0);
    await("the subscriber has heard every increment", () -> heardCount == increments.get());
    await("onError has had every failure", () -> owedToOnError.stream().allMatch(f -> f.reported));
  }

  void requireCollected() throws InterruptedException {
    // A pool thread may still be on its way out of its last task, and cannot run during a
    // collection. The pauses add up to less than the time after which an idle loader thread ends.
    for (int tries = 0; tries < 50 && !garbage.isEmpty(); tries++) {
      Thread.sleep(2L * tries);
      System.gc();
      garbage.removeIf(reference -> reference.refersTo(null));
    }
    assertWithMessage("leaked objects")
        .that(garbage.stream().limit(5).map(WeakReference::get).toList())
        .isEmpty();
  }

  private void requireNoProblems() {
    if (!problems.isEmpty()) {
      throw new AssertionError("A callback met a failure that was not injected.", problems.peek());
    }
  }
}

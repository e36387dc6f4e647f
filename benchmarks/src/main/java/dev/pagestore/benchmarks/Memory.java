package dev.pagestore.benchmarks;

import static dev.pagestore.benchmarks.Report.number;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.function.Consumer;

/**
 * Measures how far the live heap grows with each store, and its page, that is kept. What all stores
 * share, such as the page's definition and the charts' rows, is not counted.
 */
final class Memory {
  private Memory() {}

  static Report measure(Mode mode) {
    int count = mode.pick(5_000, 50_000);
    double fresh = bytesEach(count, store -> {});
    double loaded = bytesEach(count, store -> store.loadData().join());
    double used = bytesEach(count, Memory::use);
    Report report = new Report("Memory of a store of 10 filters and 5 charts", "", "bytes");
    report.row("fresh", number(fresh));
    report.row("after a load", number(loaded));
    report.row("with a subscriber, after a set and a load", number(used));
    return report;
  }

  private static void use(NarrowPageStore store) {
    store.subscribe(change -> {});
    store.setF0Filter("north");
    store.loadData().join();
  }

  private static double bytesEach(int count, Consumer<NarrowPageStore> prepare) {
    NarrowPageStore[] kept = new NarrowPageStore[count];
    // Loads the classes and starts the pool's threads, which are no store's cost.
    for (int i = 0; i < 200; i++) {
      prepare.accept(new NarrowPageStore());
    }
    long before = liveHeap();
    for (int i = 0; i < count; i++) {
      kept[i] = new NarrowPageStore();
      prepare.accept(kept[i]);
    }
    try {
      return (liveHeap() - before) / (double) count;
    } finally {
      Reference.reachabilityFence(kept);
    }
  }

  static long liveHeap() {
    long least = Long.MAX_VALUE;
    // The serial collector compacts fully only every fourth time.
    for (int i = 0; i < 4; i++) {
      System.gc();
      least = Math.min(least, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    return least;
  }
}

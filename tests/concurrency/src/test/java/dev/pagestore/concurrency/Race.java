package dev.pagestore.concurrency;

/**
 * Two threads that use one store at once. Races assert with JUnit, because Lincheck calls {@code
 * equals} on the objects that it sees, which Truth's subjects forbid.
 */
interface Race {
  /** Makes new stores for one run. */
  Heat prepare();

  /** What each thread does, and what must hold once both have finished. */
  record Heat(Runnable first, Runnable second, Runnable afterwards) {
    static Heat of(Runnable first, Runnable second) {
      return new Heat(first, second, () -> {});
    }

    Heat then(Runnable check) {
      return new Heat(first, second, check);
    }
  }
}

package dev.pagestore.internal.change;

/** A task that makes changes from its own thread, and that may cease to be wanted meanwhile. */
public interface Author {
  /** The owner that it works for. */
  Owner home();

  /** Whether it is still wanted. If not, a change in which it writes to its home is dropped. */
  boolean isCurrent();
}

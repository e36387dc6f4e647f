package dev.pagestore.internal.change;

import org.jspecify.annotations.Nullable;

/** Something committed that subscribers have yet to hear. */
public abstract class Notice {
  /** The next notice of the same change. */
  @Nullable Notice next;

  /** The task must not throw. */
  public static Notice of(String source, Runnable delivery) {
    return new Notice() {
      @Override
      protected String source() {
        return source;
      }

      @Override
      protected void deliver() {
        delivery.run();
      }
    };
  }

  /** Whose it is, for messages. */
  protected abstract String source();

  /** Tells the subscribers. Never throws. */
  protected abstract void deliver();
}

package dev.pagestore.internal.change;

import org.jspecify.annotations.Nullable;

/** Something that happens once a change has ended and the lock is free. */
public abstract class Effect {
  /** In running order. Subscribers are told between {@code CANCEL} and {@code REPORT}. */
  public enum Phase {
    CANCEL(1),
    REPORT(2),
    RELEASE(4),
    START(8);

    final int bit;

    Phase(int bit) {
      this.bit = bit;
    }
  }

  final Phase phase;

  /** Null if no rollback takes it back. */
  @Nullable Owner responsible;

  @Nullable Throwable undoneBy;
  @Nullable Effect next;

  protected Effect(Phase phase) {
    this.phase = phase;
  }

  static Effect of(Phase phase, Runnable task) {
    return new Effect(phase) {
      @Override
      protected void committed() {
        task.run();
      }
    };
  }

  protected void committed() {}

  protected void rolledBack(Throwable cause) {}
}

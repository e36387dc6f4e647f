package dev.pagestore.internal.change;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * One transactional variable. Everything that a change can alter lives in cells, so rolling back
 * and hiding uncommitted values from other threads are each written once.
 */
public class Cell<T extends @Nullable Object> {
  private static final VarHandle SLOT;

  static {
    try {
      SLOT = MethodHandles.lookup().findVarHandle(Cell.class, "slot", Object.class);
    } catch (ReflectiveOperationException impossible) {
      throw new ExceptionInInitializerError(impossible);
    }
  }

  public final Owner owner;

  /** The committed value or, while a change has written this cell, its latest {@link Draft}. */
  volatile @Nullable Object slot;

  public Cell(Owner owner, T initial) {
    this.owner = owner;
    hold(initial);
  }

  /** A cell whose value {@link Transaction#keepValuesOf} keeps. */
  public static <T extends @Nullable Object> Cell<T> lasting(Owner owner, T initial) {
    return new Cell<T>(owner, initial) {
      @Override
      protected boolean isLasting() {
        return true;
      }
    };
  }

  /** Writers take turns on a lock, so readers need no more than to see the writes in order. */
  final void hold(@Nullable Object valueOrDraft) {
    SLOT.setRelease(this, valueOrDraft);
  }

  /** The committed value; on the thread of an open change, that change's value. Takes no lock. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Only values of T are ever written.
  public final T read() {
    Object held = slot;
    return (T) (held instanceof Draft ? readDraft() : held);
  }

  private @Nullable Object readDraft() {
    while (true) {
      Object held = slot;
      if (!(held instanceof Draft draft)) {
        return held;
      }
      if (draft.change.thread == Thread.currentThread()) {
        return draft.value;
      }
      if (!draft.change.isPast()) {
        return draft.committed;
      }
      // The draft that was read may since have been overwritten or rolled back.
      if (slot == draft) {
        return draft.value;
      }
    }
  }

  /** The value from before the open change, for the thread that is inside it. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Only values of T are ever written.
  public final T committed() {
    Object held = slot;
    return (T) (held instanceof Draft draft ? draft.committed : held);
  }

  /** Whether the owner hears of a change whose last write to this cell is the given one. */
  protected boolean isNews(Draft last) {
    return false;
  }

  protected boolean isLasting() {
    return false;
  }
}

package dev.pagestore.internal.change;

import org.jspecify.annotations.Nullable;

/** One write of a change, and its entry in the undo log. */
public final class Draft {
  public final Transaction change;
  public final Cell<?> cell;
  public final @Nullable Object value;

  /** Whose doing the write is: usually that of the cell's owner. */
  public final Owner responsible;

  final @Nullable Draft older;

  /** What the cell's slot held: its committed value or an earlier draft. */
  @Nullable Object replaced;

  @Nullable Object committed;
  @Nullable Draft nextNews;

  /** On the first news of an owner, the first of another. */
  @Nullable Draft nextOwner;

  Draft(
      Transaction change,
      Cell<?> cell,
      @Nullable Object value,
      Owner responsible,
      @Nullable Draft older) {
    this.change = change;
    this.cell = cell;
    this.value = value;
    this.responsible = responsible;
    this.older = older;
    this.replaced = cell.slot;
    this.committed = replaced instanceof Draft earlier ? earlier.committed : replaced;
  }

  /** The cell's value before the change. */
  public @Nullable Object committed() {
    return committed;
  }

  /** Whether the change had written the cell before. */
  public boolean isRewrite() {
    return replaced instanceof Draft;
  }

  /** The same owner's next draft that is news, in the order of the writes. */
  public @Nullable Draft nextNews() {
    return nextNews;
  }

  /** The cell's value just before this write. */
  @Nullable Object previous() {
    return replaced instanceof Draft earlier ? earlier.value : replaced;
  }
}

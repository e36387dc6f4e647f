package dev.pagestore.internal.store;

import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.ChartSpec;
import org.jspecify.annotations.Nullable;

/** The data of one chart in one store. */
public final class ChartCell extends KeyCell {
  /** What data was made from, as the floor above knows it. */
  public interface Basis {}

  /** Compared by identity: setting a chart is always a change, also to the same object. */
  private static final class Data {
    final @Nullable Object value;
    final @Nullable Basis basis;

    Data(@Nullable Object value, @Nullable Basis basis) {
      this.value = value;
      this.basis = basis;
    }
  }

  public final ChartSpec spec;

  ChartCell(Frame frame, ChartSpec spec) {
    super(frame, spec.key(), null);
    this.spec = spec;
  }

  /** The basis of the data that the cell held at some moment. */
  public static @Nullable Basis basisIn(@Nullable Object held) {
    return held instanceof Data data ? data.basis : null;
  }

  @Override
  @Nullable Object unwrap(@Nullable Object held) {
    return held instanceof Data data ? data.value : null;
  }

  @Override
  public boolean holds(@Nullable Object value) {
    return false;
  }

  @Override
  void put(Transaction change, @Nullable Object value) {
    Object before = value();
    WriteListener listener = frame.listener();
    change.write(this, new Data(value, value == null ? null : listener.basisOf(change, key)));
    listener.written(change, key, before);
  }

  /** No hook runs, so that hooks on charts need not expect null. */
  public void empty(Transaction change) {
    if (read() != null && !isPinned()) {
      Object before = value();
      change.write(this, null);
      frame.listener().written(change, key, before);
    }
  }
}

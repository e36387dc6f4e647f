package dev.pagestore.internal.store;

import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.Key;
import org.jspecify.annotations.Nullable;

/** What values tell the floor above them, and ask of it. */
public interface WriteListener {
  /** The key has another value. */
  void written(Transaction change, Key key, @Nullable Object before);

  /** Something else of a filter has changed: its options, how it was chosen, or only its days. */
  void touched(Transaction change, Key filter);

  /** Whether a filter's options, if they are loaded ones, are for its ancestors as they are now. */
  boolean hasCurrentOptions(Key filter);

  /** What the data that a chart is now being given was made from, if that is known. */
  ChartCell.@Nullable Basis basisOf(Transaction change, Key chart);
}

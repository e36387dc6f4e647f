package dev.pagestore.internal.load;

import dev.pagestore.internal.run.Attempt;
import dev.pagestore.internal.store.Invocation;
import dev.pagestore.internal.store.KeyCell;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The load that an open change will start when it settles.
 *
 * @param call the latest explicit call; null if only values were set
 * @param edits the writes that call for a load on a page that loads on change, newest first
 */
record Request(@Nullable Invocation call, Wish wish, Attempt.Origin origin, @Nullable Edit edits) {
  /** A filter or state, and its value before a write. */
  record Edit(KeyCell cell, @Nullable Object before, @Nullable Edit older) {}

  /** Whether a value ended up other than it began. */
  boolean changedValues() {
    Map<KeyCell, @Nullable Object> began = new HashMap<>();
    for (Edit edit = edits; edit != null; edit = edit.older()) {
      began.put(edit.cell(), edit.before());
    }
    for (Map.Entry<KeyCell, @Nullable Object> entry : began.entrySet()) {
      if (!entry.getKey().holds(entry.getValue())) {
        return true;
      }
    }
    return false;
  }
}

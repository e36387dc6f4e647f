package dev.pagestore.internal.store;

import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.Key;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One value on its way into a cell, between its hooks. Where stores share the value, each one's
 * hooks run, as the doing of the store that was written.
 */
public final class Write {
  private final KeyCell cell;
  private final @Nullable Object value;
  private @Nullable Invocation call;
  private List<Write> echoes = List.of();

  private Write(KeyCell cell, @Nullable Object value) {
    this.cell = cell;
    this.value = value;
  }

  /** Writes an admitted value. */
  static void one(Transaction change, KeyCell cell, @Nullable Object value) {
    Write write = new Write(cell, cell.normal(value));
    write.before(change);
    cell.put(change, write.value);
    write.after(change);
  }

  /** All before-hooks, all writes, then all after-hooks: none sees half of the new values. */
  public static void all(Transaction change, Map<KeyCell, @Nullable Object> values) {
    List<Write> writes = new ArrayList<>(values.size());
    values.forEach((cell, value) -> writes.add(new Write(cell, cell.normal(value))));
    writes.forEach(write -> write.before(change));
    writes.forEach(write -> write.cell.put(change, write.value));
    writes.forEach(write -> write.after(change));
  }

  private void before(Transaction change) {
    if (cell.holds(value)) {
      return;
    }
    announce(change);
    List<? extends KeyCell> twins = cell.twins();
    if (!twins.isEmpty()) {
      echoes = twins.stream().map(twin -> new Write(twin, value)).toList();
      change.onBehalfOf(cell.owner, () -> echoes.forEach(echo -> echo.announce(change)));
    }
  }

  private void announce(Transaction change) {
    Key key = cell.key;
    Actions actions = cell.frame.actions;
    if (key.hasHooks || !actions.listeners.isEmpty()) {
      call = actions.announce(change, key.setter, Collections.singletonList(value));
      actions.runHooks(change, key.beforeSet, "@BeforeSet", key, call);
    }
  }

  private void after(Transaction change) {
    if (call != null) {
      cell.frame.actions.runHooks(change, cell.key.afterSet, "@AfterSet", cell.key, call);
    }
    if (!echoes.isEmpty()) {
      change.onBehalfOf(cell.owner, () -> echoes.forEach(echo -> echo.after(change)));
    }
  }
}

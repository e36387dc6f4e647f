package dev.pagestore.internal.store;

import dev.pagestore.internal.change.Cell;
import dev.pagestore.internal.change.Effect;
import dev.pagestore.internal.change.Owner;
import dev.pagestore.internal.change.Scope;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.Blueprint;
import dev.pagestore.internal.definition.Key;
import java.util.ArrayList;
import java.util.List;

/** Whether a store is closed, and what is to run when it is. */
public final class Lifetime {
  private final Blueprint page;
  private final Scope scope;
  private final Owner owner;
  private final Cell<Boolean> closed;
  private final Cell<List<Runnable>> tasks;

  Lifetime(Blueprint page, Scope scope, Owner owner) {
    this.page = page;
    this.scope = scope;
    this.owner = owner;
    this.closed = new Cell<>(owner, false);
    this.tasks = Cell.lasting(owner, List.of());
  }

  public boolean isClosed() {
    return closed.read();
  }

  /** Whether no rollback can open it again. To be asked inside a change. */
  public boolean isOver() {
    return closed.committed();
  }

  /**
   * Throws if the store is closed.
   *
   * @param subject the key to be changed, or the name of the call
   */
  public void requireOpen(Transaction change, Object subject) {
    // Closing supersedes running loaders, whose writes are dropped without a word.
    if (closed.read() && !change.dropsWritesTo(owner)) {
      String verb = subject instanceof Key ? "change " : "run ";
      throw new IllegalStateException(
          page.about("cannot " + verb + subject + ": the store is closed."));
    }
  }

  public void onClose(Runnable task) {
    scope.change(
        "onClose",
        change -> {
          if (closed.read()) {
            change.onCommit(Effect.Phase.RELEASE, owner, task);
          } else {
            List<Runnable> more = new ArrayList<>(tasks.read());
            more.add(task);
            change.write(tasks, more);
          }
        });
  }

  public void close(Transaction change) {
    tasks.read().forEach(task -> change.onCommit(Effect.Phase.RELEASE, owner, task));
    change.write(tasks, List.of());
    change.write(closed, true);
  }
}

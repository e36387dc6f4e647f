package dev.pagestore.internal.load;

import dev.pagestore.internal.change.Cell;
import dev.pagestore.internal.change.Owner;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.IndexSet;
import dev.pagestore.internal.definition.Loader;

/** Holds a set of loaders. It is written only if that makes a difference. */
final class SetCell extends Cell<IndexSet> {
  SetCell(Owner owner, IndexSet initial) {
    super(owner, initial);
  }

  boolean has(Loader loader) {
    return read().has(loader.index);
  }

  void set(Transaction change, IndexSet value) {
    if (value != read()) {
      change.write(this, value);
    }
  }

  void add(Transaction change, IndexSet more) {
    set(change, read().plus(more));
  }

  void remove(Transaction change, IndexSet less) {
    set(change, read().minus(less));
  }

  void put(Transaction change, Loader loader, boolean member) {
    if (member != has(loader)) {
      change.write(this, member ? read().plus(loader.alone) : read().minus(loader.alone));
    }
  }
}

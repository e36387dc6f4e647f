package dev.pagestore.internal.page;

import dev.pagestore.internal.change.Cell;
import dev.pagestore.internal.change.Owner;
import dev.pagestore.internal.change.Scope;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.Blueprint;
import dev.pagestore.internal.store.Frame;
import dev.pagestore.internal.store.SharedGroups;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The stores of one user, made on first use. They share a lock, and the values of shared groups.
 *
 * @param <S> a store, as users know it
 */
public final class Family<S> {
  /** How its stores are made. */
  public interface Maker<S> {
    S make(int page);

    Frame frameOf(S store);
  }

  public final Scope scope;
  final SharedGroups groups = new SharedGroups();
  private final List<Blueprint> pages;
  private final Maker<S> maker;
  private final AtomicReferenceArray<@Nullable S> made;
  private final Cell<Boolean> closed = new Cell<>(Owner.NOBODY, false);

  /** Stores whose plugins are being installed, which those plugins may ask for. Under the lock. */
  private final Map<Blueprint, S> starting = new HashMap<>();

  public Family(Scope scope, List<Blueprint> pages, Maker<S> maker) {
    this.scope = scope;
    this.pages = pages;
    this.maker = maker;
    this.made = new AtomicReferenceArray<>(pages.size());
  }

  /** The latest store of a page, open or not. */
  public @Nullable S ifMade(int page) {
    return made.get(page);
  }

  /** A page's store. One that was closed alone is replaced. */
  public S at(int page) {
    S store = made.get(page);
    if (store != null
        && (!maker.frameOf(store).lifetime.isClosed() || closed.read() || scope.isReadOnly())) {
      return store;
    }
    return scope.compute("install", change -> make(change, page));
  }

  private S make(Transaction change, int index) {
    Blueprint page = pages.get(index);
    S known = starting.containsKey(page) ? starting.get(page) : made.get(index);
    if (known != null && (closed.read() || !maker.frameOf(known).lifetime.isOver())) {
      return known;
    }
    if (closed.read()) {
      throw new IllegalStateException(page.about("cannot make the store: Stores is closed."));
    }
    try {
      S store = maker.make(index);
      change.keepValuesOf(maker.frameOf(store).owner);
      made.set(index, store);
      return store;
    } finally {
      starting.remove(page);
    }
  }

  /** Hears of a store whose plugins are about to be installed. */
  public void adopt(S store) {
    starting.put(maker.frameOf(store).page, store);
  }

  public void close(Consumer<S> closer) {
    scope.change(
        "close",
        change -> {
          change.write(closed, true);
          for (int i = 0; i < made.length(); i++) {
            S store = made.get(i);
            if (store != null) {
              closer.accept(store);
            }
          }
        });
  }
}

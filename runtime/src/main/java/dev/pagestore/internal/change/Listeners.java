package dev.pagestore.internal.change;

import static java.util.Objects.requireNonNull;

import dev.pagestore.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A list of callbacks that may be added to and removed from while it is being called. */
public final class Listeners<T extends @Nullable Object> {
  private final Scope scope;
  private volatile List<Entry> entries = List.of();

  public Listeners(Scope scope) {
    this.scope = scope;
  }

  public synchronized Subscription add(Consumer<? super T> callback) {
    Entry entry = new Entry(requireNonNull(callback, "The listener is null."), scope.version());
    List<Entry> grown = new ArrayList<>(entries);
    grown.add(entry);
    entries = List.copyOf(grown);
    return entry;
  }

  private synchronized void remove(Entry entry) {
    List<Entry> rest = new ArrayList<>(entries);
    rest.remove(entry);
    entries = List.copyOf(rest);
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Calls all; the first failure goes to the caller. */
  public void call(T event) {
    for (Entry entry : entries) {
      if (entry.active) {
        entry.callback.accept(event);
      }
    }
  }

  /** Calls those that were listening when the change committed; failures go to onError. */
  public void tell(T event, long change, String source) {
    List<Entry> now = entries;
    for (int i = 0; i < now.size(); i++) {
      Entry entry = now.get(i);
      if (entry.active && entry.since < change) {
        try {
          entry.callback.accept(event);
        } catch (Throwable failure) {
          scope.report(Failures.from(source + ": thrown by a subscriber.", failure));
        }
      }
    }
  }

  private final class Entry implements Subscription {
    final Consumer<? super T> callback;
    final long since;
    volatile boolean active = true;

    Entry(Consumer<? super T> callback, long since) {
      this.callback = callback;
      this.since = since;
    }

    @Override
    public void close() {
      active = false;
      remove(this);
    }
  }
}

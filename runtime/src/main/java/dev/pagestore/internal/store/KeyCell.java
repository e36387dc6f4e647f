package dev.pagestore.internal.store;

import dev.pagestore.Subscription;
import dev.pagestore.internal.change.Cell;
import dev.pagestore.internal.change.Draft;
import dev.pagestore.internal.change.Failures;
import dev.pagestore.internal.change.Listeners;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.Key;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The value of one key in one store. As it stands, it serves for state. */
public class KeyCell extends NewsCell<@Nullable Object> {
  public final Frame frame;
  public final Key key;

  private volatile @Nullable Listeners<@Nullable Object> watchers;

  /** Whether a bulk set holds it, so that other writes are ignored. Used under the lock. */
  private boolean pinned;

  KeyCell(Frame frame, Key key, @Nullable Object initial) {
    super(frame.owner, initial);
    this.frame = frame;
    this.key = key;
  }

  /** What {@code @DefaultFor} gives now, or the type's empty value. */
  static @Nullable Object computeDefault(Frame frame, Key key) {
    if (key.defaultFor == null) {
      return key.type.empty;
    }
    try {
      return admit(frame, key, frame.code.call(key.defaultFor, null));
    } catch (Throwable failure) {
      throw Failures.rethrow(
          Failures.from(frame.about("thrown by @DefaultFor of " + key + "."), failure));
    }
  }

  /** The value as it is kept: checked, copied, and empty in place of a null collection. */
  public final @Nullable Object admit(@Nullable Object value) {
    return admit(frame, key, value);
  }

  private static @Nullable Object admit(Frame frame, Key key, @Nullable Object value) {
    String found = key.type.mismatch(value);
    if (found != null) {
      throw new IllegalArgumentException(
          frame.about(key + " takes " + key.type + ", but was given " + found + "."));
    }
    if (key.kind == Key.Kind.CHART) {
      return value;
    }
    return value == null ? key.type.empty : key.type.copy(value);
  }

  /** The cell that holds the value: this one, unless stores share it. */
  public Cell<@Nullable Object> home() {
    return this;
  }

  /** The value, given what {@link #home} holds. */
  @Nullable Object unwrap(@Nullable Object held) {
    return held;
  }

  public final @Nullable Object value() {
    return unwrap(home().read());
  }

  /** Whether setting this value would be no change. */
  public boolean holds(@Nullable Object value) {
    return Objects.equals(read(), value);
  }

  /** The admitted value as this store spells it now. */
  @Nullable Object normal(@Nullable Object value) {
    return value;
  }

  /** Writes the value, with no hook, unless it is held already. */
  void put(Transaction change, @Nullable Object value) {
    Object before = read();
    if (!Objects.equals(before, value)) {
      change.write(this, value);
      frame.listener().written(change, key, before);
    }
  }

  /** The same key in the other open stores that share its value. */
  List<? extends KeyCell> twins() {
    return List.of();
  }

  boolean isPinned() {
    return pinned;
  }

  void pin(boolean value) {
    pinned = value;
  }

  /** The value from before the change whose last write to this cell is given. */
  public @Nullable Object before(Draft last) {
    return unwrap(last.committed());
  }

  /** The value that the change left. */
  public @Nullable Object after(Draft last) {
    return unwrap(last.value);
  }

  @SuppressWarnings("unchecked") // The handle's own type parameter is that of its values.
  public final Subscription watch(Consumer<?> watcher) {
    Listeners<@Nullable Object> list;
    synchronized (this) {
      list = watchers;
      if (list == null) {
        list = new Listeners<>(frame.scope);
        watchers = list;
        frame.owner.watched = true;
      }
    }
    return list.add((Consumer<@Nullable Object>) watcher);
  }

  @Override
  protected final void tell(Draft last) {
    Listeners<@Nullable Object> list = watchers;
    if (list != null) {
      list.tell(after(last), last.change.number, frame.page.key);
    }
  }

  @Override
  protected boolean isNews(Draft last) {
    // An equal value is never written, so a cell written only once has changed.
    return last.value != last.committed()
        && (!last.isRewrite() || !Objects.equals(last.value, last.committed()));
  }

  @Override
  protected final boolean isLasting() {
    return true;
  }

  @Override
  protected final void describe(Draft last, Aspect aspect, Set<String> keys) {
    if (aspect == Aspect.VALUE) {
      keys.add(key.name);
    }
  }
}

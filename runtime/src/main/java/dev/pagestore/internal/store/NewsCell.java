package dev.pagestore.internal.store;

import dev.pagestore.internal.change.Cell;
import dev.pagestore.internal.change.Draft;
import dev.pagestore.internal.change.Owner;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A cell whose changes show in a {@link Report}. */
public abstract class NewsCell<T extends @Nullable Object> extends Cell<T> {
  /** What of a key has changed. */
  public enum Aspect {
    VALUE,
    OPTIONS,
    LABEL,
    STATUS,
    /** Of the page as a whole, which is reported under its own key. */
    PAGE_STATUS
  }

  protected NewsCell(Owner owner, T initial) {
    super(owner, initial);
  }

  /** Adds the keys of which the change's last write to this cell has changed that aspect. */
  protected abstract void describe(Draft last, Aspect aspect, Set<String> keys);

  /** Tells those who subscribed to this cell alone. */
  protected void tell(Draft last) {}
}

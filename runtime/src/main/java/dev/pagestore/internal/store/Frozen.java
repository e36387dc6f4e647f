package dev.pagestore.internal.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the cells of some keys held at one moment. Immutable. */
public final class Frozen {
  /** Ascending. */
  private final int[] keys;

  private final @Nullable Object[] held;

  Frozen(int[] keys, @Nullable Object[] held) {
    this.keys = keys;
    this.held = held;
  }

  public boolean has(int key) {
    return Arrays.binarySearch(keys, key) >= 0;
  }

  public @Nullable Object at(int key) {
    return held[Arrays.binarySearch(keys, key)];
  }

  /** A new list of what some of its keys held. */
  public List<@Nullable Object> pick(int[] wanted) {
    List<@Nullable Object> picked = new ArrayList<>(wanted.length);
    for (int key : wanted) {
      picked.add(at(key));
    }
    return picked;
  }

  /** The same keys, with what the other holds of them. */
  public Frozen overlaid(Frozen other) {
    @Nullable Object[] mixed = held.clone();
    for (int i = 0; i < keys.length; i++) {
      if (other.has(keys[i])) {
        mixed[i] = other.at(keys[i]);
      }
    }
    return new Frozen(keys, mixed);
  }
}

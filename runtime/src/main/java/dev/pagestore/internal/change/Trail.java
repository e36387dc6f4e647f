package dev.pagestore.internal.change;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calls that a change is inside of, innermost first. */
public final class Trail {
  // Hooks may recurse while they converge, and may run through every filter of a large page. Both
  // limits are well inside a default thread stack.
  private static final int MAX_REPEATS = 100;
  private static final int MAX_DEPTH = 300;
  private static final int SHOWN = 12;

  static final Trail EMPTY = new Trail("", null);

  private final String call;
  private final @Nullable Trail outer;
  private final int depth;

  private Trail(String call, @Nullable Trail outer) {
    this.call = call;
    this.outer = outer;
    this.depth = outer == null ? 0 : outer.depth + 1;
  }

  Trail into(String source, String next) {
    if (depth >= MAX_DEPTH
        || (depth >= MAX_REPEATS && Collections.frequency(calls(), next) >= MAX_REPEATS)) {
      throw new IllegalStateException(
          source
              + ": hooks or actions never settle: "
              + String.join(" -> ", calls().subList(0, SHOWN))
              + " -> ... -> "
              + next);
    }
    return new Trail(next, this);
  }

  Trail out() {
    return requireNonNull(outer);
  }

  /** The call, preceded by those that it is inside of. */
  public String leadingTo(String next) {
    return depth == 0 ? next : String.join(" > ", calls()) + " > " + next;
  }

  private List<String> calls() {
    List<String> calls = new ArrayList<>(depth);
    for (Trail each = this; each.outer != null; each = each.outer) {
      calls.add(each.call);
    }
    Collections.reverse(calls);
    return calls;
  }
}

package dev.pagestore.internal.store;

import dev.pagestore.internal.change.Effect;
import dev.pagestore.internal.change.Failures;
import dev.pagestore.internal.change.Owner;
import dev.pagestore.internal.change.Transaction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One call of a setter, load or action, and those who wait for its end. */
public final class Invocation extends Effect {
  /** How a call ended. */
  public record Outcome(@Nullable Object result, @Nullable Throwable failure) {}

  private static final Outcome NO_RESULT = new Outcome(null, null);

  public final String name;

  /** What users are given for it. Made inside the change. */
  public @Nullable Object face;

  private final List<@Nullable Object> args;
  private final boolean endsOnCommit;
  private boolean tied;
  private @Nullable List<Consumer<Outcome>> callbacks;
  private @Nullable Outcome outcome;

  Invocation(String name, List<@Nullable Object> args, boolean endsOnCommit) {
    super(Phase.REPORT);
    this.name = name;
    this.args = args;
    this.endsOnCommit = endsOnCommit;
  }

  public List<@Nullable Object> args() {
    return args;
  }

  /** Ties it to the change that it was made in, once. */
  void endWith(Transaction change, Owner owner) {
    if (!tied) {
      tied = true;
      change.add(owner, this);
    }
  }

  /** Has the callback run when the call ends, or at once. It must not throw. */
  public void await(Consumer<Outcome> callback) {
    Outcome ended;
    synchronized (this) {
      ended = outcome;
      if (ended == null) {
        callbacks = callbacks == null ? new ArrayList<>(1) : callbacks;
        callbacks.add(callback);
        return;
      }
    }
    callback.accept(ended);
  }

  /** Only the first end counts. */
  public void end(@Nullable Object result, @Nullable Throwable failure) {
    Outcome ended =
        result == null && failure == null
            ? NO_RESULT
            : new Outcome(result, failure == null ? null : Failures.unwrap(failure));
    List<Consumer<Outcome>> waiting;
    synchronized (this) {
      if (outcome != null) {
        return;
      }
      outcome = ended;
      waiting = callbacks;
      callbacks = null;
    }
    if (waiting != null) {
      waiting.forEach(callback -> callback.accept(ended));
    }
  }

  @Override
  protected void committed() {
    // Without a face nobody can be waiting.
    if (endsOnCommit && face != null) {
      end(null, null);
    }
  }

  @Override
  protected void rolledBack(Throwable cause) {
    end(null, cause);
  }
}

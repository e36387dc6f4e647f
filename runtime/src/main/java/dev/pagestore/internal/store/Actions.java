package dev.pagestore.internal.store;

import dev.pagestore.internal.change.Effect;
import dev.pagestore.internal.change.Failures;
import dev.pagestore.internal.change.Listeners;
import dev.pagestore.internal.change.Owner;
import dev.pagestore.internal.change.Scope;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.Blueprint;
import dev.pagestore.internal.definition.Key;
import dev.pagestore.internal.definition.Routine;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Announces calls, runs hooks around them, and runs the page's own actions. */
public final class Actions {
  public final Listeners<Invocation> listeners;

  private final Blueprint page;
  private final Scope scope;
  private final Owner owner;
  private final PageCode code;

  Actions(Blueprint page, Scope scope, Owner owner, PageCode code) {
    this.page = page;
    this.scope = scope;
    this.owner = owner;
    this.code = code;
    this.listeners = new Listeners<>(scope);
  }

  /** Announces a call that has succeeded once the change commits. */
  public Invocation announce(Transaction change, String name, List<@Nullable Object> args) {
    Invocation call = new Invocation(name, args, true);
    return listeners.isEmpty() ? call : tell(change, call);
  }

  /** Announces a call that the caller will end, unless it is rolled back. */
  public Invocation begin(Transaction change, String name, List<@Nullable Object> args) {
    return tell(change, new Invocation(name, args, false));
  }

  private Invocation tell(Transaction change, Invocation call) {
    call.endWith(change, owner);
    if (!listeners.isEmpty()) {
      change.enter(page.key, call.name);
      try {
        listeners.call(call);
      } catch (Throwable failure) {
        throw noted(failure, "an onAction listener", call);
      } finally {
        change.leave();
      }
    }
    return call;
  }

  /** Runs the hooks of one annotation, and of one key if they have one. */
  public void runHooks(
      Transaction change,
      List<Routine> hooks,
      String annotation,
      @Nullable Key key,
      Invocation call) {
    if (hooks.isEmpty()) {
      return;
    }
    change.enter(page.key, call.name);
    try {
      for (int i = 0; i < hooks.size(); i++) {
        code.hook(hooks.get(i), call);
      }
    } catch (Throwable failure) {
      throw noted(failure, key == null ? annotation : annotation + " of " + key, call);
    } finally {
      change.leave();
      // Most hooks never ask for the call, and then nobody can wait for its end.
      if (call.face != null) {
        call.endWith(change, owner);
      }
    }
  }

  private RuntimeException noted(Throwable failure, String thrower, Invocation call) {
    return Failures.rethrow(
        Failures.from(page.about("thrown by " + thrower + ", in " + call.name + "."), failure));
  }

  /** Runs one of the page's actions. */
  public @Nullable Object perform(
      Transaction change,
      String name,
      List<@Nullable Object> args,
      Callable<? extends @Nullable Object> body)
      throws Exception {
    Invocation call = begin(change, name, args);
    Object result;
    change.enter(page.key, name);
    try {
      result = code.act(call, body);
    } finally {
      change.leave();
    }
    change.onCommit(Effect.Phase.REPORT, owner, () -> end(call, result));
    return result;
  }

  private void end(Invocation call, @Nullable Object result) {
    if (result instanceof CompletionStage<?> stage) {
      stage.whenComplete((value, failure) -> scope.apart(() -> call.end(value, failure)));
    } else {
      call.end(result, null);
    }
  }
}

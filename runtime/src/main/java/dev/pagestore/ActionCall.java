package dev.pagestore;

import static java.util.Objects.requireNonNull;

import dev.pagestore.internal.change.Failures;
import dev.pagestore.internal.store.Frame;
import dev.pagestore.internal.store.Invocation;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One call of a setter, load or action, as hooks and {@code onAction} listeners see it. */
public final class ActionCall {
  private final Frame frame;
  private final Invocation call;

  private ActionCall(Frame frame, Invocation call) {
    this.frame = frame;
    this.call = call;
  }

  /** The same object for all who hear of the call. */
  static ActionCall of(Frame frame, Invocation call) {
    if (call.face instanceof ActionCall known) {
      return known;
    }
    ActionCall made = new ActionCall(frame, call);
    call.face = made;
    return made;
  }

  /** {@return the typed method's name, such as {@code "setRegionFilter"}, also for a set by key} */
  public String name() {
    return call.name;
  }

  /** {@return the caller's arguments; for a setter, the new value} */
  public List<@Nullable Object> args() {
    return call.args();
  }

  /**
   * Asks for the call's result, after the commit. A load, or an action that returns a stage, is
   * waited for.
   *
   * @param callback takes the result, which is null if the call has none
   */
  public void after(Consumer<@Nullable Object> callback) {
    requireNonNull(callback, "The callback is null.");
    await(
        ended -> {
          if (ended.failure() == null) {
            callback.accept(ended.result());
          }
        });
  }

  /**
   * As {@link #after(Consumer)}, without the result.
   *
   * @param callback runs once the call has succeeded
   */
  public void after(Runnable callback) {
    requireNonNull(callback, "The callback is null.");
    after(result -> callback.run());
  }

  /**
   * Asks to hear if the call throws, is rolled back, or ends in a failed or cancelled future.
   *
   * @param callback takes the cause
   */
  public void onError(Consumer<? super Throwable> callback) {
    requireNonNull(callback, "The callback is null.");
    await(
        ended -> {
          if (ended.failure() != null) {
            callback.accept(ended.failure());
          }
        });
  }

  private void await(Consumer<Invocation.Outcome> callback) {
    call.await(
        ended -> {
          try {
            callback.accept(ended);
          } catch (Throwable failure) {
            frame.scope.report(
                Failures.from(frame.about("thrown by a callback of " + name()), failure));
          }
        });
  }

  @Override
  public String toString() {
    return name() + args();
  }
}

package dev.pagestore.internal.store;

import static java.util.Objects.requireNonNull;

import dev.pagestore.internal.change.Scope;
import dev.pagestore.internal.definition.Blueprint;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** What every part of one store stands on. */
public final class Frame {
  public final Blueprint page;
  public final Scope scope;
  public final PageCode code;
  public final Subscribers owner;
  public final Lifetime lifetime;
  public final Actions actions;
  final Clock clock;

  private @Nullable WriteListener listener;

  public Frame(Blueprint page, Scope scope, PageCode code, Clock clock) {
    this.page = page;
    this.scope = scope;
    this.code = code;
    this.clock = clock;
    this.owner = new Subscribers(scope, page.key);
    this.lifetime = new Lifetime(page, scope, owner);
    this.actions = new Actions(page, scope, owner, code);
  }

  /** Called once, while the store is assembled. */
  public void listen(WriteListener above) {
    listener = above;
  }

  WriteListener listener() {
    return requireNonNull(listener);
  }

  /** A message that names the page. */
  public String about(String message) {
    return page.about(message);
  }

  /** Runs a change that a closed store refuses. */
  public void change(String name, Scope.Step step) {
    scope.change(
        name,
        change -> {
          lifetime.requireOpen(change, name);
          step.take(change);
        });
  }
}

package dev.pagestore.internal.change;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** One change in the making: its undo log and its effects. Only its own thread uses it. */
public final class Transaction {
  /** A point to which the change can be rolled back. */
  public record Savepoint(@Nullable Draft last, @Nullable Effect effect) {}

  /** Has the last word before a commit, and may write. */
  public interface Settler {
    void settle(Transaction change);
  }

  /** What a floor above knows of why the change is being made. */
  public interface Cause {}

  public final long number;
  public final String name;

  /** The author on whose thread the change is made. */
  public final @Nullable Author author;

  public @Nullable Cause cause;

  final Thread thread = Thread.currentThread();
  boolean committed;
  @Nullable Effects effects;

  private final Scope scope;
  private final boolean authorOutdated;
  private @Nullable Draft last;
  private @Nullable List<Settler> unsettled;
  private @Nullable Owner behalf;
  private Trail trail = Trail.EMPTY;

  Transaction(Scope scope, String name, @Nullable Author author) {
    this.scope = scope;
    this.name = name;
    this.number = scope.version() + 1;
    this.author = author;
    this.authorOutdated = author != null && !author.isCurrent();
  }

  /** Whether this change, or one that took its number after a rollback, has committed. */
  boolean isPast() {
    return scope.version() >= number;
  }

  public boolean isByAuthorOf(Owner owner) {
    return author != null && author.home() == owner;
  }

  public boolean dropsWritesTo(Owner owner) {
    return authorOutdated && isByAuthorOf(owner);
  }

  public <T extends @Nullable Object> void write(Cell<T> cell, T value) {
    writeFor(cell.owner, cell, value);
  }

  /** Writes a cell that several owners use. */
  public <T extends @Nullable Object> void writeFor(Owner owner, Cell<T> cell, T value) {
    draft(cell, value, behalf == null ? owner : behalf);
  }

  private void draft(Cell<?> cell, @Nullable Object value, Owner responsible) {
    last = new Draft(this, cell, value, responsible, last);
    cell.hold(last);
  }

  /** Makes an owner responsible for all that the task does, unless another already is. */
  public void onBehalfOf(Owner owner, Runnable task) {
    Owner outer = behalf;
    behalf = outer == null ? owner : outer;
    try {
      task.run();
    } finally {
      behalf = outer;
    }
  }

  /** Whether what now happens to this owner is another's doing. */
  public boolean follows(Owner owner) {
    return behalf != null && behalf != owner;
  }

  public void add(Owner owner, Effect effect) {
    effects().add(effect, behalf == null ? owner : behalf);
  }

  public void onCommit(Effect.Phase phase, Owner owner, Runnable task) {
    add(owner, Effect.of(phase, task));
  }

  /** Has a task run whether the change commits or not. */
  public void onEnd(Effect.Phase phase, Runnable task) {
    effects().add(Effect.of(phase, task), null);
  }

  private Effects effects() {
    if (effects == null) {
      effects = new Effects();
    }
    return effects;
  }

  public Trail trail() {
    return trail;
  }

  /** Goes into a call, which must be {@linkplain #leave left}. Throws if calls never settle. */
  public void enter(String source, String call) {
    trail = trail.into(source, call);
  }

  public void leave() {
    trail = trail.out();
  }

  /** Has the settler called once before the commit, however often this is. */
  public void unsettle(Settler settler) {
    if (unsettled == null) {
      unsettled = new ArrayList<>(2);
    }
    if (!unsettled.contains(settler)) {
      unsettled.add(settler);
    }
  }

  public Savepoint savepoint() {
    return new Savepoint(last, effects == null ? null : effects.last());
  }

  void rollBack(Throwable cause) {
    rollBack(new Savepoint(null, null), cause);
  }

  public void rollBack(Savepoint to, Throwable cause) {
    while (last != null && last != to.last()) {
      last.cell.hold(last.replaced);
      last = last.older;
    }
    if (effects != null) {
      effects.rollBack(to.effect(), null, cause);
    }
  }

  /** Takes back one owner's doings since the savepoint, and keeps the rest. */
  public void revert(Owner owner, Savepoint to, Throwable cause) {
    for (Draft draft = last; draft != null && draft != to.last(); draft = draft.older) {
      if (draft.responsible == owner) {
        draft(draft.cell, draft.previous(), owner);
      }
    }
    effects().rollBack(to.effect(), owner, cause);
  }

  /**
   * Makes the present values of a new owner's lasting cells their starting values, so that they
   * outlive a rollback of the change that happened to make it. No other thread knows it yet.
   */
  public void keepValuesOf(Owner owner) {
    for (Draft draft = last; draft != null; draft = draft.older) {
      if ((draft.cell.owner == owner || draft.responsible == owner) && draft.cell.isLasting()) {
        draft.committed = draft.cell.read();
        draft.replaced = draft.committed;
      }
    }
  }

  /** Settles and commits, or drops an outdated author's change. Returns what there is to tell. */
  @Nullable Notice commit() {
    while (unsettled != null && !unsettled.isEmpty()) {
      unsettled.remove(0).settle(this);
    }
    if (authorOutdated && wroteToAuthorsHome()) {
      rollBack(new CancellationException("The task that made this change was superseded."));
    }
    if (last == null) {
      return null;
    }
    // Users' equals methods run in here, so it comes before the point of no return.
    Draft news = linkNews();
    scope.advanceTo(number);
    for (Draft draft = last; draft != null; draft = draft.older) {
      if (draft.cell.slot == draft) {
        draft.cell.hold(draft.value);
      }
    }
    last = null;
    committed = true;
    // Listeners are looked for only now: whoever subscribes any later reads the new values.
    return notices(news);
  }

  private boolean wroteToAuthorsHome() {
    for (Draft draft = last; draft != null; draft = draft.older) {
      if (isByAuthorOf(draft.cell.owner)) {
        return true;
      }
    }
    return false;
  }

  /** Links the drafts that are news, by owner. The owner that was written last comes first. */
  private @Nullable Draft linkNews() {
    Draft owners = null;
    for (Draft draft = last; draft != null; draft = draft.older) {
      if (draft.cell.slot == draft && draft.cell.isNews(draft)) {
        Draft before = null;
        Draft same = owners;
        while (same != null && same.cell.owner != draft.cell.owner) {
          before = same;
          same = same.nextOwner;
        }
        draft.nextNews = same;
        draft.nextOwner = same == null ? null : same.nextOwner;
        if (before == null) {
          owners = draft;
        } else {
          before.nextOwner = draft;
        }
      }
    }
    return owners;
  }

  private static @Nullable Notice notices(@Nullable Draft owners) {
    Notice first = null;
    for (Draft news = owners; news != null; news = news.nextOwner) {
      Notice notice = news.cell.owner.notice(news);
      if (notice != null) {
        notice.next = first;
        first = notice;
      }
    }
    return first;
  }
}

package dev.pagestore.internal.change;

import org.jspecify.annotations.Nullable;

/** The effects of one change, oldest first. */
final class Effects {
  private @Nullable Effect first;
  private @Nullable Effect last;
  private int phases;

  void add(Effect effect, @Nullable Owner responsible) {
    effect.responsible = responsible;
    if (last == null) {
      first = effect;
    } else {
      last.next = effect;
    }
    last = effect;
    phases |= effect.phase.bit;
  }

  @Nullable Effect last() {
    return last;
  }

  /** Takes back those added after the given one: all of them, or only those of one owner. */
  void rollBack(@Nullable Effect kept, @Nullable Owner only, Throwable cause) {
    for (Effect each = kept == null ? first : kept.next; each != null; each = each.next) {
      if (each.responsible != null && (only == null || each.responsible == only)) {
        each.responsible = null;
        each.undoneBy = cause;
      }
    }
  }

  void run(Effect.Phase phase, Scope scope) {
    if ((phases & phase.bit) == 0) {
      return;
    }
    for (Effect each = first; each != null; each = each.next) {
      if (each.phase == phase) {
        try {
          if (each.undoneBy == null) {
            each.committed();
          } else {
            each.rolledBack(each.undoneBy);
          }
        } catch (Throwable failure) {
          scope.report(failure);
        }
      }
    }
  }

  /** An effect that somebody keeps must not keep the others, or their owners, alive. */
  void release() {
    while (first != null) {
      Effect done = first;
      first = done.next;
      done.next = null;
      done.responsible = null;
    }
    last = null;
  }
}

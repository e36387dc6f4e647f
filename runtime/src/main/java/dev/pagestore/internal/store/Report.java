package dev.pagestore.internal.store;

import dev.pagestore.internal.change.Cell;
import dev.pagestore.internal.change.Draft;
import dev.pagestore.internal.change.Listeners;
import dev.pagestore.internal.change.Notice;
import dev.pagestore.internal.change.Transaction;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one committed change did to one store. */
public final class Report extends Notice {
  /** What users are given for it. Threads that race to make it make equal ones. */
  public @Nullable Object face;

  private final String page;
  private final Listeners<Report> subscribers;
  private final Draft first;

  Report(String page, Listeners<Report> subscribers, Draft first) {
    this.page = page;
    this.subscribers = subscribers;
    this.first = first;
  }

  public Transaction change() {
    return first.change;
  }

  /** In the order of the writes. */
  public Set<String> keys(NewsCell.Aspect aspect) {
    Set<String> keys = new LinkedHashSet<>();
    for (Draft draft = first; draft != null; draft = draft.nextNews()) {
      ((NewsCell<?>) draft.cell).describe(draft, aspect, keys);
    }
    return Collections.unmodifiableSet(keys);
  }

  /** The last write to a cell, if that was news. */
  public @Nullable Draft draftOf(Cell<?> cell) {
    Draft draft = first;
    while (draft != null && draft.cell != cell) {
      draft = draft.nextNews();
    }
    return draft;
  }

  /**
   * Whether filters or state have changed, all only because another store was written. Charts do
   * not count: a link to the other page empties them in the same change.
   */
  public boolean isFromOtherStore() {
    Set<String> own = new HashSet<>();
    Set<String> others = new HashSet<>();
    for (Draft draft = first; draft != null; draft = draft.nextNews()) {
      if (!(draft.cell instanceof ChartCell)) {
        ((NewsCell<?>) draft.cell)
            .describe(
                draft, NewsCell.Aspect.VALUE, draft.responsible == draft.cell.owner ? own : others);
      }
    }
    return !others.isEmpty() && own.isEmpty();
  }

  @Override
  protected String source() {
    return page;
  }

  @Override
  protected void deliver() {
    subscribers.tell(this, first.change.number, page);
    for (Draft draft = first; draft != null; draft = draft.nextNews()) {
      ((NewsCell<?>) draft.cell).tell(draft);
    }
  }
}

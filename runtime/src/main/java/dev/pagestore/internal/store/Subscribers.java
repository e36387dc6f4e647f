package dev.pagestore.internal.store;

import dev.pagestore.internal.change.Draft;
import dev.pagestore.internal.change.Listeners;
import dev.pagestore.internal.change.Notice;
import dev.pagestore.internal.change.Owner;
import dev.pagestore.internal.change.Scope;
import org.jspecify.annotations.Nullable;

/** Those who hear of one store's changes. It is the owner of the store's cells. */
public final class Subscribers implements Owner {
  /** Told after the commit, outside the lock. */
  public final Listeners<Report> later;

  /** Told after the commit, still under the lock. */
  public final Listeners<Report> atOnce;

  private final String page;

  /** Whether any single key has ever had a subscriber. */
  volatile boolean watched;

  Subscribers(Scope scope, String page) {
    this.later = new Listeners<>(scope);
    this.atOnce = new Listeners<>(scope);
    this.page = page;
  }

  @Override
  public @Nullable Notice notice(Draft news) {
    if (later.isEmpty() && !watched && atOnce.isEmpty()) {
      return null;
    }
    Report report = new Report(page, later, news);
    atOnce.tell(report, news.change.number, page);
    return report;
  }
}

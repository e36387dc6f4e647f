package dev.pagestore.internal.change;

import org.jspecify.annotations.Nullable;

/** Whoever tells subscribers about a group of cells. */
public interface Owner {
  /** For cells of which nobody hears. */
  Owner NOBODY = news -> null;

  /**
   * Called under the lock, after the commit, with the first of this owner's drafts that are news.
   * Null if nobody listens.
   */
  @Nullable Notice notice(Draft news);
}

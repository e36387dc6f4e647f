package dev.pagestore.internal.store;

import dev.pagestore.QueryProblem;
import dev.pagestore.internal.change.Owner;
import dev.pagestore.internal.change.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * How a filter came by its value, which decides what becomes of it if loaded options lack it.
 *
 * @param by the store that was written
 * @param since the number of the change in which somebody chose it; zero if nobody did
 * @param link hears if it is given up
 */
public record Provenance(Kind kind, @Nullable Owner by, long since, @Nullable Link link) {
  static final Provenance DEFAULT = new Provenance(Kind.BULK, null, 0, null);
  static final Provenance PLACEHOLDER = new Provenance(Kind.PLACEHOLDER, null, 0, null);

  /** The ways to a value. */
  public enum Kind {
    /** Set by itself. If the filter is strict, a value not on offer is shown as a mistake. */
    SETTER,
    /** Set with others, as by a link or an undo. A value not on offer is replaced. */
    BULK,
    /** Reset while the options were out of date, and so still to take its real default. */
    PLACEHOLDER
  }

  /** The link that named a value. */
  public interface Link {
    void lost(Transaction change, QueryProblem problem);
  }
}

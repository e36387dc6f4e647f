package dev.pagestore.internal.route;

import dev.pagestore.QueryProblem;
import dev.pagestore.internal.change.Effect;
import dev.pagestore.internal.change.Owner;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.Blueprint;
import dev.pagestore.internal.store.Provenance;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A page, and the query with which it was asked for. */
public final class Place implements Provenance.Link {
  public final Blueprint page;
  public final String query;

  /** It grows as options arrive that lack what the query names. */
  public final List<QueryProblem> problems = new CopyOnWriteArrayList<>();

  Place(Blueprint page, String query) {
    this.page = page;
    this.query = query;
  }

  @Override
  public void lost(Transaction change, QueryProblem problem) {
    // In the first phase, so that subscribers find it there.
    change.onCommit(Effect.Phase.CANCEL, Owner.NOBODY, () -> problems.add(problem));
  }
}

package dev.pagestore.internal.load;

import dev.pagestore.internal.definition.IndexSet;
import dev.pagestore.internal.definition.Loader;
import dev.pagestore.internal.run.Asker;
import dev.pagestore.internal.run.Attempt;
import dev.pagestore.internal.run.Inputs;
import dev.pagestore.internal.store.Invocation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The load under way. A newer request takes it over. Each is written once, as a copy of the last.
 */
final class Round {
  /** The call that its hooks are given; null while it loads options alone, which runs none. */
  @Nullable Invocation call;

  Attempt.Origin origin;
  Holdback holdback = new Holdback();

  /** Who asked for the loaders that it took over, and was not itself asked for. */
  Map<Loader, Asker> inherited = Map.of();

  /** Whether {@code @BeforeLoadData} is to run before the next loader starts. */
  boolean unopened;

  /** Whether that hook has run, for it or for a load that it took over. */
  boolean everOpened;

  /** Whether it, or a load that it took over, has had something to do. */
  boolean worked;

  /** Whether a loader waits while one of its inputs is invalid. */
  boolean waitsForValid;

  /** Whether a source's new result reruns even those charts that were out of date already. */
  boolean spreads;

  /** The inputs that a {@code loadData()} still under way asked for, which never wait. */
  Map<Loader, Inputs> owed = Map.of();

  /** The loaders whose options have arrived since the last change from outside. */
  List<Loader> arrivals = List.of();

  /** The loaders whose options have replaced their filter's value. */
  IndexSet repaired = IndexSet.NONE;

  Round(Attempt.Origin origin) {
    this.origin = origin;
  }

  Attempt.Origin originOf(Loader loader) {
    Asker earlier = inherited.get(loader);
    return earlier == null ? origin : new Attempt.Origin(earlier, origin.chain());
  }

  Round copy() {
    Round copy = new Round(origin);
    copy.call = call;
    copy.holdback = holdback;
    copy.inherited = inherited;
    copy.unopened = unopened;
    copy.everOpened = everOpened;
    copy.worked = worked;
    copy.waitsForValid = waitsForValid;
    copy.spreads = spreads;
    copy.owed = owed;
    copy.arrivals = arrivals;
    copy.repaired = repaired;
    return copy;
  }
}

package dev.pagestore.internal.load;

import dev.pagestore.QueryProblem;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.Loader;
import dev.pagestore.internal.run.Attempt;
import dev.pagestore.internal.run.Inputs;
import dev.pagestore.internal.store.FilterCell;
import dev.pagestore.internal.store.Provenance;
import dev.pagestore.internal.store.Writes;
import java.util.stream.Collectors;

/** Makes filters' values fit their loaded options. */
final class Repairs {
  private final Board board;
  private final Agenda agenda;

  Repairs(Board board, Agenda agenda) {
    this.board = board;
    this.agenda = agenda;
  }

  FilterCell filterOf(Loader options) {
    return board.cells.filters.get(options.targets.get(0).index);
  }

  /** Whether the value is not on offer and is to stay so, as a mistake for the user to see. */
  boolean staysInvalid(Loader options) {
    FilterCell filter = filterOf(options);
    Provenance provenance = filter.provenance();
    return filter.spec.declared.strict
        && agenda.round().waitsForValid
        && provenance.kind() == Provenance.Kind.SETTER
        && provenance.by() == filter.owner
        && !filter.rules.isOffered(filter.value(), filter.settings());
  }

  /** Whether this load has had its say on the filter, and would overrule another page's write. */
  boolean wouldFight(Loader options) {
    FilterCell filter = filterOf(options);
    return agenda.round().repaired.has(options.index)
        || (!board.busy.has(options)
            && board.hasCurrentOptions(filter.key)
            && !filter.rules.isOffered(filter.value(), filter.settings()));
  }

  /** Whether the options lack the value, but were asked for before it was chosen. */
  boolean areOlderThanValue(Transaction change, Loader options) {
    FilterCell filter = filterOf(options);
    long chosen = filter.provenance().since();
    Attempt landing = LoadCause.of(change).landing();
    // What hooks choose as the options arrive has had its chance.
    boolean byOwnHooks = chosen == change.number && landing != null && landing.loader == options;
    return isOlder(board.of(options), chosen)
        && !byOwnHooks
        && filter.rules.mayComeOnOffer(filter.value(), filter.settings().options());
  }

  private static boolean isOlder(Progress progress, long change) {
    Inputs inputs = progress.attempt() == null ? progress.landed() : progress.tried();
    return inputs != null && inputs.asOf < change;
  }

  /** Has the options load again, with those of their sources that are older than the value. */
  void askAgain(Transaction change, Loader options) {
    long chosen = filterOf(options).provenance().since();
    for (Loader source : options.allSources) {
      if (isOlder(board.of(source), chosen)) {
        board.restart(change, source.alone);
      }
    }
    board.restart(change, options.alone);
  }

  /** Returns whether the value had to change, and so hooks may have changed anything. */
  boolean fit(Transaction change, Loader options) {
    FilterCell filter = filterOf(options);
    Provenance provenance = filter.provenance();
    Object value = filter.rules.spelt(filter.value(), filter.settings().options());
    Object fitting =
        provenance.kind() == Provenance.Kind.PLACEHOLDER
            ? filter.defaultValue()
            : filter.rules.repaired(value, filter.settings());
    boolean changes = !filter.holds(fitting);
    if (!changes && provenance.kind() == Provenance.Kind.SETTER) {
      return false;
    }
    Provenance.Link link = provenance.link();
    if (link != null && !filter.spec.isSameChoice(value, fitting)) {
      // An empty text, which forms send for "none", names nothing that could be lost.
      String lost =
          filter.rules.notOffered(value, filter.settings().options()).stream()
              .map(filter.rules.text::textOf)
              .filter(text -> !text.isBlank())
              .collect(Collectors.joining(", "));
      if (!lost.isEmpty()) {
        link.lost(change, new QueryProblem(filter.key.name, lost, "one of the options on offer"));
      }
    }
    if (changes) {
      agenda.edit(change, round -> round.repaired = round.repaired.plus(options.alone));
    }
    agenda.joining(agenda.round().originOf(options), () -> Writes.repair(change, filter, fitting));
    return changes;
  }
}

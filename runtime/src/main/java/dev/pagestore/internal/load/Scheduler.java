package dev.pagestore.internal.load;

import dev.pagestore.internal.change.Effect;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.IndexSet;
import dev.pagestore.internal.definition.LoadGraph;
import dev.pagestore.internal.definition.Loader;
import dev.pagestore.internal.run.Attempt;
import dev.pagestore.internal.run.Inputs;
import dev.pagestore.internal.store.Validity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides which loaders of the load under way run now, those above before those below. It compares
 * a loader's inputs with those of its result, and lives for one step of one change.
 */
final class Scheduler {
  /** Makes a run. */
  interface Starter {
    Attempt start(
        Loader loader, Inputs inputs, List<@Nullable Object> results, Attempt.Origin origin);
  }

  /** What a store's schedulers work with. */
  record Tools(
      Board board,
      Agenda agenda,
      Rounds rounds,
      Repairs repairs,
      Validity validity,
      Starter starter) {}

  private final Tools tools;
  private final Board board;
  private final Agenda agenda;
  private final LoadGraph graph;
  private final Transaction change;

  /** Whether anything may have changed behind this pass, as when the page's hooks have run. */
  private boolean disturbed;

  private @Nullable Loader lastRepaired;

  Scheduler(Tools tools, Transaction change) {
    this.tools = tools;
    this.board = tools.board();
    this.agenda = tools.agenda();
    this.graph = board.graph;
    this.change = change;
  }

  /** Returns whether the load has nothing left to wait for. */
  boolean advance() {
    if (LoadCause.of(change).landing() == null && !agenda.round().arrivals.isEmpty()) {
      agenda.edit(change, round -> round.arrivals = List.of());
    }
    agenda.todo.add(change, board.parked.read().among(agenda.wanted.read()));
    int passes = 0;
    do {
      if (passes++ > Rounds.MAX_CHAIN * (graph.size() + 1)) {
        throw new IllegalStateException(
            board.frame.about("hooks never settle: they keep undoing the repair by ")
                + lastRepaired);
      }
      disturbed = false;
      recallOptions();
      pass(graph.options);
      pass(graph.charts);
    } while (disturbed && agenda.isUnderWay());
    stopNeedlessSources();
    return board.busy.read().isEmpty();
  }

  /** Options that a write overtook while nothing waited must be looked at before a chart starts. */
  private void recallOptions() {
    if (!agenda.todo.read().isEmpty()) {
      agenda.todo.add(change, graph.options.among(board.due.read()).among(agenda.wanted.read()));
    }
  }

  private void pass(IndexSet kind) {
    for (int i = agenda.todo.read().next(0);
        i >= 0 && !disturbed;
        i = agenda.todo.read().next(i + 1)) {
      if (kind.has(i)) {
        look(graph.at(i));
      }
    }
  }

  private void look(Loader loader) {
    Progress.Status status = resolve(loader);
    if (disturbed || status == Progress.Status.WAITING) {
      return;
    }
    boolean isOptions = loader.kind == Loader.Kind.OPTIONS;
    // A chart that runs while options above it load again must still hear how those end.
    if (status == Progress.Status.RUNNING
        && (isOptions || loader.parents.meets(board.busy.read()))) {
      return;
    }
    if (status == Progress.Status.IDLE && (!isOptions || fitsOptions(loader))) {
      board.due.remove(change, loader.alone);
    }
    if (!disturbed) {
      agenda.todo.remove(change, loader.alone);
    }
  }

  /** Moves a loader on as far as it can go. It is {@code IDLE} if its result is up to date. */
  private Progress.Status resolve(Loader loader) {
    Inputs inputs = board.inputs(loader);
    stopIfOutdated(loader, inputs);
    Progress now = board.of(loader);
    Throwable above = board.firstError(loader.parents.among(board.failed.read()));
    if (above != null) {
      return failWith(loader, above);
    }
    // A run on an older result of a source may finish, or a quick source would starve it.
    if (now.attempt() != null || inputs.matches(now.tried())) {
      return now.status();
    }
    if (loader.parents.meets(board.busy.read())) {
      return rest(loader, Progress.Status.WAITING);
    }
    if (loader.parents.meets(board.parked.read())) {
      return rest(loader, Progress.Status.PARKED);
    }
    if (inputs.matches(now.landed())) {
      return rest(loader, Progress.Status.IDLE);
    }
    if (loader.loadsCharts() && agenda.holdsChartsUp()) {
      return rest(loader, Progress.Status.WAITING);
    }
    if (waitsForValid(loader, inputs)) {
      return rest(loader, Progress.Status.PARKED);
    }
    return startOnceSourcesAreIn(loader, inputs);
  }

  private void stopIfOutdated(Loader loader, Inputs inputs) {
    Progress now = board.of(loader);
    if (now.attempt() != null && !inputs.hasValuesOf(now.tried())) {
      // The result shown may be the very one that this run was to refresh.
      board.restart(change, loader.alone);
    }
  }

  private Progress.Status rest(Loader loader, Progress.Status status) {
    board.set(change, loader, board.of(loader).at(status));
    return status;
  }

  /** It has tried no inputs of its own, so it runs if the other recovers within this load. */
  private Progress.Status failWith(Loader loader, Throwable cause) {
    board.supersede(change, loader, board.of(loader).at(Progress.Status.IDLE).failed(cause));
    return Progress.Status.FAILED;
  }

  /** A source never waits: whoever pulls it has its inputs, and has been judged. */
  private boolean waitsForValid(Loader loader, Inputs inputs) {
    Round round = agenda.round();
    return round.waitsForValid
        && loader.kind != Loader.Kind.SOURCE
        && !inputs.hasValuesOf(round.owed.get(loader))
        && !tools.validity().allValid(loader.reach);
  }

  private Progress.Status startOnceSourcesAreIn(Loader loader, Inputs inputs) {
    List<@Nullable Object> results = new ArrayList<>(loader.sources.size());
    for (Loader source : loader.sources) {
      Progress.Status status = resolve(source);
      if (disturbed) {
        return status;
      }
      if (status == Progress.Status.FAILED) {
        return failWith(loader, Objects.requireNonNull(board.of(source).error()));
      }
      if (status == Progress.Status.IDLE) {
        results.add(board.of(source).result());
      }
    }
    return results.size() < loader.sources.size()
        ? rest(loader, Progress.Status.WAITING)
        : start(loader, inputs, results);
  }

  private Progress.Status start(Loader loader, Inputs inputs, List<@Nullable Object> results) {
    if (agenda.round().unopened) {
      tools.rounds().open(change);
      disturbed = !graph.beforeLoad.isEmpty();
      if (disturbed) {
        return Progress.Status.WAITING;
      }
    } else if (!agenda.round().worked) {
      agenda.edit(change, round -> round.worked = true);
    }
    Round round = agenda.round();
    if (Collections.frequency(round.arrivals, loader) >= Rounds.MAX_CHAIN) {
      throw tools.rounds().endlessChain(round.arrivals);
    }
    Attempt attempt = tools.starter().start(loader, inputs, results, round.originOf(loader));
    board.set(change, loader, board.of(loader).running(attempt, inputs));
    if (loader.loadsCharts()) {
      board.due.remove(change, loader.alone);
    }
    change.onCommit(Effect.Phase.START, board.frame.owner, attempt::submit);
    return Progress.Status.RUNNING;
  }

  /** A value may have been set, by a link say, that options still current do not offer. */
  private boolean fitsOptions(Loader loader) {
    Repairs repairs = tools.repairs();
    if (repairs.staysInvalid(loader)) {
      return false;
    }
    if (repairs.areOlderThanValue(change, loader)) {
      repairs.askAgain(change, loader);
      disturbed = true;
    } else if (repairs.fit(change, loader)) {
      lastRepaired = loader;
      disturbed = true;
    }
    return !disturbed;
  }

  private void stopNeedlessSources() {
    for (Loader source : graph.of(board.busy.read().among(graph.sources))) {
      IndexSet takers = graph.takers(source).among(board.busy.read()).minus(graph.sources);
      if (graph.of(takers).stream().anyMatch(taker -> board.of(taker).attempt() == null)) {
        stopIfOutdated(source, board.inputs(source));
      } else {
        board.restart(change, source.alone);
      }
    }
  }
}

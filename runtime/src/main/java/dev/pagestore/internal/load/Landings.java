package dev.pagestore.internal.load;

import dev.pagestore.internal.change.Effect;
import dev.pagestore.internal.change.Failures;
import dev.pagestore.internal.change.Scope;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.IndexSet;
import dev.pagestore.internal.definition.LoadGraph;
import dev.pagestore.internal.definition.Loader;
import dev.pagestore.internal.definition.OptionList;
import dev.pagestore.internal.run.Attempt;
import dev.pagestore.internal.run.Inputs;
import dev.pagestore.internal.store.FilterCell;
import dev.pagestore.internal.store.Frame;
import dev.pagestore.internal.store.KeyCell;
import dev.pagestore.internal.store.Write;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings loaders' outcomes into their store. Whatever hooks throw, the load comes to an end. */
final class Landings implements Attempt.Host {
  private final Frame frame;
  private final LoadGraph graph;
  private final Board board;
  private final Agenda agenda;
  private final Repairs repairs;
  private final Waiters waiters;
  private final Transaction.Settler settler;

  /** The settler carries the load on from each outcome. */
  Landings(
      Board board, Agenda agenda, Repairs repairs, Waiters waiters, Transaction.Settler settler) {
    this.frame = board.frame;
    this.graph = board.graph;
    this.board = board;
    this.agenda = agenda;
    this.repairs = repairs;
    this.waiters = waiters;
    this.settler = settler;
  }

  @Override
  public boolean awaits(Attempt attempt) {
    return board.of(attempt.loader).attempt() == attempt;
  }

  @Override
  public void ended(Attempt attempt, @Nullable Object result, @Nullable Throwable thrown) {
    if (!awaits(attempt)) {
      return;
    }
    Throwable failure = thrown == null ? failureOf(attempt, () -> land(attempt, result)) : thrown;
    if (failure == null) {
      return;
    }
    Throwable cause =
        Failures.from(frame.about("in " + attempt.loader + "."), Failures.unwrap(failure));
    // The rest of the load goes on in the same change, and may run hooks that throw in turn.
    Throwable another =
        failureOf(attempt, () -> ifCurrent(attempt, change -> fail(change, attempt, cause)));
    if (another != null) {
      ifCurrent(
          attempt,
          change -> {
            fail(change, attempt, cause);
            change.onCommit(Effect.Phase.REPORT, frame.owner, () -> frame.scope.report(another));
            abandon(change, cause);
          });
    }
  }

  /** The thread may be anybody's, so the step runs as whoever asked for the load. */
  private static @Nullable Throwable failureOf(Attempt attempt, Runnable step) {
    try {
      attempt.origin.asker().run(step);
      return null;
    } catch (Throwable failure) {
      return failure;
    }
  }

  private void land(Attempt attempt, @Nullable Object result) {
    Loader loader = attempt.loader;
    if (result == null) {
      throw new IllegalStateException(frame.about(loader + " returned null."));
    }
    switch (loader.kind) {
      case OPTIONS -> {
        FilterCell filter = repairs.filterOf(loader);
        OptionList options = OptionList.loaded(filter.spec, filter.rules.text, (List<?>) result);
        ifCurrent(attempt, change -> landOptions(change, loader, options));
      }
      case SOURCE -> {
        Object kept = loader.type == null ? result : loader.type.sealed(result);
        ifCurrent(attempt, change -> landSource(change, loader, kept));
      }
      case CHART, PAGE -> {
        Map<KeyCell, @Nullable Object> charts = charts(loader, result);
        ifCurrent(attempt, change -> landCharts(change, loader, charts));
      }
    }
  }

  private void landOptions(Transaction change, Loader loader, OptionList options) {
    board.set(change, loader, board.of(loader).succeeded(null));
    agenda.edit(
        change,
        round ->
            round.arrivals = Stream.concat(round.arrivals.stream(), Stream.of(loader)).toList());
    agenda.joining(
        agenda.round().originOf(loader),
        () -> repairs.filterOf(loader).setOptions(change, options));
    if (agenda.isUnderWay() && !repairs.areOlderThanValue(change, loader)) {
      repairs.fit(change, loader);
    }
  }

  private void landSource(Transaction change, Loader source, @Nullable Object result) {
    Throwable mended = board.of(source).error();
    IndexSet takers = graph.takers(source);
    board.set(change, source, board.of(source).succeeded(result));
    board.markDue(change, graph.below(source));
    agenda.enlistInUse(change, takers, agenda.round().spreads);
    for (Loader chart : graph.of(takers.among(board.erring.read()).among(graph.charts))) {
      Progress now = board.of(chart);
      if (now.error() == mended && board.parked.has(chart)) {
        board.set(change, chart, now.withoutError());
      } else if (now.error() == mended && board.failed.has(chart) && !agenda.todo.has(chart)) {
        board.set(change, chart, now.at(Progress.Status.IDLE).withoutError());
      }
    }
  }

  private void landCharts(
      Transaction change, Loader loader, Map<KeyCell, @Nullable Object> charts) {
    Progress landed = board.of(loader).succeeded(null);
    board.set(change, loader, landed);
    if (!loader.sources.isEmpty()
        && (agenda.wholePage().has(loader.index) || waiters.await(loader))) {
      Inputs now = board.inputs(loader);
      if (now.hasValuesOf(landed.landed()) && !now.matches(landed.landed())) {
        agenda.enlist(change, loader.lineage);
      }
    }
    Write.all(change, charts);
  }

  private Map<KeyCell, @Nullable Object> charts(Loader loader, Object result) {
    @Nullable Object[] data =
        loader.kind == Loader.Kind.PAGE
            ? Objects.requireNonNull(graph.chartsOfRecord).apply(result)
            : new Object[] {result};
    Map<KeyCell, @Nullable Object> charts = new LinkedHashMap<>();
    for (int i = 0; i < data.length; i++) {
      KeyCell chart = board.cells.at(loader.targets.get(i).index);
      if (data[i] == null) {
        throw new IllegalStateException(frame.about("the loader gave null for " + chart.key + "."));
      }
      charts.put(chart, chart.admit(data[i]));
    }
    return charts;
  }

  private void fail(Transaction change, Attempt attempt, Throwable cause) {
    Loader loader = attempt.loader;
    board.set(change, loader, board.of(loader).failed(cause));
    board.markDue(change, loader.alone);
    // Those that wait for it hear from the scheduler.
    for (Loader chart : graph.of(graph.takers(loader).among(graph.charts))) {
      if (!board.busy.has(chart)) {
        Progress failed = board.of(chart).at(Progress.Status.IDLE).failed(cause);
        board.supersede(
            change, chart, board.parked.has(chart) ? failed.at(Progress.Status.PARKED) : failed);
      }
    }
    board.setError(change, cause);
    change.onCommit(Effect.Phase.CANCEL, frame.owner, attempt::cancelIfLate);
    change.onCommit(Effect.Phase.REPORT, frame.owner, () -> frame.scope.report(cause));
  }

  /** Fails the load without running any more of the page's code. */
  private void abandon(Transaction change, Throwable cause) {
    for (Loader loader : graph.of(board.busy.read())) {
      board.supersede(change, loader, board.of(loader).failed(cause));
    }
    waiters.endAll(change, agenda.round().holdback, cause);
    agenda.end(change);
  }

  private void ifCurrent(Attempt attempt, Scope.Step step) {
    frame.scope.change(
        "load",
        change -> {
          if (awaits(attempt)) {
            Holdback holdback = agenda.round().holdback;
            change.cause = new LoadCause(attempt, attempt.origin.chain());
            holdback.enter();
            change.onEnd(Effect.Phase.RELEASE, holdback::leave);
            change.unsettle(settler);
            step.take(change);
          }
        });
  }
}

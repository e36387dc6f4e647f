package dev.pagestore.internal.load;

import dev.pagestore.internal.change.Effect;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.IndexSet;
import dev.pagestore.internal.definition.LoadGraph;
import dev.pagestore.internal.definition.Loader;
import dev.pagestore.internal.definition.Routine;
import dev.pagestore.internal.run.Asker;
import dev.pagestore.internal.run.Attempt;
import dev.pagestore.internal.store.FilterCell;
import dev.pagestore.internal.store.Frame;
import dev.pagestore.internal.store.Invocation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Begins and ends loads, and runs the hooks around them. */
final class Rounds {
  static final int MAX_CHAIN = 25;

  /**
   * How a load ended.
   *
   * @param byHook whether the failure is that of {@code @AfterLoadData}, rather than of a loader
   */
  record Ending(Holdback holdback, @Nullable Throwable failure, boolean byHook) {}

  private final Frame frame;
  private final LoadGraph graph;
  private final Board board;
  private final Agenda agenda;
  private final List<FilterCell> dated;

  Rounds(Board board, Agenda agenda) {
    this.frame = board.frame;
    this.graph = board.graph;
    this.board = board;
    this.agenda = agenda;
    this.dated = board.cells.filters.stream().filter(filter -> filter.spec.hasDays()).toList();
  }

  void begin(Transaction change, Invocation call, Wish wish, Attempt.Origin origin) {
    if (origin.chain().size() > MAX_CHAIN) {
      throw endlessChain(origin.chain());
    }
    for (FilterCell filter : dated) {
      filter.renewDays(change);
    }
    IndexSet loaders = graph.lineageOf(wish.targets());
    if (wish.page()) {
      loaders = loaders.plus(agenda.wholePage());
    }
    Round round = next(call, wish, origin);
    if (agenda.isUnderWay() && !wish.page()) {
      round.inherited = askersOf(agenda.wanted.read().minus(loaders));
      agenda.spareStarted(change);
    }
    board.restart(change, wish.afresh() ? agenda.wholePage() : IndexSet.NONE);
    board.restart(change, toRunAgain(wish.again()));
    board.rouse(change, wish.page() ? loaders.plus(board.parked.read()) : loaders);
    agenda.set(change, round);
    agenda.enlist(change, loaders);
    if (wish.afresh()) {
      open(change);
    }
  }

  private Round next(Invocation call, Wish wish, Attempt.Origin origin) {
    boolean takesOver = agenda.isUnderWay();
    Round round = takesOver ? agenda.round().copy() : new Round(origin);
    if (takesOver) {
      round.origin = origin;
      round.inherited = Map.of();
      round.holdback = new Holdback();
      round.arrivals = List.of();
      round.repaired = IndexSet.NONE;
    }
    // A call that only joins runs under way is no new load to the hooks.
    if (wish.page()
        || !graph.of(wish.targets().among(graph.charts)).stream().allMatch(this::isOnItsWay)) {
      round.call = call;
      round.unopened = true;
    }
    if (wish.page() || !takesOver) {
      round.waitsForValid = frame.page.loadOnChange && !wish.afresh();
    }
    round.spreads |= !wish.again().isEmpty();
    if (wish.afresh() && frame.page.loadOnChange) {
      round.owed = new HashMap<>();
      graph.of(graph.all).forEach(loader -> round.owed.put(loader, board.inputs(loader)));
    }
    return round;
  }

  /** Who asked for those of these loaders that have yet to land. */
  private Map<Loader, Asker> askersOf(IndexSet loaders) {
    Map<Loader, Asker> askers = new HashMap<>();
    for (Loader loader :
        graph.of(graph.lineageOf(loaders.among(board.busy.read())).among(loaders))) {
      askers.put(loader, agenda.round().originOf(loader).asker());
    }
    return askers;
  }

  /**
   * Has charts run again as a part of the load. As in {@link #startOver}, options' sources stay.
   */
  void runAgain(Transaction change, IndexSet charts) {
    if (!charts.isEmpty()) {
      board.restart(change, toRunAgain(charts).minus(graph.lineageOf(graph.options)));
      agenda.edit(change, round -> round.spreads = true);
    }
  }

  /** The charts and their sources, bar work under way: a timer must not starve a slow query. */
  private IndexSet toRunAgain(IndexSet charts) {
    IndexSet again = IndexSet.NONE;
    for (Loader chart : graph.of(charts)) {
      if (isOnItsWay(chart)) {
        continue;
      }
      again = again.plus(chart.alone);
      for (Loader source : chart.allSources) {
        again = isInUse(source) ? again : again.plus(source.alone);
      }
    }
    return again;
  }

  /** Whether it runs on inputs that still hold, or is sure to run once its wait is over. */
  private boolean isOnItsWay(Loader chart) {
    Progress now = board.of(chart);
    return now.status() == Progress.Status.WAITING
        ? !board.inputs(chart).matches(now.landed())
        : now.attempt() != null && board.inputs(chart).hasValuesOf(now.tried());
  }

  /** Whether it is running, or on the way to a chart that has yet to start. */
  private boolean isInUse(Loader source) {
    return board.busy.has(source)
        || graph.of(graph.takers(source).among(board.busy.read())).stream()
            .anyMatch(
                taker ->
                    !taker.loadsCharts()
                        || (board.of(taker).attempt() == null && isOnItsWay(taker)));
  }

  IllegalStateException endlessChain(List<?> chain) {
    return new IllegalStateException(
        frame.about("a chain of " + MAX_CHAIN + " loads, each asked for by the last one's hooks: ")
            + String.join(" -> ", chain.stream().map(String::valueOf).toList()));
  }

  /** Runs {@code @BeforeLoadData}, now that the load has something to do. */
  void open(Transaction change) {
    agenda.edit(
        change,
        round -> {
          round.unopened = false;
          round.everOpened = true;
          round.worked = true;
        });
    if (!graph.beforeLoad.isEmpty()) {
      agenda.joining(
          agenda.round().origin,
          () -> runHooks(change, agenda.round(), graph.beforeLoad, "@BeforeLoadData"));
    }
  }

  /**
   * Has the charts load again within the load under way. The sources of options stay, since options
   * that arrive may be what asked for this.
   */
  void startOver(Transaction change, IndexSet more) {
    agenda.enlistInUse(change, graph.charts, true);
    board.restart(change, graph.charts.plus(graph.sources).minus(graph.lineageOf(graph.options)));
    agenda.enlist(change, agenda.wanted.read().plus(more));
  }

  Ending finish(Transaction change) {
    Round ended = agenda.round();
    IndexSet wanted = agenda.wanted.read().minus(graph.sources);
    agenda.end(change);
    Throwable failure = board.firstError(board.failed.read().among(wanted));
    if (failure != null) {
      board.setError(change, failure);
    } else if (ended.worked) {
      IndexSet shown = board.erring.read().minus(graph.sources).minus(agenda.inactive.read());
      board.setError(change, board.firstError(shown));
      if (ended.everOpened && !graph.afterLoad.isEmpty() && !board.parked.read().meets(wanted)) {
        return new Ending(ended.holdback, runAfterHooks(change, ended), true);
      }
    }
    return new Ending(ended.holdback, failure, false);
  }

  private @Nullable Throwable runAfterHooks(Transaction change, Round ended) {
    Transaction.Savepoint beforeHooks = change.savepoint();
    try {
      ended.origin.asker().run(() -> runHooks(change, ended, graph.afterLoad, "@AfterLoadData"));
      return null;
    } catch (Throwable failure) {
      // A whole page lands or fails as one; charts with their own loaders have landed for good.
      Attempt landing = LoadCause.of(change).landing();
      if (landing != null
          && landing.home() == frame.owner
          && landing.loader.kind == Loader.Kind.PAGE) {
        throw failure;
      }
      change.rollBack(beforeHooks, failure);
      board.setError(change, failure);
      change.onCommit(Effect.Phase.REPORT, frame.owner, () -> frame.scope.report(failure));
      return failure;
    }
  }

  private void runHooks(Transaction change, Round of, List<Routine> hooks, String what) {
    LoadCause outer = LoadCause.of(change);
    change.cause = new LoadCause(outer.landing(), of.origin.chain());
    try {
      frame.actions.runHooks(change, hooks, what, null, Objects.requireNonNull(of.call));
    } finally {
      change.cause = outer;
    }
  }
}

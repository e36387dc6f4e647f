package dev.pagestore.internal.load;

import dev.pagestore.internal.change.Cell;
import dev.pagestore.internal.change.Owner;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.IndexSet;
import dev.pagestore.internal.definition.LoadGraph;
import dev.pagestore.internal.definition.Loader;
import dev.pagestore.internal.run.Attempt;
import dev.pagestore.internal.run.Inputs;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the load under way is for, and what it has yet to look at. */
final class Agenda {
  /** The loaders that it is to bring up to date, and all that they need. */
  final SetCell wanted;

  /**
   * Those of them that the scheduler is to look at. A chart stays until it starts, options until
   * they have arrived and their filter fits them. Sources are never here: they are pulled.
   */
  final SetCell todo;

  /** The loaders of inactive charts. */
  final Cell<IndexSet> inactive;

  /** Whether what is written or asked for now is part of the load. Used under the lock. */
  boolean joining;

  private final Board board;
  private final LoadGraph graph;
  private final boolean chartsWaitForAllOptions;
  private final Cell<@Nullable Round> round;

  /** Charts that an earlier load has started, and that the one which took it over is not for. */
  private final SetCell spared;

  Agenda(Board board, boolean chartsWaitForAllOptions) {
    Owner owner = board.frame.owner;
    this.board = board;
    this.graph = board.graph;
    this.chartsWaitForAllOptions = chartsWaitForAllOptions;
    this.wanted = new SetCell(owner, IndexSet.NONE);
    this.todo = new SetCell(owner, IndexSet.NONE);
    this.spared = new SetCell(owner, IndexSet.NONE);
    this.inactive = Cell.lasting(owner, IndexSet.NONE);
    this.round = new PageStatusCell<>(board.frame, true);
  }

  boolean isUnderWay() {
    return round.read() != null;
  }

  Round round() {
    return Objects.requireNonNull(round.read());
  }

  void set(Transaction change, Round value) {
    change.write(round, value);
  }

  void edit(Transaction change, Consumer<Round> edit) {
    Round next = round().copy();
    edit.accept(next);
    set(change, next);
  }

  void end(Transaction change) {
    change.write(round, null);
    wanted.set(change, IndexSet.NONE);
    todo.set(change, IndexSet.NONE);
    spared.set(change, IndexSet.NONE);
  }

  /** Runs the page's code as a part of the load, and as whoever asked for it. */
  void joining(Attempt.Origin origin, Runnable code) {
    boolean outer = joining;
    joining = true;
    try {
      origin.asker().run(code);
    } finally {
      joining = outer;
    }
  }

  /** All options, sources and active charts. */
  IndexSet wholePage() {
    return graph.all.minus(inactive.read());
  }

  /** Whether charts that could start are held up by options that they do not need. */
  boolean holdsChartsUp() {
    return chartsWaitForAllOptions && board.busy.read().meets(graph.options);
  }

  /** Takes on loaders, among which must be all that they need. */
  void enlist(Transaction change, IndexSet lineage) {
    wanted.add(change, lineage);
    spared.remove(change, lineage);
    todo.add(change, lineage.among(board.due.read()).minus(graph.sources));
  }

  /** Keeps later writes from restarting the charts that have started on settled options. */
  void spareStarted(Transaction change) {
    if (!todo.read().meets(graph.options)) {
      IndexSet charts = wanted.read().among(graph.charts);
      spared.add(change, charts.minus(todo.read()).minus(board.parked.read()));
    }
  }

  /**
   * Takes on those of these loaders that somebody relies on: they are active, and have run before.
   *
   * @param evenStale whether to include those whose values have changed since
   */
  void enlistInUse(Transaction change, IndexSet candidates, boolean evenStale) {
    boolean loadsCharts = round().call != null;
    for (Loader loader : graph.of(candidates.minus(graph.sources).minus(inactive.read()))) {
      Progress now = board.of(loader);
      Inputs last = now.attempt() == null ? now.landed() : now.tried();
      if ((loadsCharts || !loader.loadsCharts())
          && (now.error() != null
              || (last != null && (evenStale || board.inputs(loader).hasValuesOf(last))))) {
        enlist(change, loader.lineage);
      }
    }
  }

  /**
   * Hears of a write while the load is under way. Charts that have started are left to finish,
   * unless the load itself made the write.
   */
  void disturb(Transaction change, IndexSet affected) {
    IndexSet concerned = affected.among(wanted.read()).minus(graph.sources).minus(spared.read());
    if (joining) {
      todo.add(change, concerned);
      if (board.frame.page.loadOnChange) {
        enlistInUse(change, affected.minus(concerned), true);
      }
    } else if (holdsChartsUp()) {
      todo.add(change, concerned);
    } else if (!todo.read().isEmpty() || board.parked.read().meets(wanted.read())) {
      todo.add(change, concerned.among(graph.options.plus(board.failed.read())));
    }
  }

  /** Gives these loaders up; those that are running may finish. */
  void drop(Transaction change, IndexSet loaders) {
    for (Loader loader : graph.of(loaders.among(todo.read()))) {
      if (board.of(loader).status() == Progress.Status.WAITING) {
        board.set(change, loader, board.of(loader).at(Progress.Status.IDLE));
      }
    }
    todo.remove(change, loaders);
    wanted.remove(change, loaders);
  }
}

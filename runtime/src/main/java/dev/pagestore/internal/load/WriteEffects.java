package dev.pagestore.internal.load;

import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.IndexSet;
import dev.pagestore.internal.definition.Key;
import dev.pagestore.internal.definition.LoadGraph;
import dev.pagestore.internal.definition.Loader;
import dev.pagestore.internal.run.Attempt;
import dev.pagestore.internal.run.Inputs;
import dev.pagestore.internal.store.ChartCell;
import dev.pagestore.internal.store.Frame;
import dev.pagestore.internal.store.WriteListener;
import org.jspecify.annotations.Nullable;

/** What a write means for loading. */
final class WriteEffects implements WriteListener {
  private final Frame frame;
  private final LoadGraph graph;
  private final Board board;
  private final Agenda agenda;
  private final Repairs repairs;
  private final Requests requests;
  private final Statuses statuses;
  private final Transaction.Settler settler;

  WriteEffects(
      Board board,
      Agenda agenda,
      Repairs repairs,
      Requests requests,
      Statuses statuses,
      Transaction.Settler settler) {
    this.frame = board.frame;
    this.graph = board.graph;
    this.board = board;
    this.agenda = agenda;
    this.repairs = repairs;
    this.requests = requests;
    this.statuses = statuses;
    this.settler = settler;
  }

  @Override
  public void written(Transaction change, Key key, @Nullable Object before) {
    if (key.kind == Key.Kind.CHART) {
      chartWritten(change, key);
      return;
    }
    if (change.author instanceof Attempt attempt && attempt.home() == frame.owner) {
      acceptOwnWrite(change, attempt, key);
    } else if (change.follows(frame.owner)) {
      yieldToOtherPage(change, key);
    } else if (frame.page.loadOnChange && graph.startsLoads(key) && !agenda.joining) {
      requests.addEdit(change, board.cells.at(key.index), before);
      change.unsettle(settler);
    }
    touched(change, key);
  }

  private void chartWritten(Transaction change, Key chart) {
    Loader loader = graph.loaderOf(chart);
    if (loader != null && board.cells.at(chart.index).value() == null) {
      board.set(change, loader, board.of(loader).withoutResult());
      board.markDue(change, loader.alone);
    }
    statuses.stirred(change, chart);
    wake(change);
  }

  /** What a loader itself writes does not make its result out of date. */
  private void acceptOwnWrite(Transaction change, Attempt attempt, Key key) {
    Progress now = board.of(attempt.loader);
    Inputs tried = now.tried();
    if (now.attempt() == attempt && tried != null && tried.frozen.has(key.index)) {
      Inputs accepted = tried.with(board.readings, board.cells.freeze(new int[] {key.index}));
      board.set(change, attempt.loader, now.running(attempt, accepted));
    }
  }

  /**
   * Another page has written a shared filter. A load that has had its say on that filter gives way,
   * so two pages' options never fight; and nothing that waited for a valid value starts.
   */
  private void yieldToOtherPage(Transaction change, Key key) {
    Loader options = graph.loaderOf(key);
    if (options != null && agenda.isUnderWay() && repairs.wouldFight(options)) {
      agenda.drop(change, graph.affectedBy(key));
    }
    board.rouse(change, board.parked.read());
  }

  @Override
  public void touched(Transaction change, Key key) {
    IndexSet affected = graph.affectedBy(key);
    if (!affected.isEmpty()) {
      board.markDue(change, affected);
      if (agenda.isUnderWay()) {
        agenda.disturb(change, affected);
      }
    }
    wake(change);
  }

  /** A validator may read anything, so any write may free a parked loader. */
  private void wake(Transaction change) {
    if (agenda.isUnderWay() || (!board.parked.read().isEmpty() && !change.follows(frame.owner))) {
      change.unsettle(settler);
    }
  }

  @Override
  public boolean hasCurrentOptions(Key filter) {
    return board.hasCurrentOptions(filter);
  }

  @Override
  public ChartCell.@Nullable Basis basisOf(Transaction change, Key chart) {
    Loader loader = graph.loaderOf(chart);
    if (loader == null) {
      return null;
    }
    Progress now = board.of(loader);
    Attempt landing = LoadCause.of(change).landing();
    if (landing != null && landing.home() == frame.owner && landing.loader == loader) {
      if (now.landed() != null) {
        return now.landed();
      }
    } else if (change.author != null && change.author == now.attempt()) {
      return now.tried();
    }
    return board.inputs(loader);
  }
}

package dev.pagestore.internal.load;

import dev.pagestore.internal.change.Cell;
import dev.pagestore.internal.change.Effect;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.IndexSet;
import dev.pagestore.internal.definition.Key;
import dev.pagestore.internal.definition.LoadGraph;
import dev.pagestore.internal.definition.Loader;
import dev.pagestore.internal.run.Attempt;
import dev.pagestore.internal.run.Inputs;
import dev.pagestore.internal.store.Cells;
import dev.pagestore.internal.store.Frame;
import dev.pagestore.internal.store.Readings;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The progress of each of a store's loaders. The sets say the same by status, so that no step has
 * to look at loaders that it does not concern.
 */
final class Board {
  /** Hears of loaders whose charts may have another status. */
  interface Observer {
    void stirred(Transaction change, IndexSet loaders);
  }

  private static final long[] NO_STAMPS = {};

  final Frame frame;
  final LoadGraph graph;
  final Cells cells;
  final Readings readings;
  final SetCell busy;
  final SetCell parked;
  final SetCell failed;

  /** Those with an error, which they keep while they try again. */
  final SetCell erring;

  /** Every loader that has work to do is among these. Not kept for sources. */
  final SetCell due;

  /** Why loading last failed. */
  final Cell<@Nullable Throwable> error;

  private final ProgressCell[] progress;
  volatile @Nullable Observer observer;

  Board(Frame frame, Cells cells, Readings readings) {
    this.frame = frame;
    this.graph = frame.page.graph;
    this.cells = cells;
    this.readings = readings;
    this.busy = new SetCell(frame.owner, IndexSet.NONE);
    this.parked = new SetCell(frame.owner, IndexSet.NONE);
    this.failed = new SetCell(frame.owner, IndexSet.NONE);
    this.erring = new SetCell(frame.owner, IndexSet.NONE);
    this.due = new SetCell(frame.owner, graph.all);
    this.error = new PageStatusCell<>(frame, false);
    this.progress = new ProgressCell[graph.size()];
    Arrays.setAll(progress, index -> new ProgressCell(frame.owner, graph.at(index)));
  }

  Progress of(Loader loader) {
    return progress[loader.index].read();
  }

  Progress of(Key key) {
    Loader loader = graph.loaderOf(key);
    return loader == null ? Progress.NONE : of(loader);
  }

  /** What the loader would be given now. */
  Inputs inputs(Loader loader) {
    long[] stamps = loader.allSources.isEmpty() ? NO_STAMPS : new long[loader.allSources.size()];
    long asOf = frame.scope.version() + 1;
    for (int i = 0; i < stamps.length; i++) {
      Progress source = of(loader.allSources.get(i));
      Inputs landed = source.landed();
      stamps[i] = source.stamp();
      asOf = landed == null ? asOf : Math.min(asOf, landed.asOf);
    }
    return new Inputs(loader, readings, cells.freeze(loader.reach), stamps, asOf);
  }

  /** Whether a filter's options, if they are loaded ones, are for its ancestors as they are now. */
  boolean hasCurrentOptions(Key filter) {
    Loader loader = graph.loaderOf(filter);
    return loader == null
        || graph.of(loader.lineage.among(graph.options)).stream()
            .allMatch(each -> inputs(each).hasValuesOf(of(each).landed()));
  }

  @SuppressWarnings("ReferenceEquality") // Progress gives itself back when nothing changes.
  void set(Transaction change, Loader loader, Progress value) {
    if (value == of(loader)) {
      return;
    }
    change.write(progress[loader.index], value);
    busy.put(change, loader, value.isBusy());
    parked.put(change, loader, value.status() == Progress.Status.PARKED);
    failed.put(change, loader, value.status() == Progress.Status.FAILED);
    erring.put(change, loader, value.error() != null);
    stir(change, loader.alone);
  }

  /** Notes that these loaders may have work to do. */
  void markDue(Transaction change, IndexSet loaders) {
    due.add(change, loaders);
    stir(change, loaders);
  }

  private void stir(Transaction change, IndexSet loaders) {
    Observer watching = observer;
    if (watching != null) {
      watching.stirred(change, loaders);
    }
  }

  /** As {@link #set}, cancelling the loader's run if it has one. */
  void supersede(Transaction change, Loader loader, Progress value) {
    Attempt attempt = of(loader).attempt();
    if (attempt != null) {
      change.onCommit(Effect.Phase.CANCEL, frame.owner, attempt::cancel);
    }
    set(change, loader, value);
    due.add(change, loader.alone);
  }

  /** Cancels these loaders' runs and has them load again. */
  void restart(Transaction change, IndexSet loaders) {
    for (Loader loader : graph.of(loaders)) {
      supersede(change, loader, of(loader).at(Progress.Status.IDLE).withoutResult());
    }
  }

  /** Lets those of these loaders that failed or were parked try again. */
  void rouse(Transaction change, IndexSet loaders) {
    for (Loader loader : graph.of(failed.read().plus(parked.read()).among(loaders))) {
      set(change, loader, of(loader).at(Progress.Status.IDLE));
    }
  }

  /** Cancels every run, and forgets errors, sources' results and what charts were loaded for. */
  void clear(Transaction change) {
    for (Loader loader : graph.of(graph.all)) {
      Progress idle = of(loader).at(Progress.Status.IDLE).withoutError();
      supersede(change, loader, loader.kind == Loader.Kind.OPTIONS ? idle : idle.withoutResult());
    }
    setError(change, null);
  }

  void setError(Transaction change, @Nullable Throwable failure) {
    if (error.read() != failure) {
      change.write(error, failure);
    }
  }

  /** The error of the first of these loaders. */
  @Nullable Throwable firstError(IndexSet loaders) {
    return loaders.isEmpty() ? null : of(graph.at(loaders.next(0))).error();
  }
}

package dev.pagestore.internal.load;

import dev.pagestore.Subscription;
import dev.pagestore.internal.change.Cell;
import dev.pagestore.internal.change.Draft;
import dev.pagestore.internal.change.Listeners;
import dev.pagestore.internal.change.Notice;
import dev.pagestore.internal.change.Owner;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.IndexSet;
import dev.pagestore.internal.definition.Key;
import dev.pagestore.internal.definition.Loader;
import dev.pagestore.internal.run.Inputs;
import dev.pagestore.internal.store.ChartCell;
import dev.pagestore.internal.store.Frame;
import dev.pagestore.internal.store.KeyCell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells how the loading of a page, and of each key, stands; and tells those who subscribe. */
public final class Statuses implements Owner {
  /** In order of precedence. */
  public enum Status {
    LOADING,
    WAITING,
    FAILED,
    EMPTY,
    STALE,
    READY
  }

  private static final class Watch {
    final Listeners<Status> listeners;
    Status told;

    Watch(Listeners<Status> listeners, Status told) {
      this.listeners = listeners;
      this.told = told;
    }
  }

  private final Frame frame;
  private final Board board;

  /** By the chart. Used under the lock, as is the next. */
  private final Map<Key, Watch> watches = new HashMap<>();

  /** The watched charts whose status may have changed. A rollback leaves some here for nothing. */
  private final Set<Key> stirred = new LinkedHashSet<>();

  /** Written by each change that stirs a chart, so that its commit comes by here. */
  private final Cell<Long> pulse =
      new Cell<>(this, 0L) {
        @Override
        protected boolean isNews(Draft last) {
          return true;
        }
      };

  Statuses(Board board) {
    this.frame = board.frame;
    this.board = board;
  }

  public boolean isLoading(Key key) {
    return board.of(key).isBusy();
  }

  public @Nullable Throwable errorOf(Key key) {
    return board.of(key).error();
  }

  public @Nullable Throwable pageError() {
    return board.error.read();
  }

  public Status of(Key chart) {
    return frame.scope.consistently(() -> judge(chart));
  }

  private Status judge(Key chart) {
    Progress now = board.of(chart);
    if (now.isBusy()) {
      return Status.LOADING;
    }
    if (now.status() == Progress.Status.PARKED) {
      return Status.WAITING;
    }
    if (now.error() != null) {
      return Status.FAILED;
    }
    KeyCell cell = board.cells.at(chart.index);
    if (cell.value() == null) {
      return Status.EMPTY;
    }
    Loader loader = board.graph.loaderOf(chart);
    return loader != null
            && ChartCell.basisIn(cell.read()) instanceof Inputs basis
            && !board.inputs(loader).matches(basis)
        ? Status.STALE
        : Status.READY;
  }

  public Subscription subscribe(Key chart, Consumer<Status> subscriber) {
    return frame.scope.exclusively(
        () -> {
          board.observer = this::stirred;
          Watch watch = watches.get(chart);
          if (watch == null || watch.listeners.isEmpty()) {
            watch = new Watch(new Listeners<>(frame.scope), judge(chart));
            watches.put(chart, watch);
          }
          // An open change may yet be rolled back, and take the status that was noted with it.
          stirred.add(chart);
          return watch.listeners.add(subscriber);
        });
  }

  private void stirred(Transaction change, IndexSet loaders) {
    for (Loader loader : board.graph.of(loaders.among(board.graph.charts))) {
      loader.targets.forEach(chart -> stirred(change, chart));
    }
  }

  void stirred(Transaction change, Key chart) {
    if (!watches.isEmpty() && watches.containsKey(chart)) {
      stirred.add(chart);
      if (pulse.read() != change.number) {
        change.write(pulse, change.number);
      }
    }
  }

  @Override
  public @Nullable Notice notice(Draft news) {
    long number = news.change.number;
    List<Runnable> calls = new ArrayList<>();
    for (Key chart : List.copyOf(stirred)) {
      Watch watch = Objects.requireNonNull(watches.get(chart));
      frame.scope.guard(
          () -> {
            Status now = watch.listeners.isEmpty() ? watch.told : judge(chart);
            if (now != watch.told) {
              watch.told = now;
              calls.add(() -> watch.listeners.tell(now, number, frame.page.key));
            }
          });
    }
    stirred.clear();
    return calls.isEmpty() ? null : Notice.of(frame.page.key, () -> calls.forEach(Runnable::run));
  }
}

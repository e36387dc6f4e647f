package dev.pagestore.internal.load;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.pagestore.internal.change.Cell;
import dev.pagestore.internal.change.Effect;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.definition.IndexSet;
import dev.pagestore.internal.definition.Key;
import dev.pagestore.internal.definition.LoadGraph;
import dev.pagestore.internal.definition.Loader;
import dev.pagestore.internal.run.Attempt;
import dev.pagestore.internal.run.Inputs;
import dev.pagestore.internal.run.Runner;
import dev.pagestore.internal.store.Cells;
import dev.pagestore.internal.store.Frame;
import dev.pagestore.internal.store.Invocation;
import dev.pagestore.internal.store.Readings;
import dev.pagestore.internal.store.Validity;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The way in to one store's loading. Requests gather while a change is open, and {@link #settle}
 * acts on them once, just before the commit.
 */
public final class Loads implements Transaction.Settler {
  public final Statuses statuses;
  private final Frame frame;
  private final LoadGraph graph;
  private final Board board;
  private final Agenda agenda;
  private final Requests requests;
  private final Rounds rounds;
  private final Waiters waiters;
  private final Scheduler.Tools tools;

  /** The places of the inactive charts. */
  private final Cell<IndexSet> hidden;

  public Loads(Frame frame, Cells cells, Readings readings, Validity validity, Runner runner) {
    this.frame = frame;
    this.graph = frame.page.graph;
    this.board = new Board(frame, cells, readings);
    this.agenda = new Agenda(board, runner.settings.chartsWaitForAllOptions());
    this.requests = new Requests(frame, runner);
    this.rounds = new Rounds(board, agenda);
    this.waiters = new Waiters(board);
    this.statuses = new Statuses(board);
    this.hidden = Cell.lasting(frame.owner, IndexSet.NONE);
    Repairs repairs = new Repairs(board, agenda);
    Landings landings = new Landings(board, agenda, repairs, waiters, this);
    this.tools =
        new Scheduler.Tools(
            board,
            agenda,
            rounds,
            repairs,
            validity,
            (Loader loader, Inputs inputs, List<@Nullable Object> results, Attempt.Origin origin) ->
                new Attempt(runner, landings, loader, inputs, results, origin));
    frame.listen(new WriteEffects(board, agenda, repairs, requests, statuses, this));
  }

  public boolean isLoading() {
    Request asked = requests.pending();
    return (asked != null && asked.call() != null) || agenda.isUnderWay();
  }

  /** Asks for all loaders to run, or for those that are out of date. */
  @CanIgnoreReturnValue
  public CompletableFuture<Void> loadPage(Transaction change, boolean afresh) {
    return afresh
        ? request(change, "loadData", List.of(), Wish.EVERYTHING, null)
        : request(change, "loadChanged", List.of(), Wish.CHANGED, null);
  }

  /** Asks for one chart, or for one filter's options. */
  @CanIgnoreReturnValue
  @SuppressWarnings("NullAway") // The result of a CompletableFuture<Void>.
  public CompletableFuture<Void> loadOne(Transaction change, String name, Key key, boolean again) {
    Loader loader = graph.loaderOf(key);
    if (loader == null) {
      frame.lifetime.requireOpen(change, name);
      return CompletableFuture.completedFuture(null);
    }
    return request(change, name, List.of(key.name), Wish.of(loader, again), loader);
  }

  @SuppressWarnings("NullAway") // The result of a CompletableFuture<Void>.
  private CompletableFuture<Void> request(
      Transaction change,
      String name,
      List<@Nullable Object> args,
      Wish wish,
      @Nullable Loader target) {
    frame.lifetime.requireOpen(change, name);
    Invocation call = frame.actions.begin(change, name, args);
    if (isJoining() && (agenda.round().call != null || !isForCharts(wish))) {
      join(change, wish);
    } else if (!change.isByAuthorOf(frame.owner) && !change.follows(frame.owner)) {
      requests.add(change, call, wish);
    }
    change.unsettle(this);
    return waiters.add(change, null, call, target);
  }

  private boolean isForCharts(Wish wish) {
    return wish.page() || wish.targets().meets(graph.charts);
  }

  private boolean isJoining() {
    return agenda.joining && agenda.isUnderWay();
  }

  private void join(Transaction change, Wish wish) {
    IndexSet loaders = graph.lineageOf(wish.targets());
    loaders = wish.page() ? loaders.plus(agenda.wholePage()) : loaders;
    rounds.runAgain(change, wish.again());
    board.rouse(change, loaders.minus(agenda.wanted.read()));
    if (wish.afresh()) {
      rounds.startOver(change, loaders);
      agenda.edit(change, round -> round.waitsForValid = false);
    } else {
      agenda.enlist(change, loaders);
    }
  }

  /** A future that ends when the store is next not loading. */
  public <T extends @Nullable Object> CompletableFuture<T> await(Transaction change, T result) {
    change.unsettle(this);
    return waiters.add(change, result, null, null);
  }

  public boolean isActive(Key chart) {
    return !hidden.read().has(frame.page.placeOf(chart));
  }

  public void setActive(Transaction change, Key chart, boolean active) {
    if (active == isActive(chart)) {
      return;
    }
    mark(change, hidden, IndexSet.of(frame.page.placeOf(chart)), !active);
    Loader loader = graph.loaderOf(chart);
    if (loader != null && loader.kind == Loader.Kind.CHART) {
      mark(change, agenda.inactive, loader.alone, !active);
    }
    if (active && frame.page.loadOnChange) {
      loadOne(change, "loadChart", chart, false);
    }
  }

  private static void mark(Transaction change, Cell<IndexSet> set, IndexSet one, boolean member) {
    change.write(set, member ? set.read().plus(one) : set.read().minus(one));
  }

  /** Begins, advances and ends loads until the store's loading state fits its values. */
  @Override
  public void settle(Transaction change) {
    if (requests.pending() == null && !agenda.isUnderWay() && isParkedLoaderFree(change)) {
      loadPage(change, false);
    }
    Rounds.Ending ending = null;
    while (requests.pending() != null || agenda.isUnderWay()) {
      Request asked = requests.pending();
      if (asked != null) {
        take(change, asked);
        continue;
      }
      boolean done = new Scheduler(tools, change).advance();
      if (requests.pending() != null || !agenda.isUnderWay()) {
        continue;
      }
      if (!done) {
        submitForNewWaiters(change);
        waiters.endFinished(change, agenda.round().holdback, null);
        return;
      }
      ending = rounds.finish(change);
    }
    ending = ending == null ? new Rounds.Ending(new Holdback(), null, false) : ending;
    waiters.endFinished(change, ending.holdback(), ending.byHook() ? ending.failure() : null);
    waiters.endAll(change, ending.holdback(), ending.failure());
  }

  private boolean isParkedLoaderFree(Transaction change) {
    IndexSet parked = board.parked.read();
    return !parked.isEmpty()
        && !change.isByAuthorOf(frame.owner)
        && graph.of(parked).stream()
            .anyMatch(
                loader -> !loader.parents.meets(parked) && tools.validity().allValid(loader.reach));
  }

  private void take(Transaction change, Request asked) {
    Request whole = asked;
    if (!asked.wish().page() && asked.changedValues()) {
      Invocation call = frame.actions.begin(change, "loadChanged", List.of());
      var unused = waiters.<@Nullable Void>add(change, null, call, null);
      // Its listeners may have asked for more.
      Request latest = Objects.requireNonNullElse(requests.pending(), asked);
      whole = new Request(call, latest.wish().and(Wish.CHANGED), asked.origin(), null);
    }
    requests.forget(change);
    Invocation call = whole.call();
    if (call != null) {
      rounds.begin(change, call, whole.wish(), whole.origin());
    }
  }

  /** A subscriber may wait for a run that the change which it is hearing of has yet to submit. */
  private void submitForNewWaiters(Transaction change) {
    if (waiters.joinedIn(change)) {
      for (Loader loader : graph.of(board.busy.read())) {
        Attempt attempt = board.of(loader).attempt();
        if (attempt != null && !attempt.isSubmitted()) {
          change.onCommit(Effect.Phase.START, frame.owner, attempt::submit);
        }
      }
    }
  }

  /** Hears that the charts are being emptied. A load's own hooks may do so without ending it. */
  public void clear(Transaction change) {
    if (isJoining()) {
      rounds.startOver(change, IndexSet.NONE);
    } else {
      halt(change);
      requests.forgetCalls(change);
    }
  }

  /** Keeps the values set so far in this change from starting a load. Calls still do. */
  public void forgetEdits(Transaction change) {
    requests.forgetEdits(change);
  }

  /** Cancels loading; the values set so far in this change start no load either. */
  public void stop(Transaction change) {
    halt(change);
    requests.forget(change);
  }

  private void halt(Transaction change) {
    board.clear(change);
    agenda.end(change);
    waiters.cancel(change);
  }

  /** Has all options load again, and with them their sources. */
  public void forgetOptions(Transaction change) {
    board.restart(change, graph.lineageOf(graph.options));
    if (agenda.isUnderWay()) {
      agenda.enlist(change, agenda.wanted.read());
    }
  }
}

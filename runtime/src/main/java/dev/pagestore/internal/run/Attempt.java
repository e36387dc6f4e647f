package dev.pagestore.internal.run;

import dev.pagestore.LoadContext;
import dev.pagestore.internal.cache.LoaderCache;
import dev.pagestore.internal.cache.Stages;
import dev.pagestore.internal.change.Author;
import dev.pagestore.internal.change.Failures;
import dev.pagestore.internal.change.Owner;
import dev.pagestore.internal.definition.Binding;
import dev.pagestore.internal.definition.Loader;
import dev.pagestore.spi.Values;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One run of one loader, from its place in the executor's queue to its outcome. */
public final class Attempt implements LoadContext, Author {
  /** Whoever started it. */
  public interface Host {
    boolean awaits(Attempt attempt);

    /** Called outside any change, perhaps more than once. Never throws. */
    void ended(Attempt attempt, @Nullable Object result, @Nullable Throwable failure);
  }

  /**
   * The load that it is part of.
   *
   * @param chain the loads that led to that one, itself last
   */
  public record Origin(Asker asker, List<String> chain) {}

  public final Loader loader;
  public final Origin origin;
  private final Runner runner;
  private final Host host;
  private final Inputs inputs;

  /** Of the sources that the loader takes. */
  private final List<@Nullable Object> results;

  private final List<Runnable> cancelTasks = new ArrayList<>(0);
  private volatile boolean cancelled;
  private volatile boolean late;
  private boolean submitted;
  private boolean onPoolThread;
  private @Nullable Future<?> timer;
  private @Nullable LoaderCache cache;

  public Attempt(
      Runner runner,
      Host host,
      Loader loader,
      Inputs inputs,
      List<@Nullable Object> results,
      Origin origin) {
    this.runner = runner;
    this.host = host;
    this.loader = loader;
    this.inputs = inputs;
    this.results = results;
    this.origin = origin;
  }

  @Override
  public Owner home() {
    return runner.frame.owner;
  }

  @Override
  public boolean isCurrent() {
    return host.awaits(this);
  }

  public synchronized LoaderCache cache() {
    if (cache == null) {
      cache = new LoaderCache(runner.cache(), this, origin.asker()::run, this::aside);
    }
    return cache;
  }

  private void aside(Runnable task) {
    LoaderPool.aside(() -> runner.frame.scope.guard(() -> origin.asker().run(task)));
  }

  public synchronized boolean isSubmitted() {
    return submitted;
  }

  /** Hands it to the executor, once however often it is asked. */
  public void submit() {
    Executor executor = runner.settings.executor();
    try {
      if (!claim()) {
        return;
      }
      if (executor == null) {
        LoaderPool.SHARED.execute(this::run);
      } else {
        executor.execute(runner.code.taskOf(this));
      }
    } catch (RuntimeException | Error refusal) {
      String message = runner.frame.about("the executor refused " + loader + ".");
      end(null, new RejectedExecutionException(message, refusal));
    }
  }

  private synchronized boolean claim() {
    if (submitted || cancelled || !isCurrent()) {
      return false;
    }
    submitted = true;
    Duration timeout = runner.settings.timeout();
    if (timeout != null) {
      timer = LoaderPool.SHARED.after(timeout, () -> timeOut(timeout));
    }
    return true;
  }

  private void timeOut(Duration timeout) {
    late = true;
    end(null, new TimeoutException(runner.frame.about(loader + " took over " + timeout + ".")));
  }

  private synchronized void stopTimer() {
    if (timer != null) {
      timer.cancel(false);
    }
  }

  public void run() {
    if (!isCurrent()) {
      return;
    }
    @Nullable Object[] result = new Object[1];
    try {
      holdPoolThread(true);
      origin.asker().run(() -> runner.frame.scope.runAs(this, () -> result[0] = invoke()));
      if (result[0] instanceof CompletionStage<?> stage) {
        onCancel(() -> Stages.cancel(stage));
        stage.whenComplete(this::end);
        return;
      }
    } catch (Throwable failure) {
      end(null, failure);
      return;
    } finally {
      holdPoolThread(false);
    }
    end(result[0], null);
  }

  private @Nullable Object invoke() {
    Binding binding = loader.binding;
    Map<String, @Nullable Object> named = new HashMap<>();
    inputs.addComputedTo(named);
    for (int i = 0; i < results.size(); i++) {
      named.put(binding.sources.get(i), results.get(i));
    }
    Values values = runner.readings.of(inputs.frozen, named);
    List<@Nullable Object> arguments = inputs.frozen.pick(binding.keys);
    binding.formulas.forEach(formula -> arguments.add(values.get(formula.name())));
    arguments.addAll(results);
    try {
      return runner.code.load(
          this, values, Collections.<@Nullable Object>unmodifiableList(arguments));
    } catch (Exception failure) {
      throw Failures.rethrow(failure);
    }
  }

  private void end(@Nullable Object result, @Nullable Throwable failure) {
    stopTimer();
    // A stage may be completed from inside a change, or on another loader's thread.
    runner.frame.scope.apart(() -> host.ended(this, result, failure));
  }

  private void holdPoolThread(boolean holds) {
    if (runner.settings.executor() == null) {
      synchronized (this) {
        onPoolThread = holds;
        if (cancelled) {
          LoaderPool.SHARED.countAbandoned(holds ? 1 : -1);
        }
      }
    }
  }

  /** A loader that has timed out is still running. */
  public void cancelIfLate() {
    if (late) {
      runner.frame.scope.guard(cache()::forgetUnanswered);
      cancel();
    }
  }

  public void cancel() {
    List<Runnable> tasks;
    synchronized (this) {
      if (cancelled) {
        return;
      }
      cancelled = true;
      if (onPoolThread) {
        LoaderPool.SHARED.countAbandoned(1);
      }
      tasks = List.copyOf(cancelTasks);
      cancelTasks.clear();
    }
    stopTimer();
    tasks.forEach(runner.frame.scope::guard);
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  @Override
  public void onCancel(Runnable task) {
    Objects.requireNonNull(task, "The task is null.");
    synchronized (this) {
      if (!cancelled) {
        cancelTasks.add(task);
        return;
      }
    }
    runner.frame.scope.guard(task);
  }
}

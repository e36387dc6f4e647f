package dev.pagestore.internal.cache;

import static java.util.Objects.requireNonNull;

import dev.pagestore.LoadContext;
import dev.pagestore.RequestCache;
import dev.pagestore.internal.change.Failures;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A store's cache as one loader sees it. A superseded loader may give up on a request that a newer
 * one is waiting for; the newer one then makes the request itself instead of sharing the failure.
 */
public final class LoaderCache implements RequestCache {
  /** Bounds the retries against a user's cache that keeps failures. */
  private static final int MAX_RETRIES = 8;

  private static final class Abandoned extends CancellationException {
    private static final long serialVersionUID = 1;

    Abandoned(Throwable cause) {
      super("The loader that made this request was superseded.");
      initCause(cause);
    }
  }

  private final RequestCache cache;
  private final LoadContext loader;
  private final Executor context;
  private final Consumer<Runnable> aside;
  private final Set<Object> unanswered = ConcurrentHashMap.newKeySet();

  /**
   * Makes a loader's view of a cache.
   *
   * @param context runs a task at once, as whoever asked for the load
   * @param aside runs a task that may block, and waits for it only briefly
   */
  public LoaderCache(
      RequestCache cache, LoadContext loader, Executor context, Consumer<Runnable> aside) {
    this.context = context;
    this.aside = aside;
    this.cache = cache;
    this.loader = loader;
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // A stage is replaced by a CompletableFuture only.
  public <T extends @Nullable Object> T get(Object key, Callable<T> request) {
    unanswered.add(requireNonNull(key, "The cache key is null."));
    Object value = null;
    try {
      value = get(key, request, MAX_RETRIES);
      return (T) value;
    } finally {
      if (value instanceof CompletionStage<?> stage) {
        stage.thenRun(() -> unanswered.remove(key));
      } else {
        unanswered.remove(key);
      }
    }
  }

  /** After a time-out: a request that hangs must not catch every later load as well. */
  public void forgetUnanswered() {
    forget(List.copyOf(unanswered));
  }

  /** Another's cache may hold {@code invalidate} up for as long as a request of that key runs. */
  private void forget(List<Object> keys) {
    if (cache instanceof BoundedCache) {
      keys.forEach(cache::invalidate);
    } else if (!keys.isEmpty()) {
      aside.accept(() -> keys.forEach(cache::invalidate));
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The future is the cached value.
  private @Nullable Object get(Object key, Callable<?> request, int retries) {
    Object value;
    try {
      value = cache.<@Nullable Object>get(key, () -> make(request));
    } catch (RuntimeException failure) {
      if (shouldRetry(failure, retries)) {
        return get(key, request, retries - 1);
      }
      throw failure;
    }
    if (!(value instanceof CompletionStage<?> stage)) {
      return value;
    }
    // The stage may fail on another user's thread, which must not be the one to ask again.
    return Stages.copy(stage, failure -> dropFailed(key, failure))
        .exceptionallyComposeAsync(
            failure ->
                shouldRetry(failure, retries)
                        && get(key, request, retries - 1) instanceof CompletionStage<?> again
                    ? Stages.copy(again, same -> same)
                    : CompletableFuture.failedFuture(failure),
            context);
  }

  /** To a plain cache a failed stage is a value like any other. Ours has dropped it already. */
  private Throwable dropFailed(Object key, Throwable failure) {
    if (!(cache instanceof BoundedCache)) {
      forget(List.of(key));
    }
    return failure;
  }

  private boolean shouldRetry(Throwable failure, int retries) {
    return retries > 0 && Failures.unwrap(failure) instanceof Abandoned && !loader.isCancelled();
  }

  private @Nullable Object make(Callable<?> request) {
    try {
      Object value = request.call();
      return value instanceof CompletionStage<?> stage ? Stages.copy(stage, this::blame) : value;
    } catch (Exception failure) {
      throw Failures.rethrow(blame(failure));
    }
  }

  private Throwable blame(Throwable failure) {
    return loader.isCancelled() ? new Abandoned(failure) : failure;
  }

  @Override
  public void invalidate(Object key) {
    cache.invalidate(key);
  }

  @Override
  public void clear() {
    cache.clear();
  }
}

package dev.pagestore.internal.cache;

import static java.util.Objects.requireNonNull;

import dev.pagestore.RequestCache;
import dev.pagestore.internal.change.Failures;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The default request cache. Requests run outside its monitor. */
public final class BoundedCache implements RequestCache {
  private static final class Entry {
    final Thread owner = Thread.currentThread();
    final CompletableFuture<@Nullable Object> value = new CompletableFuture<>();

    /** When its value, or that of its stage, arrived. */
    volatile @Nullable Long answeredAt;
  }

  /** A stage, and its copy that fails only once the entry is gone. */
  private record Staged(CompletionStage<?> original, CompletableFuture<@Nullable Object> shared) {}

  private final int maxEntries;
  private final long lifetime;
  private final LongSupplier nanoTime;
  private final Map<Object, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

  /** Without a lifetime, entries never expire. */
  public BoundedCache(int maxEntries, @Nullable Duration lifetime, LongSupplier nanoTime) {
    if (maxEntries < 1) {
      throw new IllegalArgumentException(
          "A cache needs room for an entry, not " + maxEntries + ".");
    }
    if (lifetime != null && (lifetime.isNegative() || lifetime.isZero())) {
      throw new IllegalArgumentException(
          "The lifetime of a cache's entries must be positive, but is " + lifetime + ".");
    }
    this.maxEntries = maxEntries;
    this.lifetime = lifetime == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(lifetime);
    this.nanoTime = nanoTime;
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // A key is used with one type.
  public <T extends @Nullable Object> T get(Object key, Callable<T> request) {
    requireNonNull(key, "The cache key is null.");
    Entry fresh = new Entry();
    Entry entry;
    synchronized (entries) {
      entry = entries.compute(key, (k, known) -> known == null || isExpired(known) ? fresh : known);
    }
    if (entry == fresh) {
      compute(key, entry, request);
    } else if (entry.owner == Thread.currentThread() && !entry.value.isDone()) {
      throw new IllegalStateException("The request for " + key + " asks for its own result.");
    }
    Object value = entry.value.join();
    if (value instanceof Failed failed) {
      throw failed.rethrow();
    }
    if (value instanceof Staged staged) {
      boolean succeeded = staged.shared().isDone() && !staged.shared().isCompletedExceptionally();
      return (T) (succeeded ? staged.original() : Stages.copy(staged.shared(), failure -> failure));
    }
    return (T) value;
  }

  private boolean isExpired(Entry entry) {
    Long answeredAt = entry.answeredAt;
    return answeredAt != null && nanoTime.getAsLong() - answeredAt >= lifetime;
  }

  private record Failed(Throwable cause) {
    RuntimeException rethrow() {
      boolean checked = cause instanceof Exception && !(cause instanceof RuntimeException);
      return checked ? new CompletionException(cause) : Failures.rethrow(cause);
    }
  }

  private void compute(Object key, Entry entry, Callable<?> request) {
    try {
      Object value = request.call();
      if (value instanceof CompletionStage<?> stage) {
        value = new Staged(stage, Stages.copy(stage, failure -> forget(key, entry, failure)));
        stage.thenRun(() -> entry.answeredAt = nanoTime.getAsLong());
      } else {
        entry.answeredAt = nanoTime.getAsLong();
      }
      entry.value.complete(value);
      evict();
    } catch (Throwable failure) {
      if (failure instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      entry.value.complete(new Failed(forget(key, entry, failure)));
    }
  }

  private Throwable forget(Object key, Entry entry, Throwable failure) {
    synchronized (entries) {
      entries.remove(key, entry);
    }
    return failure;
  }

  /** Spares entries that are being computed, which others may be waiting for. */
  private void evict() {
    synchronized (entries) {
      Iterator<Entry> eldestFirst = entries.values().iterator();
      while (entries.size() > maxEntries && eldestFirst.hasNext()) {
        if (eldestFirst.next().value.isDone()) {
          eldestFirst.remove();
        }
      }
    }
  }

  @Override
  public void invalidate(Object key) {
    synchronized (entries) {
      entries.remove(key);
    }
  }

  @Override
  public void clear() {
    synchronized (entries) {
      entries.clear();
    }
  }
}

package dev.pagestore;

import dev.pagestore.internal.cache.BoundedCache;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the answers to requests across loads. Keys are cache-wide and compared with {@code
 * equals}, so put the query's name in them: {@code List.of("sales", region)}.
 *
 * <p>An implementation must be safe for any thread, keep no request that throws, and may treat a
 * stage like any other value: a store invalidates one that fails. {@link #invalidate} may wait for
 * a running request of its key, since a store never waits long for it.
 */
public interface RequestCache {
  /**
   * {@return a cache that drops the least recently used entry when it is full} It computes a key
   * once however many threads ask, and keeps no failure or failed stage.
   *
   * @param maxEntries how many entries it keeps; at least one
   */
  static RequestCache bounded(int maxEntries) {
    return new BoundedCache(maxEntries, null, System::nanoTime);
  }

  /**
   * {@return a cache like {@link #bounded(int)}, whose entries also expire}
   *
   * @param maxEntries how many entries it keeps; at least one
   * @param lifetime how long an answer is kept, counted from its arrival; positive
   */
  static RequestCache bounded(int maxEntries, Duration lifetime) {
    return new BoundedCache(
        maxEntries, Objects.requireNonNull(lifetime, "The lifetime is null."), System::nanoTime);
  }

  /**
   * {@return the value of a key, computed if it is not known} A checked exception arrives inside a
   * {@link CompletionException}, which a load unwraps. An unfinished stage arrives as a {@code
   * CompletableFuture} of the caller's own, so that cancelling it harms nobody else.
   *
   * @param key the key
   * @param request computes the value
   * @param <T> the value, the same type for every use of a key
   */
  <T extends @Nullable Object> T get(Object key, Callable<T> request);

  /**
   * Forgets a key.
   *
   * @param key the key
   */
  void invalidate(Object key);

  /** Forgets every key. */
  void clear();
}

package dev.pagestore.manual.examples;

import com.github.benmanes.caffeine.cache.AsyncCache;
import dev.pagestore.RequestCache;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

record CaffeineCache(AsyncCache<Object, Object> cache) implements RequestCache {
  @Override
  @SuppressWarnings("unchecked") // A key is used with one type.
  public <T> T get(Object key, Callable<T> request) {
    CompletableFuture<Object> mine = new CompletableFuture<>();
    CompletableFuture<Object> answer = cache.get(key, (unused, executor) -> mine);
    if (answer == mine) {
      try {
        mine.complete(request.call());
      } catch (Throwable failure) {
        cache.asMap().remove(key, mine);
        mine.completeExceptionally(new CompletionException(failure));
      }
    }
    return (T) answer.join();
  }

  @Override
  public void invalidate(Object key) {
    cache.synchronous().invalidate(key);
  }

  @Override
  public void clear() {
    cache.synchronous().invalidateAll();
  }
}

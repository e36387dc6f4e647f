package dev.pagestore.internal.run;

import dev.pagestore.RequestCache;
import dev.pagestore.internal.cache.BoundedCache;
import dev.pagestore.internal.change.Cell;
import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.store.Frame;
import dev.pagestore.internal.store.Readings;
import org.jspecify.annotations.Nullable;

/** What the runs of one store have in common. */
public final class Runner {
  private static final int DEFAULT_CACHE_SIZE = 128;

  public final RunSettings settings;
  final Frame frame;
  final Readings readings;
  final LoaderCode code;
  private final Cell<@Nullable RequestCache> chosenCache;
  private @Nullable RequestCache ownCache;

  public Runner(
      Frame frame,
      Readings readings,
      LoaderCode code,
      RunSettings settings,
      @Nullable RequestCache cache) {
    this.frame = frame;
    this.readings = readings;
    this.code = code;
    this.settings = settings;
    this.chosenCache = Cell.<@Nullable RequestCache>lasting(frame.owner, cache);
  }

  public Asker askerHere() {
    return new Asker(frame.page.key, settings);
  }

  public RequestCache cache() {
    RequestCache chosen = chosenCache.read();
    if (chosen != null) {
      return chosen;
    }
    synchronized (this) {
      if (ownCache == null) {
        ownCache = new BoundedCache(DEFAULT_CACHE_SIZE, null, System::nanoTime);
      }
      return ownCache;
    }
  }

  public void setCache(Transaction change, RequestCache cache) {
    change.write(chosenCache, cache);
  }
}

package dev.pagestore;

import static java.util.Objects.requireNonNull;

import dev.pagestore.internal.change.Failures;
import dev.pagestore.internal.change.Scope;
import dev.pagestore.internal.page.StoreParts;
import dev.pagestore.internal.run.RunSettings;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How a store runs. Immutable, and fit to be shared by any number of stores. */
public final class StoreOptions {
  private static final StoreOptions DEFAULTS = builder().build();

  final @Nullable Executor executor;
  final @Nullable Executor notifyOn;
  final Consumer<? super Throwable> onError;
  final @Nullable Duration loadTimeout;
  final @Nullable RequestCache requestCache;
  final List<StorePlugin> plugins;
  final @Nullable Clock clock;
  final boolean chartsWaitForAllOptions;
  final @Nullable Supplier<? extends Executor> carryContext;

  /** Set only on the copy that a {@link Stores} passes to its own stores. */
  final @Nullable Stores stores;

  private StoreOptions(Builder from, @Nullable Stores stores) {
    this.executor = from.executor;
    this.notifyOn = from.notifyOn;
    this.onError = from.onError;
    this.loadTimeout = from.loadTimeout;
    this.requestCache = from.requestCache;
    this.plugins = List.copyOf(from.plugins);
    this.clock = from.clock;
    this.chartsWaitForAllOptions = from.chartsWaitForAllOptions;
    this.carryContext = from.carryContext;
    this.stores = stores;
  }

  /** {@return the options of a store that is given none} */
  public static StoreOptions defaults() {
    return DEFAULTS;
  }

  /** {@return a builder that starts from the defaults} */
  public static Builder builder() {
    return new Builder();
  }

  /** {@return a builder that starts from these options} */
  public Builder toBuilder() {
    Builder copy = new Builder();
    copy.executor = executor;
    copy.notifyOn = notifyOn;
    copy.onError = onError;
    copy.loadTimeout = loadTimeout;
    copy.requestCache = requestCache;
    copy.clock = clock;
    copy.chartsWaitForAllOptions = chartsWaitForAllOptions;
    copy.carryContext = carryContext;
    copy.plugins.addAll(plugins);
    return copy;
  }

  StoreOptions within(Stores owner) {
    return new StoreOptions(toBuilder(), owner);
  }

  Scope newScope() {
    return new Scope(notifyOn, onError);
  }

  StoreParts.Setting forNewStore() {
    return new StoreParts.Setting(
        stores == null ? newScope() : stores.family.scope,
        stores == null ? null : stores.family,
        clock == null ? Clock.system(ZoneId.systemDefault()) : clock,
        new RunSettings(executor, loadTimeout, carryContext, chartsWaitForAllOptions),
        requestCache);
  }

  /** Builds {@link StoreOptions}. */
  public static final class Builder {
    private @Nullable Executor executor;
    private @Nullable Executor notifyOn;
    private Consumer<? super Throwable> onError = Failures::log;
    private @Nullable Duration loadTimeout;
    private @Nullable RequestCache requestCache;
    private @Nullable Clock clock;
    private boolean chartsWaitForAllOptions = true;
    private @Nullable Supplier<? extends Executor> carryContext;
    private final List<StorePlugin> plugins = new ArrayList<>();

    private Builder() {}

    /**
     * {@return this, with the executor that runs loaders}
     *
     * @param executor by default a bounded pool of daemon threads; a store never shuts it down
     */
    public Builder executor(Executor executor) {
      this.executor = requireNonNull(executor, "The executor is null.");
      return this;
    }

    /**
     * {@return this, with the executor that calls subscribers, still one at a time and in order}
     *
     * @param executor a UI thread, say; by default a thread that made a change calls them
     */
    public Builder notifyOn(Executor executor) {
      this.notifyOn = requireNonNull(executor, "The executor is null.");
      return this;
    }

    /**
     * {@return this, with what hears of failed loads and of throwing subscribers and validators}
     *
     * @param handler by default the {@code System.Logger} named {@code dev.pagestore}
     */
    public Builder onError(Consumer<? super Throwable> handler) {
      this.onError = requireNonNull(handler, "The handler is null.");
      return this;
    }

    /**
     * {@return this, with the time that each loader has, its wait for a thread included}
     *
     * @param timeout positive; by default there is no limit
     */
    public Builder loadTimeout(Duration timeout) {
      if (timeout.isNegative() || timeout.isZero()) {
        throw new IllegalArgumentException("loadTimeout must be positive, but is " + timeout + ".");
      }
      this.loadTimeout = timeout;
      return this;
    }

    /**
     * {@return this, with one cache for all stores made with these options}
     *
     * @param cache by default each store has its own, of 128 entries
     */
    public Builder requestCache(RequestCache cache) {
      this.requestCache = requireNonNull(cache, "The cache is null.");
      return this;
    }

    /**
     * {@return this, with the clock from which relative ranges of days are worked out}
     *
     * @param clock its zone decides what day it is; by default the system's
     */
    public Builder clock(Clock clock) {
      this.clock = requireNonNull(clock, "The clock is null.");
      return this;
    }

    /**
     * {@return this, with whether charts start only once all options have loaded}
     *
     * @param wait true by default; if false, slow options hold up only the charts that depend on
     *     them
     */
    public Builder chartsWaitForAllOptions(boolean wait) {
      this.chartsWaitForAllOptions = wait;
      return this;
    }

    /**
     * {@return this, with a way to run each load as whoever asked for it} An executor that captures
     * the context when it is given a task cannot do that, since a load's later loaders are
     * submitted by whichever thread finished the earlier ones.
     *
     * @param capture called on the thread that asks for a load. Every loader and hook of that load
     *     runs through the executor that it gives, which must run a task at once, on the calling
     *     thread, inside the captured context
     */
    public Builder carryContext(Supplier<? extends Executor> capture) {
      this.carryContext = requireNonNull(capture, "The supplier is null.");
      return this;
    }

    /**
     * {@return this, with one more plugin}
     *
     * @param plugin the plugin
     */
    public Builder plugin(StorePlugin plugin) {
      plugins.add(requireNonNull(plugin, "The plugin is null."));
      return this;
    }

    /** {@return the options} */
    public StoreOptions build() {
      return new StoreOptions(this, null);
    }
  }
}

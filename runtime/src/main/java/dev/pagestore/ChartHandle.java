package dev.pagestore;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.pagestore.internal.load.Statuses;
import dev.pagestore.internal.page.StoreParts;
import dev.pagestore.internal.page.Tables;
import dev.pagestore.internal.store.ChartCell;
import dev.pagestore.internal.store.Writes;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One chart of one store: what a reusable widget takes.
 *
 * @param <T> the chart's data
 */
public final class ChartHandle<T> {
  /** Where a chart stands. The first that applies is its status. */
  public enum Status {
    /** Its loader is running, or waiting for options or sources. */
    LOADING,
    /** It waits for an invalid input to be mended, on a page that loads on change. */
    WAITING,
    /** Its last load failed; it keeps any data that it had. */
    FAILED,
    /** Its data is null. */
    EMPTY,
    /** Its inputs have changed since its data. */
    STALE,
    /** Its data is up to date. */
    READY;

    private static Status of(Statuses.Status status) {
      return valueOf(status.name());
    }
  }

  private final StoreParts store;
  private final ChartCell cell;
  private final ChartDefinition definition;

  ChartHandle(StoreParts store, ChartCell cell, ChartDefinition definition) {
    this.store = store;
    this.cell = cell;
    this.definition = definition;
  }

  /** {@return the data; null until it is loaded or set} */
  @SuppressWarnings("unchecked") // Every write is checked.
  public @Nullable T get() {
    return (T) cell.value();
  }

  /**
   * Sets the data, which is always a change. It is not copied.
   *
   * @param data the new data, or null for none
   */
  public void set(@Nullable T data) {
    Writes.set(cell, data);
  }

  /**
   * {@return a subscription to the data alone; the store's subscribers hear of the rest}
   *
   * @param subscriber takes the new data, or null when it is cleared
   */
  public Subscription subscribe(Consumer<? super @Nullable T> subscriber) {
    return cell.watch(subscriber);
  }

  /** {@return what the page declares} */
  public ChartDefinition definition() {
    return definition;
  }

  /** {@return whether its loader is running, or waiting for options or sources} */
  public boolean isLoading() {
    return store.loads.statuses.isLoading(cell.key);
  }

  /** {@return why it last failed to load, until it next succeeds} */
  public Optional<Throwable> error() {
    return Optional.ofNullable(store.loads.statuses.errorOf(cell.key));
  }

  /** {@return where it stands now} */
  public Status status() {
    return Status.of(store.loads.statuses.of(cell.key));
  }

  /**
   * {@return a subscription to its {@link #status}, which is heard as the store's changes are}
   *
   * @param subscriber takes each new status
   */
  public Subscription subscribeStatus(Consumer<? super Status> subscriber) {
    Objects.requireNonNull(subscriber, "The listener is null.");
    return store.loads.statuses.subscribe(cell.key, now -> subscriber.accept(Status.of(now)));
  }

  /**
   * Brings this chart up to date, active or not, and runs only what that needs.
   *
   * @return a future that ends when this chart is no longer loading, and fails if it does
   */
  @CanIgnoreReturnValue
  public CompletableFuture<Void> load() {
    return load("loadChart", false);
  }

  /**
   * Runs its loader and its sources again. A run whose inputs still hold is joined instead, so a
   * timer cannot starve a slow query.
   *
   * @return a future as that of {@link #load}
   */
  @CanIgnoreReturnValue
  public CompletableFuture<Void> reload() {
    return load("reloadChart", true);
  }

  private CompletableFuture<Void> load(String name, boolean again) {
    return store.frame.scope.compute(
        name, change -> store.loads.loadOne(change, name, cell.key, again));
  }

  /** {@return whether {@code loadData()} and {@code loadChanged()} load it; true at first} */
  public boolean isActive() {
    return store.loads.isActive(cell.key);
  }

  /**
   * Leaves it out of {@code loadData()} and {@code loadChanged()}, as for a hidden tab, or takes it
   * back in. It cancels nothing. On a page that loads on change, activating loads it. A whole-page
   * loader ignores this.
   *
   * @param active whether it is to be loaded with the page
   */
  public void setActive(boolean active) {
    store.frame.change("setActive", change -> store.loads.setActive(change, cell.key, active));
  }

  /**
   * {@return the present data as a table} Without data it has no rows; a {@code @TableFor} method
   * is then given an empty collection or, if the chart is of another type, is not called. It takes
   * the filters that the data was loaded for.
   *
   * @throws IllegalStateException if the chart is no list of records and has no {@code @TableFor}
   */
  public Table table() {
    return Tables.of(store, cell);
  }

  /** {@return the {@link #table} as CSV} */
  public String toCsv() {
    return table().toCsv();
  }

  /**
   * Streams the {@link #table} as CSV.
   *
   * @param out where to; it is neither flushed nor closed
   * @throws IOException if it throws one
   */
  public void writeCsv(Appendable out) throws IOException {
    table().writeCsv(out);
  }

  @Override
  public String toString() {
    return store.frame.about(cell.key.toString());
  }
}

package dev.pagestore.testing;

import static java.util.Objects.requireNonNull;

import dev.pagestore.ActionCall;
import dev.pagestore.ChartHandle;
import dev.pagestore.FilterHandle;
import dev.pagestore.LoadTask;
import dev.pagestore.PageCall;
import dev.pagestore.PageStore;
import dev.pagestore.StoreOptions;
import dev.pagestore.StorePlugin;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Puts stores under a test's control. Those made with its {@link #options} run no loader until they
 * are told to, use its stubs, and have their calls and errors recorded. Make one for each test.
 *
 * <p>A store or handle that was made with other options draws an {@link IllegalArgumentException}.
 */
public final class TestBench {
  private static final int MOST_RUNS = 10_000;

  /** Stands for the kind of a source, which has no constant of its own. */
  private static final Object SOURCE = new Object();

  private final StoreOptions options;
  private final Queue<LoadTask> waiting = new ConcurrentLinkedQueue<>();
  private final Queue<Throwable> errors = new ConcurrentLinkedQueue<>();
  private final Queue<AssertionError> failedAssertions = new ConcurrentLinkedQueue<>();
  private final Map<PageStore, Queue<ActionCall>> calls = new ConcurrentHashMap<>();

  /** By the store, the kind and the name of a call. */
  private final Map<List<Object>, Stub<?>> stubs = new ConcurrentHashMap<>();

  /** Makes a bench whose other options are the defaults. */
  public TestBench() {
    this(StoreOptions.defaults());
  }

  /**
   * Makes a bench.
   *
   * @param base the options to start from; the bench replaces their executor and {@code onError}
   */
  public TestBench(StoreOptions base) {
    this.options =
        base.toBuilder()
            .executor(task -> waiting.add((LoadTask) task))
            .onError(this::record)
            .plugin(new Probe())
            .build();
  }

  /** {@return the options to make a store, or the stores of a manifest, with} */
  public StoreOptions options() {
    return options;
  }

  /**
   * {@return the loaders that wait to run, oldest first} Each goes by the key of its chart or
   * source, of the filter whose options it loads or, for a whole-page loader, of its page.
   */
  public List<String> pendingLoads() {
    waiting.removeIf(LoadTask::isCancelled);
    return waiting.stream().map(LoadTask::name).toList();
  }

  /**
   * Runs one loader on this thread. If it fails, that shows in the store and in {@link #errors};
   * only an {@link AssertionError}, from a stub or a subscriber, is thrown here too.
   *
   * @param name one of {@link #pendingLoads}; of several with that name, the oldest runs
   * @throws IllegalArgumentException if no such loader waits
   */
  public void runLoad(String name) {
    LoadTask task = oldest(requireNonNull(name, "The name is null."));
    if (task == null) {
      throw new IllegalArgumentException(
          "No loader \"" + name + "\" waits to run. These do: " + pendingLoads() + ".");
    }
    run(task);
  }

  /**
   * Runs loaders as {@link #runLoad} does, oldest first, until none waits.
   *
   * @throws IllegalStateException if ten thousand have run and more keep coming
   */
  public void runLoads() {
    int runs = 0;
    for (LoadTask task = oldest(null); task != null; task = oldest(null)) {
      if (++runs > MOST_RUNS) {
        throw new IllegalStateException("Loads never end. Next would be " + pendingLoads() + ".");
      }
      run(task);
    }
  }

  private @Nullable LoadTask oldest(@Nullable String name) {
    waiting.removeIf(LoadTask::isCancelled);
    for (LoadTask task : waiting) {
      if (name == null || name.equals(task.name())) {
        return task;
      }
    }
    return null;
  }

  private void run(LoadTask task) {
    if (waiting.remove(task)) {
      task.run();
    }
    AssertionError failed = failedAssertions.poll();
    if (failed != null) {
      throw failed;
    }
  }

  /**
   * Replaces a whole-page loader. On a page with a loader for each chart, those then fail.
   *
   * @param store the store
   * @param stub gives the page's {@code Charts} record, or a stage of it
   */
  public void stubLoader(PageStore store, Stub<?> stub) {
    stub(store, PageCall.Kind.PAGE_LOADER, store.getPageDefinition().key(), stub);
  }

  /**
   * Replaces a chart's own loader. On a page with a whole-page loader, that one then fails.
   *
   * @param chart the chart
   * @param stub gives its data
   * @param <T> the data
   */
  public <T> void stubLoader(ChartHandle<T> chart, Stub<? extends T> stub) {
    String key = chart.definition().key();
    stub(ownerOf(chart, key), PageCall.Kind.CHART_LOADER, key, stub);
  }

  /**
   * Replaces a filter's {@code @OptionsFor} method.
   *
   * @param filter the filter
   * @param stub gives a list of options or of their keys
   * @throws IllegalArgumentException if the filter has no such method
   */
  public void stubOptions(FilterHandle<?, ?> filter, Stub<? extends List<?>> stub) {
    String key = filter.definition().key();
    PageStore store = ownerOf(filter, key);
    if (!filter.definition().loadsOptions()) {
      throw refusal(store, "there is no @OptionsFor(\"" + key + "\") method to stub.");
    }
    stub(store, PageCall.Kind.OPTIONS_LOADER, key, stub);
  }

  /**
   * Replaces a {@code @LoadSource} method.
   *
   * @param store the store
   * @param name the source's name
   * @param stub gives its result, or a stage of it
   * @throws IllegalArgumentException if the page has no such source
   */
  public void stubSource(PageStore store, String name, Stub<?> stub) {
    List<String> sources = store.getPageDefinition().sources();
    if (!sources.contains(name)) {
      throw refusal(store, "there is no source \"" + name + "\". There are " + sources + ".");
    }
    stub(store, SOURCE, name, stub);
  }

  /**
   * Replaces an action. Its calls are still recorded.
   *
   * @param store the store
   * @param name the action's name
   * @param stub gives its result; null for one that has none
   * @throws IllegalArgumentException if the page has no such action
   */
  public void stubAction(PageStore store, String name, Stub<?> stub) {
    List<String> actions = store.getPageDefinition().actions();
    if (!actions.contains(name)) {
      throw refusal(store, "there is no action \"" + name + "\". There are " + actions + ".");
    }
    stub(store, PageCall.Kind.ACTION, name, stub);
  }

  private void stub(PageStore store, Object kind, String name, Stub<?> stub) {
    callsOf(store);
    stubs.put(List.of(store, kind, name), requireNonNull(stub, "The stub is null."));
  }

  private PageStore ownerOf(Object handle, String key) {
    for (PageStore store : calls.keySet()) {
      if ((store.getChartKeys().contains(key) && store.chart(key) == handle)
          || (store.getFilterKeys().contains(key) && store.filter(key) == handle)) {
        return store;
      }
    }
    throw new IllegalArgumentException(
        "The store of \"" + key + "\" was not made with this bench's options().");
  }

  /**
   * Sets filters, state and charts as the starting point of a test, and forgets the calls so far.
   * Hooks run. Like a plugin's set-up, the change is named {@code "install"}: it is no step to
   * undo.
   *
   * @param store the store
   * @param values the values, by key
   * @throws IllegalArgumentException for an unknown key or a value of the wrong type
   */
  public void seed(PageStore store, Map<String, ? extends @Nullable Object> values) {
    Queue<ActionCall> recorded = callsOf(store);
    store.patch("install", () -> store.applyValues(values));
    recorded.clear();
  }

  /**
   * {@return the calls that {@link PageStore#onAction} has heard of, in order, failed ones too}
   *
   * @param store the store
   */
  public List<ActionCall> calls(PageStore store) {
    return List.copyOf(callsOf(store));
  }

  /**
   * {@return the names of the {@link #calls}}
   *
   * @param store the store
   */
  public List<String> callNames(PageStore store) {
    return callsOf(store).stream().map(ActionCall::name).toList();
  }

  /** {@return what has reached {@code onError}, in order} */
  public List<Throwable> errors() {
    return List.copyOf(errors);
  }

  private void record(Throwable error) {
    errors.add(error);
    if (error instanceof AssertionError failed) {
      failedAssertions.add(failed);
    }
  }

  private Queue<ActionCall> callsOf(PageStore store) {
    Queue<ActionCall> recorded = calls.get(store);
    if (recorded == null) {
      throw refusal(store, "the store was not made with this bench's options().");
    }
    return recorded;
  }

  private static IllegalArgumentException refusal(PageStore store, String message) {
    return new IllegalArgumentException(store.getPageDefinition().key() + ": " + message);
  }

  private final class Probe implements StorePlugin {
    @Override
    public void install(PageStore store) {
      Queue<ActionCall> recorded = new ConcurrentLinkedQueue<>();
      calls.put(store, recorded);
      store.onAction(recorded::add);
    }

    @Override
    public @Nullable Object around(PageCall call) throws Exception {
      Object kind = call.isSource() ? SOURCE : call.kind();
      Stub<?> stub = stubs.get(List.of(call.store(), kind, call.name()));
      if (stub != null) {
        return stub.answer(call);
      }
      // A page's definition does not say which kind of loader it has, so this shows only now.
      if (kind == PageCall.Kind.PAGE_LOADER && isStubbed(call, PageCall.Kind.CHART_LOADER)) {
        throw new AssertionError(call.store() + ": stub its whole-page loader, not a chart's.");
      }
      if (kind == PageCall.Kind.CHART_LOADER && isStubbed(call, PageCall.Kind.PAGE_LOADER)) {
        throw new AssertionError(call.store() + ": it has no whole-page loader; stub a chart's.");
      }
      return call.proceed();
    }

    private boolean isStubbed(PageCall call, PageCall.Kind kind) {
      List<Object> start = List.of(call.store(), kind);
      return stubs.keySet().stream().anyMatch(key -> key.subList(0, 2).equals(start));
    }
  }
}

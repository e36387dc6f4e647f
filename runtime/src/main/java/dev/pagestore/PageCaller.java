package dev.pagestore;

import dev.pagestore.internal.change.Failures;
import dev.pagestore.internal.definition.Loader;
import dev.pagestore.internal.definition.Routine;
import dev.pagestore.internal.generated.PageRoutine;
import dev.pagestore.internal.run.Attempt;
import dev.pagestore.internal.run.LoaderCode;
import dev.pagestore.internal.store.Invocation;
import dev.pagestore.internal.store.PageCode;
import dev.pagestore.spi.Call;
import dev.pagestore.spi.Values;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Calls the methods of one page for the floors below, in the form that generated code expects. */
final class PageCaller implements PageCode, LoaderCode {
  private final PageStore store;
  private final PageDefinition definition;
  private final Object page;
  private final List<StorePlugin> plugins;

  PageCaller(PageStore store, PageDefinition definition, Object page, List<StorePlugin> plugins) {
    this.store = store;
    this.definition = definition;
    this.page = page;
    this.plugins = plugins;
  }

  @Override
  public @Nullable Object call(Routine method, @Nullable Values values) throws Throwable {
    return ((PageRoutine) method).method().invoke(page, new Arguments(values, null));
  }

  @Override
  public void hook(Routine hook, Invocation call) {
    ((PageRoutine.Hook) hook).hook().invoke(page, new Arguments(null, call));
  }

  @Nullable Object guard(Routine guard, Route to, Route from) throws Throwable {
    return ((PageRoutine) guard).method().invoke(page, new Arguments(null, new Move(to, from)));
  }

  @Override
  public @Nullable Object act(Invocation call, Callable<? extends @Nullable Object> body)
      throws Exception {
    var target = new PageCall.Target(store, PageCall.Kind.ACTION, call.name, false);
    return new PageCall(target, call.args(), plugins, body).proceed();
  }

  @Override
  public @Nullable Object load(Attempt attempt, Values values, List<@Nullable Object> arguments)
      throws Exception {
    Loader loader = attempt.loader;
    PageCall.Kind kind =
        switch (loader.kind) {
          case OPTIONS -> PageCall.Kind.OPTIONS_LOADER;
          case SOURCE, CHART -> PageCall.Kind.CHART_LOADER;
          case PAGE -> PageCall.Kind.PAGE_LOADER;
        };
    var target = new PageCall.Target(store, kind, loader.name, loader.kind == Loader.Kind.SOURCE);
    return new PageCall(target, arguments, plugins, () -> invoke(attempt, values)).proceed();
  }

  private @Nullable Object invoke(Attempt attempt, Values values) {
    try {
      PageRoutine routine = (PageRoutine) attempt.loader.binding.routine;
      return routine.method().invoke(page, new Arguments(values, attempt));
    } catch (Throwable failure) {
      throw Failures.rethrow(failure);
    }
  }

  @Override
  public Runnable taskOf(Attempt attempt) {
    return new Task(store, attempt);
  }

  private record Task(PageStore store, Attempt attempt) implements LoadTask {
    @Override
    public String name() {
      return attempt.loader.name;
    }

    @Override
    public boolean isCancelled() {
      return attempt.isCancelled();
    }

    @Override
    public void run() {
      attempt.run();
    }
  }

  private record Move(Route to, Route from) {}

  /** The processor lets each kind of method ask only for what it has. */
  @SuppressWarnings("TypeParameterUnusedInFormals")
  private final class Arguments implements Call {
    private final @Nullable Values values;

    /** A loader's attempt, a hook's invocation, or a guard's move. */
    private final @Nullable Object occasion;

    Arguments(@Nullable Values values, @Nullable Object occasion) {
      this.values = values;
      this.occasion = occasion;
    }

    @Override
    public <T extends @Nullable Object> T get(String key) {
      return Objects.requireNonNull(values).<T>get(key);
    }

    @Override
    public <F> F filters() {
      return Objects.requireNonNull(values).<F>filters();
    }

    @Override
    public PageStore store() {
      return store;
    }

    @Override
    public PageDefinition definition() {
      return definition;
    }

    @Override
    public RequestCache cache() {
      return context().cache();
    }

    @Override
    public Attempt context() {
      return (Attempt) Objects.requireNonNull(occasion);
    }

    @Override
    public ActionCall action() {
      return ActionCall.of(store.parts.frame, (Invocation) Objects.requireNonNull(occasion));
    }

    @Override
    public Route to() {
      return occasion instanceof Move move ? move.to() : Route.START;
    }

    @Override
    public Route from() {
      return occasion instanceof Move move ? move.from() : Route.START;
    }
  }
}

package dev.pagestore.spring;

import dev.pagestore.PageCall;
import dev.pagestore.PageStore;
import dev.pagestore.StorePlugin;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Times each loader. Its tags are names from the source code, so there are few of them. */
record LoaderTimes(MeterRegistry registry) implements StorePlugin {
  @Override
  public void install(PageStore store) {}

  @Override
  public @Nullable Object around(PageCall call) throws Exception {
    if (call.kind() == PageCall.Kind.ACTION) {
      return call.proceed();
    }
    Timer.Sample started = Timer.start(registry);
    Object result;
    try {
      result = call.proceed();
    } catch (Exception | Error failure) {
      started.stop(timer(call, failure));
      throw failure;
    }
    if (result instanceof CompletionStage<?> stage) {
      // The loader's own stage goes back, since that is the one to cancel.
      stage.whenComplete((value, failure) -> started.stop(timer(call, failure)));
    } else {
      started.stop(timer(call, null));
    }
    return result;
  }

  private Timer timer(PageCall call, @Nullable Throwable thrown) {
    Throwable failure = thrown;
    while (failure instanceof CompletionException && failure.getCause() != null) {
      failure = failure.getCause();
    }
    return Timer.builder("pagestore.loader")
        .description("Runs of the dashboard's loaders")
        .tag("page", call.store().getPageDefinition().key())
        .tag("kind", kind(call))
        .tag("name", call.name())
        .tag("outcome", outcome(failure))
        .tag("exception", failure == null ? "none" : failure.getClass().getSimpleName())
        .register(registry);
  }

  private static String kind(PageCall call) {
    return switch (call.kind()) {
      case OPTIONS_LOADER -> "options";
      case PAGE_LOADER -> "page";
      default -> call.isSource() ? "source" : "chart";
    };
  }

  private static String outcome(@Nullable Throwable failure) {
    if (failure == null) {
      return "success";
    }
    return failure instanceof CancellationException ? "cancelled" : "failure";
  }
}

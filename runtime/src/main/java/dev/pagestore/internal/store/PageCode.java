package dev.pagestore.internal.store;

import dev.pagestore.internal.definition.Routine;
import dev.pagestore.spi.Values;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Calls the methods of one page. Each throws what the method throws. */
public interface PageCode {
  @Nullable Object call(Routine method, @Nullable Values values) throws Throwable;

  void hook(Routine hook, Invocation call);

  /** Runs the body of an action, inside the plugins. */
  @Nullable Object act(Invocation call, Callable<? extends @Nullable Object> body) throws Exception;
}

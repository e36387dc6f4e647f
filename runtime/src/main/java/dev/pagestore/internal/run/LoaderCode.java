package dev.pagestore.internal.run;

import dev.pagestore.spi.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls the loaders of one page. */
public interface LoaderCode {
  /** Runs the loader inside the plugins, which are shown the arguments. */
  @Nullable Object load(Attempt attempt, Values values, List<@Nullable Object> arguments)
      throws Exception;

  /** What the user's executor is given to run the attempt. */
  Runnable taskOf(Attempt attempt);
}

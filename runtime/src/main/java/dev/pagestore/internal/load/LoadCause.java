package dev.pagestore.internal.load;

import dev.pagestore.internal.change.Transaction;
import dev.pagestore.internal.run.Attempt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a change has to do with loading.
 *
 * @param landing the run whose outcome it records
 * @param chain the loads that lead to any that is asked for now
 */
public record LoadCause(@Nullable Attempt landing, List<String> chain)
    implements Transaction.Cause {
  private static final LoadCause NONE = new LoadCause(null, List.of());

  public static LoadCause of(Transaction change) {
    return change.cause instanceof LoadCause cause ? cause : NONE;
  }
}

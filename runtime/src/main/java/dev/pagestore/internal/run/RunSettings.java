package dev.pagestore.internal.run;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How a store's loaders are run.
 *
 * @param executor null for the default pool
 */
public record RunSettings(
    @Nullable Executor executor,
    @Nullable Duration timeout,
    @Nullable Supplier<? extends Executor> carryContext,
    boolean chartsWaitForAllOptions) {}

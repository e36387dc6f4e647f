package dev.pagestore.spring;

import dev.pagestore.ChartHandle;
import dev.pagestore.PageStore;
import dev.pagestore.StorePlugin;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Counts failures as visitors meet them. A loader's own outcome would not do: it knows nothing of a
 * time-out or a failed source, and may throw only because its query was cancelled.
 */
record ChartFailures(MeterRegistry registry) implements StorePlugin {
  @Override
  public void install(PageStore store) {
    for (String key : store.getChartKeys()) {
      ChartHandle<?> chart = store.chart(key);
      AtomicReference<ChartHandle.Status> last = new AtomicReference<>(chart.status());
      chart.subscribeStatus(
          status -> {
            // An old failure shows again when the chart has stopped waiting for a valid input.
            if (last.getAndSet(status) != ChartHandle.Status.WAITING
                && status == ChartHandle.Status.FAILED) {
              count(store, key, chart);
            }
          });
    }
  }

  private void count(PageStore store, String key, ChartHandle<?> chart) {
    Counter.builder("pagestore.chart.failures")
        .description("Loads that left a chart of the dashboard failed")
        .tag("page", store.getPageDefinition().key())
        .tag("chart", key)
        .tag("exception", chart.error().map(why -> why.getClass().getSimpleName()).orElse("none"))
        .register(registry)
        .increment();
  }
}

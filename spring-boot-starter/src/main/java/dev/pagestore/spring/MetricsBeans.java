package dev.pagestore.spring;

import dev.pagestore.StoreOptions;
import dev.pagestore.web.DashboardServlet;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;

/** Meters, where the application has Micrometer. */
@ConditionalOnClass(MeterRegistry.class)
final class MetricsBeans {
  /** The servlet is made before the server starts, which is too early to ask for a registry. */
  @Bean
  Addition pagestoreLoaderMeters(ObjectProvider<MeterRegistry> registries) {
    return new Addition() {
      @Override
      public void applyTo(StoreOptions.Builder options) {
        registries.ifUnique(
            registry ->
                options.plugin(new LoaderTimes(registry)).plugin(new ChartFailures(registry)));
      }
    };
  }

  @Bean
  SmartInitializingSingleton pagestoreOpenTabs(
      ObjectProvider<MeterRegistry> registries, DashboardServlet servlet) {
    return () ->
        registries.ifUnique(
            registry ->
                Gauge.builder("pagestore.tabs", servlet, DashboardServlet::openTabs)
                    .description("Browser tabs that are connected to the dashboard")
                    .register(registry));
  }
}

package shop;

import dev.pagestore.RequestCache;
import dev.pagestore.StoreOptions;
import dev.pagestore.plugins.FilterStorage;
import dev.pagestore.plugins.SavedFilters;
import dev.pagestore.spring.DashboardFactory;
import java.time.Duration;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class ShopApplication {
  @Bean
  DashboardFactory dashboard(
      OrdersPage orders, StockPage stock, PayPage pay, AuditPage audit, FilterStorage storage) {
    RequestCache cache = RequestCache.bounded(1_000, Duration.ofMinutes(30));
    return (options, visitor) -> {
      String user = visitor.principal().orElseThrow().getName();
      StoreOptions own =
          options.toBuilder().requestCache(cache).plugin(new SavedFilters(storage, user)).build();
      return new ShopStores(orders, stock, pay, audit, own);
    };
  }

  public static void main(String[] arguments) {
    SpringApplication.run(ShopApplication.class, arguments);
  }
}

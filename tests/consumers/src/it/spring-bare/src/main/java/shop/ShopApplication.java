package shop;

import dev.pagestore.spring.DashboardFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class ShopApplication {
  @Bean
  DashboardFactory dashboard(SalesPage sales) {
    return (options, visitor) -> new SalesPageStore(sales, options);
  }

  public static void main(String[] arguments) {
    SpringApplication.run(ShopApplication.class, arguments);
  }
}

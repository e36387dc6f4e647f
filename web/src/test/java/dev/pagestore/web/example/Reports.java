package dev.pagestore.web.example;

import dev.pagestore.RequestCache;
import dev.pagestore.StoreOptions;
import dev.pagestore.web.DashboardServlet;
import dev.pagestore.web.Visitor;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.annotation.WebListener;
import java.time.Duration;

/** The manual's example of the servlet. */
@WebListener
public class Reports implements ServletContextListener {
  @Override
  public void contextInitialized(ServletContextEvent event) {
    DashboardServlet servlet =
        DashboardServlet.of(this::storeFor)
            .roles("sales")
            .mayEnter((visitor, page) -> visitor.hasRole("sales"))
            .allowOrigin("https://reports.example.com")
            .build();
    event.getServletContext().addServlet("reports", servlet).addMapping("/reports/*");
  }

  private final RequestCache shared = RequestCache.bounded(1_000, Duration.ofMinutes(5));

  private SalesPageStore storeFor(StoreOptions options, Visitor visitor) {
    StoreOptions own =
        options.toBuilder().requestCache(shared).loadTimeout(Duration.ofSeconds(30)).build();
    return new SalesPageStore(new SalesPage(), own);
  }
}

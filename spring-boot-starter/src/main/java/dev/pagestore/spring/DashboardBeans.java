package dev.pagestore.spring;

import dev.pagestore.StoreOptions;
import dev.pagestore.web.DashboardServlet;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.event.ContextClosedEvent;

/**
 * The servlet and its place in the server. Neither this class nor those it imports is a component,
 * so a scan of {@code dev} finds none of them before the application's own beans.
 */
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnBean(DashboardFactory.class)
@EnableConfigurationProperties(DashboardProperties.class)
@Import({SecurityBeans.class, SessionBeans.class, MetricsBeans.class})
final class DashboardBeans {
  static final String SERVLET = "pagestoreServlet";

  @Bean(SERVLET)
  DashboardServlet servlet(
      DashboardFactory factory,
      DashboardProperties properties,
      ObjectProvider<Addition> found,
      ApplicationContext application) {
    List<Addition> additions = found.stream().toList();
    // Now, so that a wrong setting stops the start and not the first visitor.
    properties.applyTo(StoreOptions.builder());
    DashboardServlet.Builder servlet =
        DashboardServlet.of(
            (given, visitor) -> {
              StoreOptions.Builder options = given.toBuilder();
              properties.applyTo(options);
              additions.forEach(addition -> addition.applyTo(options));
              return factory.create(options.build(), visitor);
            });
    properties.applyTo(servlet);
    additions.forEach(addition -> addition.applyTo(servlet));
    ClassLoader classes = application.getClassLoader();
    servlet.carryContext(() -> CarriedContext.capture(classes, additions));
    return servlet.build();
  }

  @Bean
  ServletRegistrationBean<DashboardServlet> pagestoreServletRegistration(
      DashboardServlet servlet, DashboardProperties properties, ApplicationContext application) {
    String path = properties.basePath();
    String mvcPath = application.getEnvironment().getProperty("spring.mvc.servlet.path", "/");
    if (application.containsBean("dispatcherServlet")
        && path.equals(mvcPath.replaceAll("/+$", ""))) {
      throw DashboardProperties.refusal(
          "path",
          properties.path(),
          "Spring MVC is served there, and the dashboard would hide it. Choose a path such as /reports, or move spring.mvc.servlet.path.");
    }
    var registration = new ServletRegistrationBean<>(servlet, path + "/*");
    registration.setName(SERVLET);
    return registration;
  }

  /**
   * The server destroys a servlet only after the beans that its loaders use are gone. Tabs are sent
   * to look for another server before that.
   */
  @Bean
  ApplicationListener<ContextClosedEvent> pagestoreShutdown(
      DashboardServlet servlet, ApplicationContext application) {
    return closed -> {
      if (closed.getApplicationContext().equals(application)) {
        servlet.destroy();
      }
    };
  }
}

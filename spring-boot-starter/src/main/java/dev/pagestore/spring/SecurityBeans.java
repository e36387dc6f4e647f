package dev.pagestore.spring;

import dev.pagestore.web.DashboardServlet;
import jakarta.servlet.Filter;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.core.GrantedAuthorityDefaults;
import org.springframework.security.core.session.SessionInformation;
import org.springframework.security.core.session.SessionRegistry;
import org.springframework.security.web.FilterChainProxy;

/** Brings a tab, which outlives its request, under Spring Security. */
@ConditionalOnClass({FilterChainProxy.class, GrantedAuthorityDefaults.class})
final class SecurityBeans {
  @Bean
  SignedInUser pagestoreSignedInUser(ApplicationContext application) {
    return new SignedInUser(application);
  }

  @Bean
  UrlRules pagestoreUrlRules(ApplicationContext application, SignedInUser user) {
    return new UrlRules(application, user::authentication);
  }

  /** Last of all filters, so that it sees the request as the servlet does. */
  @Bean
  FilterRegistrationBean<?> pagestoreRequestFilter(UrlRules rules) {
    return beforeTheServlet(rules.filter());
  }

  @Bean
  FilterRegistrationBean<?> pagestoreAfterLogin() {
    return beforeTheServlet(new AfterLogin());
  }

  private static FilterRegistrationBean<?> beforeTheServlet(Filter filter) {
    var registration = new FilterRegistrationBean<>(filter);
    registration.setServletNames(List.of(DashboardBeans.SERVLET));
    return registration;
  }

  @Bean
  Logouts pagestoreLogouts(DashboardServlet servlet) {
    return new Logouts(servlet);
  }

  /** A limit on sessions, or an administrator, only marks a session until its next request. */
  @Bean
  SessionSweep pagestoreExpiredSessions(
      DashboardServlet servlet,
      DashboardProperties properties,
      ObjectProvider<SessionRegistry> registries) {
    SessionRegistry registry = registries.getIfUnique();
    return new SessionSweep(
        servlet, properties.heartbeat(), registry == null ? null : id -> isExpired(registry, id));
  }

  private static boolean isExpired(SessionRegistry registry, String id) {
    SessionInformation session = registry.getSessionInformation(id);
    return session != null && session.isExpired();
  }
}

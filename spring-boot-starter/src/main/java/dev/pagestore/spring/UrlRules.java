package dev.pagestore.spring;

import static java.util.Objects.requireNonNull;

import dev.pagestore.PageDefinition;
import dev.pagestore.web.DashboardServlet;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.AuthenticationCredentialsNotFoundException;
import org.springframework.security.authorization.AuthorizationResult;
import org.springframework.security.config.BeanIds;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.FilterChainProxy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.debug.DebugFilter;

/**
 * Holds each page to the application's rule for its address. A tab moves between pages on its
 * socket, so no filter would see it enter one.
 *
 * <p>Spring Security's {@code WebInvocationPrivilegeEvaluator} would not do: the request that it
 * makes up throws when a rule asks for its dispatcher type or its remote address.
 */
final class UrlRules implements Addition {
  private static final ThreadLocal<HttpServletRequest> current = new ThreadLocal<>();

  private final ApplicationContext application;
  private final Supplier<@Nullable Authentication> user;

  UrlRules(ApplicationContext application, Supplier<@Nullable Authentication> user) {
    this.application = application;
    this.user = user;
  }

  /** Makes the dashboard's requests known to {@link #capture}. */
  Filter filter() {
    return (request, response, chain) -> {
      current.set((HttpServletRequest) request);
      try {
        chain.doFilter(request, response);
      } finally {
        current.remove();
      }
    };
  }

  @Override
  public Executor capture() {
    RequestCopy request = RequestCopy.of(request());
    return task -> {
      HttpServletRequest before = current.get();
      current.set(request);
      try {
        task.run();
      } finally {
        if (before == null) {
          current.remove();
        } else {
          current.set(before);
        }
      }
    };
  }

  private HttpServletRequest request() {
    return requireNonNull(current.get(), "The request did not pass the dashboard's filter.");
  }

  @Override
  public void applyTo(DashboardServlet.Builder servlet) {
    servlet.mayEnter((visitor, page) -> allow(page));
  }

  private boolean allow(PageDefinition page) {
    RequestCopy request = RequestCopy.of(request()).at("/" + page.routePath());
    for (SecurityFilterChain chain : chains()) {
      if (chain.matches(request)) {
        return chain.getFilters().stream().allMatch(filter -> passes(filter, request));
      } else if (chain.matches(request.forDefaultServlet())) {
        throw missedBy(request);
      }
    }
    return true;
  }

  /**
   * Spring Security 6 matches {@code securityMatcher("/reports/**")} against what follows a
   * servlet's own path. A chain that was written for the dashboard would silently leave it open.
   */
  private static IllegalStateException missedBy(HttpServletRequest request) {
    return new IllegalStateException(
        "A SecurityFilterChain names "
            + request.getServletPath()
            + request.getPathInfo()
            + " but does not protect it, since securityMatcher(String) sees only Spring MVC's"
            + " addresses. Use securityMatcher(PathPatternRequestMatcher.withDefaults().matcher(...)).");
  }

  private List<SecurityFilterChain> chains() {
    if (!application.containsBean(BeanIds.SPRING_SECURITY_FILTER_CHAIN)) {
      return List.of();
    }
    Object filter = application.getBean(BeanIds.SPRING_SECURITY_FILTER_CHAIN);
    if (filter instanceof DebugFilter debug) {
      return debug.getFilterChainProxy().getFilterChains();
    } else if (filter instanceof FilterChainProxy proxy) {
      return proxy.getFilterChains();
    }
    throw new IllegalStateException(
        "The dashboard cannot read the rules for its pages: springSecurityFilterChain is a "
            + filter.getClass().getName()
            + ", not a FilterChainProxy.");
  }

  private boolean passes(Filter filter, HttpServletRequest request) {
    // By name, since Spring Security 7 has it in a jar of its own.
    if (filter.getClass().getSimpleName().equals("FilterSecurityInterceptor")) {
      throw new IllegalStateException(
          "The dashboard cannot read the rules of authorizeRequests. Use authorizeHttpRequests.");
    }
    if (!(filter instanceof AuthorizationFilter rules)) {
      return true;
    }
    try {
      AuthorizationResult result = rules.getAuthorizationManager().authorize(this::known, request);
      return result == null || result.isGranted();
    } catch (AccessDeniedException | AuthenticationException refused) {
      return false;
    }
  }

  private Authentication known() {
    Authentication known = user.get();
    if (known == null) {
      throw new AuthenticationCredentialsNotFoundException("Nobody is signed in.");
    }
    return known;
  }
}

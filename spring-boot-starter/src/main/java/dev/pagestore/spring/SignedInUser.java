package dev.pagestore.spring;

import dev.pagestore.web.DashboardServlet;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.hierarchicalroles.NullRoleHierarchy;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.config.core.GrantedAuthorityDefaults;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;

/** Makes whatever is done for a visitor run as them, and knows their roles and refusals. */
final class SignedInUser implements Addition {
  private final SecurityContextHolderStrategy holder;
  private final RoleHierarchy hierarchy;
  private final String prefix;

  SignedInUser(ApplicationContext application) {
    this.holder =
        bean(
            application,
            SecurityContextHolderStrategy.class,
            SecurityContextHolder::getContextHolderStrategy);
    this.hierarchy = bean(application, RoleHierarchy.class, NullRoleHierarchy::new);
    this.prefix =
        bean(
                application,
                GrantedAuthorityDefaults.class,
                () -> new GrantedAuthorityDefaults("ROLE_"))
            .getRolePrefix();
  }

  private static <T> T bean(ApplicationContext application, Class<T> type, Supplier<T> otherwise) {
    return application.getBeanProvider(type).getIfUnique(otherwise);
  }

  @Nullable Authentication authentication() {
    return holder.getContext().getAuthentication();
  }

  @Override
  public void applyTo(DashboardServlet.Builder servlet) {
    servlet.roles(this::roles).refusals(AccessDeniedException.class::isInstance);
  }

  /** With and without the prefix, as {@code isUserInRole} takes them. */
  private Collection<String> roles(HttpServletRequest request) {
    Authentication user = authentication();
    if (user == null || request.getUserPrincipal() == null) {
      return List.of();
    }
    return hierarchy.getReachableGrantedAuthorities(user.getAuthorities()).stream()
        .map(GrantedAuthority::getAuthority)
        .filter(Objects::nonNull)
        .filter(name -> name.startsWith(prefix))
        .flatMap(name -> Stream.of(name, name.substring(prefix.length())))
        .toList();
  }

  /** A context can be written to, so each task gets its own. */
  @Override
  public Executor capture() {
    Authentication user = authentication();
    return task -> {
      SecurityContext before = holder.getContext();
      SecurityContext own = holder.createEmptyContext();
      own.setAuthentication(user);
      holder.setContext(own);
      try {
        task.run();
      } finally {
        if (before.getAuthentication() == null) {
          holder.clearContext();
        } else {
          holder.setContext(before);
        }
      }
    };
  }
}

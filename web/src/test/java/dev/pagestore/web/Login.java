package dev.pagestore.web;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.Principal;
import java.util.concurrent.Executor;

/**
 * A security framework in small. The header {@code User} names the user, whose one role has the
 * same name and who is bound to the request's thread. "nobody" is turned away.
 */
final class Login implements Filter {
  static final ThreadLocal<String> USER = new ThreadLocal<>();

  static Executor capture() {
    String user = USER.get();
    return task -> {
      String outer = USER.get();
      USER.set(user);
      try {
        task.run();
      } finally {
        USER.set(outer);
      }
    };
  }

  @Override
  public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain)
      throws IOException, ServletException {
    HttpServletRequest request = (HttpServletRequest) in;
    String user = request.getHeader("User");
    if (request.getRequestURI().endsWith("/login")) {
      request.getSession(true);
    } else if (request.getRequestURI().endsWith("/logout")) {
      request.getSession().invalidate();
    } else if ("nobody".equals(user)) {
      ((HttpServletResponse) out).setStatus(HttpServletResponse.SC_FORBIDDEN);
    } else {
      USER.set(user);
      try {
        chain.doFilter(user == null ? request : signedIn(request, user), out);
      } finally {
        USER.remove();
      }
    }
  }

  private static HttpServletRequest signedIn(HttpServletRequest request, String user) {
    return new HttpServletRequestWrapper(request) {
      @Override
      public Principal getUserPrincipal() {
        return () -> user;
      }

      @Override
      public boolean isUserInRole(String role) {
        return role.equals(user);
      }
    };
  }
}

package dev.pagestore.spring;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Takes off the mark that Spring Security adds to a link as it sends a user back from the login. A
 * link with any query sets every filter, so {@code ?continue} would wipe the user's saved ones.
 */
final class AfterLogin implements Filter {
  private static final String MARK = "&continue";

  @Override
  public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain)
      throws IOException, ServletException {
    HttpServletRequest request = (HttpServletRequest) in;
    String query = "&" + request.getQueryString();
    if (!query.endsWith(MARK)) {
      chain.doFilter(in, out);
      return;
    }
    String uri = request.getRequestURI();
    String rest = query.substring(0, query.length() - MARK.length()).replaceFirst("^&", "?");
    // Relative, as the dashboard's own are, so that it holds behind any proxy.
    HttpServletResponse response = (HttpServletResponse) out;
    response.setStatus(HttpServletResponse.SC_FOUND);
    response.setHeader("Location", "." + uri.substring(uri.lastIndexOf('/')) + rest);
  }
}

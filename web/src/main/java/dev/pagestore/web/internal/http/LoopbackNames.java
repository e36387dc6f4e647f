package dev.pagestore.web.internal.http;

import dev.pagestore.web.internal.text.Mistake;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Another site can point its own name at loopback, and would then pass for the same origin. */
final class LoopbackNames implements Filter {
  private final Set<String> names = new HashSet<>(List.of("localhost", "127.0.0.1", "::1"));

  LoopbackNames(String host, List<Origin> allowed) {
    names.add(bare(host));
    allowed.forEach(origin -> names.add(bare(origin.host())));
  }

  private static String bare(String name) {
    return name.replace("[", "").replace("]", "").toLowerCase(Locale.ROOT);
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    String name = bare(request.getServerName());
    if (names.contains(name)) {
      chain.doFilter(request, response);
      return;
    }
    new Exchange((HttpServletRequest) request, (HttpServletResponse) response)
        .refuse(
            new Refusal(
                HttpServletResponse.SC_FORBIDDEN,
                "This server does not answer to the name "
                    + Mistake.quote(name)
                    + ". If that is its public name, pass its address to allowOrigin."));
  }
}

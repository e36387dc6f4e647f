package dev.pagestore.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.MappingMatch;
import java.lang.reflect.Proxy;
import java.security.Principal;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/**
 * What rules ask of a request, kept after the container has taken the request back. It stands for a
 * {@code GET} without a query, from the same client. Any other question throws, and so refuses.
 */
final class RequestCopy extends HttpServletRequestWrapper {
  private static final HttpServletRequest GONE =
      (HttpServletRequest)
          Proxy.newProxyInstance(
              HttpServletRequest.class.getClassLoader(),
              new Class<?>[] {HttpServletRequest.class},
              (proxy, method, arguments) -> {
                throw new UnsupportedOperationException(
                    "A rule for a dashboard's page called "
                        + method.getName()
                        + "() of the request, which an open tab no longer has.");
              });

  private record Client(
      String address,
      @Nullable Principal principal,
      @Nullable HttpSession session,
      Locale locale,
      Map<String, List<String>> headers,
      List<Cookie> cookies) {}

  private record Server(
      String scheme,
      String name,
      int port,
      int localPort,
      boolean secure,
      ServletContext context,
      String contextPath,
      String servletPath) {}

  private final Client client;
  private final Server server;
  private final String path;

  /** None of the original's, among which matchers keep the path that they have parsed. */
  private final Map<String, Object> attributes = new HashMap<>();

  private RequestCopy(Client client, Server server, String path) {
    super(GONE);
    this.client = client;
    this.server = server;
    this.path = path;
  }

  static RequestCopy of(HttpServletRequest request) {
    if (request instanceof RequestCopy copy) {
      return copy;
    }
    Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : Collections.list(request.getHeaderNames())) {
      headers.put(name, List.copyOf(Collections.list(request.getHeaders(name))));
    }
    // A rule that lets sockets through is not one for pages.
    headers.remove("Upgrade");
    Cookie[] cookies = request.getCookies();
    return new RequestCopy(
        new Client(
            request.getRemoteAddr(),
            request.getUserPrincipal(),
            request.getSession(false),
            request.getLocale(),
            headers,
            cookies == null ? List.of() : List.of(cookies)),
        new Server(
            request.getScheme(),
            request.getServerName(),
            request.getServerPort(),
            request.getLocalPort(),
            request.isSecure(),
            request.getServletContext(),
            request.getContextPath(),
            request.getServletPath()),
        "/");
  }

  /** Returns this request for a decoded path below the servlet's own. */
  RequestCopy at(String pathInfo) {
    return new RequestCopy(client, server, pathInfo);
  }

  /** Returns the same address as it would look if the default servlet, Spring MVC, served it. */
  HttpServletRequest forDefaultServlet() {
    return new HttpServletRequestWrapper(at(path)) {
      @Override
      public String getServletPath() {
        return server.servletPath() + path;
      }

      @Override
      public @Nullable String getPathInfo() {
        return null;
      }

      @Override
      public HttpServletMapping getHttpServletMapping() {
        return new Mapping("", "/", DashboardBeans.SERVLET, MappingMatch.DEFAULT);
      }
    };
  }

  @Override
  public String getMethod() {
    return "GET";
  }

  @Override
  public DispatcherType getDispatcherType() {
    return DispatcherType.REQUEST;
  }

  @Override
  public String getScheme() {
    return server.scheme();
  }

  @Override
  public String getServerName() {
    return server.name();
  }

  @Override
  public int getServerPort() {
    return server.port();
  }

  @Override
  public int getLocalPort() {
    return server.localPort();
  }

  @Override
  public boolean isSecure() {
    return server.secure();
  }

  @Override
  public ServletContext getServletContext() {
    return server.context();
  }

  @Override
  public String getContextPath() {
    return server.contextPath();
  }

  @Override
  public String getServletPath() {
    return server.servletPath();
  }

  @Override
  public String getPathInfo() {
    return path;
  }

  @Override
  public String getRequestURI() {
    return server.contextPath() + UriUtils.encodePath(server.servletPath() + path, UTF_8);
  }

  @Override
  public HttpServletMapping getHttpServletMapping() {
    return new Mapping(
        path.substring(1), server.servletPath() + "/*", DashboardBeans.SERVLET, MappingMatch.PATH);
  }

  @Override
  public String getCharacterEncoding() {
    return UTF_8.name();
  }

  @Override
  public @Nullable String getContentType() {
    return null;
  }

  @Override
  public @Nullable String getQueryString() {
    return null;
  }

  @Override
  public @Nullable String getParameter(String name) {
    return null;
  }

  @Override
  public String @Nullable [] getParameterValues(String name) {
    return null;
  }

  @Override
  public Map<String, String[]> getParameterMap() {
    return Map.of();
  }

  @Override
  public String getRemoteAddr() {
    return client.address();
  }

  @Override
  public @Nullable Principal getUserPrincipal() {
    return client.principal();
  }

  @Override
  public Locale getLocale() {
    return client.locale();
  }

  @Override
  public @Nullable HttpSession getSession(boolean create) {
    return client.session() == null && create ? super.getSession(true) : client.session();
  }

  @Override
  public @Nullable HttpSession getSession() {
    return getSession(true);
  }

  @Override
  public Cookie @Nullable [] getCookies() {
    return client.cookies().isEmpty() ? null : client.cookies().toArray(Cookie[]::new);
  }

  @Override
  public @Nullable String getHeader(String name) {
    return client.headers().getOrDefault(name, List.of()).stream().findFirst().orElse(null);
  }

  @Override
  public Enumeration<String> getHeaders(String name) {
    return Collections.enumeration(client.headers().getOrDefault(name, List.of()));
  }

  @Override
  public Enumeration<String> getHeaderNames() {
    return Collections.enumeration(client.headers().keySet());
  }

  @Override
  public @Nullable Object getAttribute(String name) {
    return attributes.get(name);
  }

  @Override
  public Enumeration<String> getAttributeNames() {
    return Collections.enumeration(List.copyOf(attributes.keySet()));
  }

  @Override
  public void setAttribute(String name, @Nullable Object value) {
    attributes.compute(name, (same, old) -> value);
  }

  @Override
  public void removeAttribute(String name) {
    attributes.remove(name);
  }

  private record Mapping(
      String getMatchValue, String getPattern, String getServletName, MappingMatch getMappingMatch)
      implements HttpServletMapping {}
}

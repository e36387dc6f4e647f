package dev.pagestore.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.MappingMatch;
import java.io.IOException;

/**
 * One request and its response. Every address that goes out is relative, so a context path or a
 * proxy's prefix needs no setting.
 */
public final class Exchange {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
          + " font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none';"
          + " frame-ancestors 'none'";

  private final HttpServletRequest request;
  private final HttpServletResponse response;

  public Exchange(HttpServletRequest request, HttpServletResponse response) {
    this.request = request;
    this.response = response;
    response.setHeader("Content-Security-Policy", POLICY);
    response.setHeader("X-Content-Type-Options", "nosniff");
    // A link holds a visitor's filters, and a long one would swell every later request.
    response.setHeader("Referrer-Policy", "strict-origin");
    response.setHeader("Cache-Control", "no-store");
  }

  public HttpServletRequest request() {
    return request;
  }

  public HttpServletResponse response() {
    return response;
  }

  /** The decoded path below the servlet's own: empty, or starting with a slash. */
  public String path() {
    boolean isDefault = request.getHttpServletMapping().getMappingMatch() == MappingMatch.DEFAULT;
    return isDefault ? request.getServletPath() : requireNonNullElse(request.getPathInfo(), "");
  }

  /** The dashboard's base as seen from this request. It ends in a slash. */
  String base() {
    int depth = (int) path().chars().filter(c -> c == '/').count() - 1;
    return depth == 0 ? "./" : "../".repeat(depth);
  }

  /** Relative addresses resolve against the base only if it ends in a slash. */
  public void addSlash() {
    String uri = request.getRequestURI();
    String query = request.getQueryString();
    response.setStatus(HttpServletResponse.SC_FOUND);
    response.setHeader(
        "Location",
        "." + uri.substring(uri.lastIndexOf('/')) + "/" + (query == null ? "" : "?" + query));
  }

  /** What is sent on a socket does not count as use of the session. */
  public void keepSessionAlive() {
    var unused = request.getSession(false);
    response.setStatus(HttpServletResponse.SC_NO_CONTENT);
  }

  /** Always plain text, since the reason may quote the request. */
  public void refuse(Refusal refusal) throws IOException {
    send(
        refusal.status, "text/plain; charset=utf-8", (refusal.getMessage() + "\n").getBytes(UTF_8));
  }

  void send(int status, String type, byte[] body) throws IOException {
    response.setStatus(status);
    response.setContentType(type);
    response.setContentLength(body.length);
    response.getOutputStream().write(body);
  }
}

package dev.pagestore.web.internal.http;

import dev.pagestore.web.internal.text.Mistake;
import dev.pagestore.web.internal.visit.Incidents;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The site that a page came from. */
public record Origin(String scheme, String host, int port) {
  private static final Pattern FORM =
      Pattern.compile("(https?)://(\\[[\\p{XDigit}:.]+]|[a-z0-9._-]+)(?::(\\d{1,5}))?/?");

  public static Optional<Origin> parse(String text) {
    Matcher parts = FORM.matcher(text.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      return Optional.empty();
    }
    int usual = parts.group(1).equals("https") ? 443 : 80;
    return Optional.of(
        new Origin(
            parts.group(1),
            parts.group(2),
            parts.group(3) == null ? usual : Integer.parseInt(parts.group(3))));
  }

  /** A browser lets any site open a WebSocket, but always says which. Other programs say none. */
  public static void admit(HttpServletRequest request, List<Origin> allowed) {
    if (!"websocket".equalsIgnoreCase(request.getHeader("Upgrade"))) {
      throw new Refusal(
          HttpServletResponse.SC_BAD_REQUEST,
          "This address takes only WebSockets. A proxy must pass on Upgrade and Connection.");
    }
    String given = request.getHeader("Origin");
    if (given == null
        || parse(given)
            .filter(origin -> allowed.contains(origin) || origin.isOf(request))
            .isPresent()) {
      return;
    }
    String reason =
        "A WebSocket from "
            + Mistake.quote(given)
            + " was refused. If that is this dashboard's public address, pass it to allowOrigin.";
    Incidents.LOG.log(System.Logger.Level.WARNING, reason);
    throw new Refusal(HttpServletResponse.SC_FORBIDDEN, reason);
  }

  /**
   * Behind a proxy that ends TLS, a request seems plain though its page was not. The server's name
   * differs from the header where the application honours forwarded headers.
   */
  private boolean isOf(HttpServletRequest request) {
    if (request.isSecure() && scheme.equals("http")) {
      return false;
    }
    String named =
        request.getScheme() + "://" + request.getServerName() + ":" + request.getServerPort();
    return parse(scheme + "://" + request.getHeader("Host")).equals(Optional.of(this))
        || parse(named).equals(Optional.of(this));
  }
}

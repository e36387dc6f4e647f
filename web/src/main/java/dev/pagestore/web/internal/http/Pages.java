package dev.pagestore.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pagestore.PageDefinition;
import dev.pagestore.web.internal.tab.Site;
import dev.pagestore.web.internal.text.Link;
import dev.pagestore.web.internal.visit.Application;
import dev.pagestore.web.internal.visit.Caller;
import dev.pagestore.web.internal.visit.Incidents;
import dev.pagestore.web.internal.visit.Visit;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Answers at the pages' own addresses: with the shell, which then opens a socket, or with CSV. */
public final class Pages {
  private static final Pattern BLANK = Pattern.compile("\\{\\{(\\w+)}}");

  private final Application application;
  private final Site site;
  private final Assets assets;

  public Pages(Application application, Site site, Assets assets) {
    this.application = application;
    this.site = site;
    this.assets = assets;
  }

  public void send(Exchange exchange, Caller caller) throws IOException {
    Incidents incidents = new Incidents(application.isRefusal());
    try {
      caller.context().execute(() -> answer(exchange, caller, incidents));
    } catch (Refusal refusal) {
      throw refusal;
    } catch (Gone gone) {
      throw gone.getCause();
    } catch (Exception | Error failure) {
      // Whatever got past here would be quoted on the container's error page.
      String words = incidents.describe(failure);
      if (exchange.response().isCommitted()) {
        // The container then breaks the connection off, so half a file cannot pass for a whole.
        throw new IOException(words);
      }
      exchange.response().resetBuffer();
      exchange.response().setHeader("Content-Disposition", "inline");
      throw new Refusal(
          incidents.isRefusal(failure)
              ? HttpServletResponse.SC_FORBIDDEN
              : HttpServletResponse.SC_INTERNAL_SERVER_ERROR,
          words);
    }
  }

  private void answer(Exchange exchange, Caller caller, Incidents incidents) {
    String path = Link.of(exchange.path(), null).path();
    try (Visit visit = new Visit(application, caller, incidents)) {
      PageDefinition page = visit.pageAt(path).orElse(null);
      if (page != null) {
        sendShell(
            exchange,
            visit.mayEnter(page) ? HttpServletResponse.SC_OK : HttpServletResponse.SC_FORBIDDEN);
      } else if (path.endsWith(".csv")) {
        new Download(visit, incidents).send(exchange, path);
      } else {
        sendShell(
            exchange,
            path.isEmpty() ? HttpServletResponse.SC_OK : HttpServletResponse.SC_NOT_FOUND);
      }
    } catch (IOException failure) {
      // Until something has been written, it can only be the application's.
      throw exchange.response().isCommitted()
          ? new Gone(failure)
          : new UncheckedIOException(failure);
    }
  }

  /** Whatever the status: the shell then shows a page that is open, with a notice. */
  private void sendShell(Exchange exchange, int status) throws IOException {
    String base = exchange.base();
    Map<String, String> values =
        Map.of(
            "title",
            site.title(),
            "accent",
            site.accent(),
            "base",
            base,
            "assets",
            base + assets.folder());
    String html =
        BLANK
            .matcher(assets.shell())
            .replaceAll(
                blank -> Matcher.quoteReplacement(escape(values.getOrDefault(blank.group(1), ""))));
    exchange.send(status, "text/html; charset=utf-8", html.getBytes(UTF_8));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** The response could not be written. It is told apart from what the application throws. */
  private static final class Gone extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    Gone(IOException cause) {
      super(cause);
    }
  }
}

package dev.pagestore.web.internal.http;

import static jakarta.servlet.http.HttpServletResponse.SC_BAD_REQUEST;
import static jakarta.servlet.http.HttpServletResponse.SC_FORBIDDEN;
import static jakarta.servlet.http.HttpServletResponse.SC_GATEWAY_TIMEOUT;
import static jakarta.servlet.http.HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
import static jakarta.servlet.http.HttpServletResponse.SC_NOT_FOUND;
import static jakarta.servlet.http.HttpServletResponse.SC_SERVICE_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.MINUTES;

import dev.pagestore.ChartHandle;
import dev.pagestore.PageDefinition;
import dev.pagestore.PageStore;
import dev.pagestore.Table;
import dev.pagestore.web.internal.chart.Tables;
import dev.pagestore.web.internal.text.Link;
import dev.pagestore.web.internal.text.Mistake;
import dev.pagestore.web.internal.visit.Arrival;
import dev.pagestore.web.internal.visit.Incidents;
import dev.pagestore.web.internal.visit.Loading;
import dev.pagestore.web.internal.visit.Visit;
import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;

/**
 * Answers {@code <route>/<chart>.csv?<query>} with what that link would show. A page can put a
 * notice beside its figures. A file cannot, so it is right or it is refused.
 */
final class Download {
  private static final int MINUTES_TO_LOAD = 5;

  private final Visit visit;
  private final Incidents incidents;
  private CompletableFuture<Void> asked = new CompletableFuture<>();

  Download(Visit visit, Incidents incidents) {
    this.visit = visit;
    this.incidents = incidents;
  }

  void send(Exchange exchange, String path) throws IOException {
    int slash = path.lastIndexOf('/');
    String route = path.substring(0, Math.max(0, slash));
    String file = path.substring(slash + 1);
    PageDefinition page =
        visit
            .pageAt(route)
            .orElseThrow(
                () ->
                    new Refusal(
                        SC_NOT_FOUND, "There is no page at " + Mistake.quote("/" + route) + "."));
    Table table = load(page, file, requireNonNullElse(exchange.request().getQueryString(), ""));

    HttpServletResponse response = exchange.response();
    response.setContentType("text/csv; charset=utf-8");
    response.setHeader(
        "Content-Disposition",
        "attachment; filename=\""
            + file.replaceAll("[^\\w.]", "_")
            + "\"; filename*=UTF-8''"
            + Link.encodePath(file));
    Writer body = new BufferedWriter(new OutputStreamWriter(response.getOutputStream(), UTF_8));
    table.writeCsv(body);
    body.flush();
  }

  private Table load(PageDefinition page, String file, String query) {
    String key = file.substring(0, file.length() - ".csv".length());
    Arrival arrival = enter(page, key, query);
    PageStore store = arrival.store();
    ChartHandle<?> chart = store.chart(key);
    await(store, chart);

    List<String> problems = new ArrayList<>(arrival.problems());
    for (String filter : store.getFilterKeys()) {
      store
          .filter(filter)
          .error()
          .ifPresent(error -> problems.add(store.filter(filter).label() + ": " + error));
    }
    if (!problems.isEmpty()) {
      throw new Refusal(SC_BAD_REQUEST, String.join("\n", problems));
    }
    Throwable failure = chart.error().orElse(null);
    if (failure != null) {
      throw new Refusal(
          incidents.isRefusal(failure) ? SC_FORBIDDEN : SC_INTERNAL_SERVER_ERROR,
          "The chart could not be loaded. " + incidents.describe(failure));
    }
    return Tables.of(chart);
  }

  private Arrival enter(PageDefinition page, String key, String query) {
    Link link;
    try {
      link = Link.of(page.routePath(), query);
    } catch (Mistake damaged) {
      throw new Refusal(SC_BAD_REQUEST, damaged.words());
    }
    try {
      return visit.enter(page, link, store -> loadAlone(page, store, key));
    } catch (Mistake refusal) {
      throw new Refusal(SC_FORBIDDEN, refusal.words());
    } catch (Visit.GuardFailure failure) {
      throw new Refusal(
          SC_FORBIDDEN, "That page could not be opened. " + incidents.reference(failure));
    }
  }

  /** The guards have spoken by now, so the names of the charts are no secret. */
  private void loadAlone(PageDefinition page, PageStore entered, String key) {
    List<String> keys = entered.getChartKeys();
    if (!entered.getPageDefinition().equals(page)) {
      throw new Refusal(SC_FORBIDDEN, "That page is not open to you.");
    } else if (!keys.contains(key)) {
      throw new Refusal(
          SC_NOT_FOUND,
          "There is no chart "
              + Mistake.quote(key)
              + " on this page. Its charts are "
              + String.join(", ", keys)
              + ".");
    }
    keys.forEach(each -> entered.chart(each).setActive(each.equals(key)));
    asked = Loading.begin(entered);
  }

  /** Options of other filters do not hold the chart up, so they do not hold up its file. */
  private void await(PageStore store, ChartHandle<?> chart) {
    CountDownLatch ended = new CountDownLatch(1);
    Runnable check =
        () -> {
          if (asked.isDone() && !chart.isLoading()) {
            ended.countDown();
          }
        };
    store.subscribe(change -> check.run());
    var unused = asked.whenComplete((begun, failure) -> check.run());
    try {
      if (!ended.await(MINUTES_TO_LOAD, MINUTES)) {
        throw new Refusal(
            SC_GATEWAY_TIMEOUT, "The chart did not load within " + MINUTES_TO_LOAD + " minutes.");
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw new Refusal(SC_SERVICE_UNAVAILABLE, "The server is stopping.");
    }
  }
}

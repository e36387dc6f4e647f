package dev.pagestore.web.internal.visit;

import dev.pagestore.PageStore;
import dev.pagestore.QueryProblem;
import dev.pagestore.Route;
import java.util.List;

/** A link that has been followed, and the store that it led to. */
public record Arrival(PageStore store, Route route) {
  /** Returns what could not be read and, once options have come, what none of them offers. */
  public List<String> problems() {
    return route.problems().stream().map(QueryProblem::message).toList();
  }
}

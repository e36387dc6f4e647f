package dev.pagestore;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place that the router has been asked to go. */
public final class Route {
  /** Where the router is before the first navigation; its texts are empty. */
  public static final Route START = new Route("", "", "", "", List.of());

  private final String pageKey;
  private final String name;
  private final String path;
  private final String query;
  private final List<QueryProblem> problems;

  Route(String pageKey, String name, String path, String query, List<QueryProblem> problems) {
    this.pageKey = pageKey;
    this.name = name;
    this.path = path;
    this.query = query;
    this.problems = problems;
  }

  /** {@return the key of the page} */
  public String pageKey() {
    return pageKey;
  }

  /** {@return the name of the route} */
  public String name() {
    return name;
  }

  /** {@return the path, with its leading slash} */
  public String path() {
    return path;
  }

  /** {@return the query as it was given, without the question mark; empty if there was none} */
  public String query() {
    return query;
  }

  /**
   * {@return the parts of the query that could not be read, and the values that loaded options
   * turned out not to offer} The latter are all there once the page has loaded.
   */
  public List<QueryProblem> problems() {
    return List.copyOf(problems);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Route route && path.equals(route.path) && query.equals(route.query);
  }

  @Override
  public int hashCode() {
    return Objects.hash(path, query);
  }

  /** {@return the path and the query, as a link} */
  @Override
  public String toString() {
    return query.isEmpty() ? path : path + "?" + query;
  }
}

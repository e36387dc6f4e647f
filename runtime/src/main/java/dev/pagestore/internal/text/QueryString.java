package dev.pagestore.internal.text;

import dev.pagestore.QueryProblem;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The syntax of the query string, version 2. People keep links: what it once wrote, it reads. */
public final class QueryString {
  private static final int MAX_BYTES = 256 * 1024;

  /**
   * {@code null=tags} says that tags has no value. Version 1 said so by a bare key, which browsers
   * turn into {@code tags=}. Every value already had a meaning there, but this word is no filter's
   * key, since Java reserves it.
   */
  static final String NO_VALUE = "null";

  /** What form encoding leaves bare, and chat and mail programs leave out at the end of a link. */
  private static final String CUT_OFF = ".*_-+";

  /**
   * A filter, as far as a query is concerned.
   *
   * @param name its key
   * @param formerly its earlier keys
   * @param inUrl whether links hold it; the key of another is known so that it is taken for no typo
   * @param expected gives the form of its values, for a problem
   */
  public record Key(String name, List<String> formerly, boolean inUrl, Supplier<String> expected) {}

  /**
   * What a query says.
   *
   * @param refusal why none of it was read, in which case nothing is to change; else null
   * @param texts the decoded texts by present key
   * @param problems the problems by present key
   */
  public record Reading(
      @Nullable QueryProblem refusal,
      Map<String, List<String>> texts,
      Map<String, List<QueryProblem>> problems) {
    /** A filter's texts: none for no value, and null if it is to take its default. */
    public @Nullable List<String> textsOf(String key) {
      return texts.get(key);
    }

    /** What could not be read for a filter. It may have texts all the same. */
    public List<QueryProblem> problemsOf(String key) {
      return problems.getOrDefault(key, List.of());
    }
  }

  private QueryString() {}

  /** Writes keys with their texts, in the map's order. No texts mean null or an empty list. */
  public static String write(Map<String, List<String>> filters) {
    StringJoiner query = new StringJoiner("&");
    filters.forEach(
        (name, texts) -> {
          String key = FormEncoding.encode(name);
          if (texts.isEmpty()) {
            query.add(NO_VALUE + "=" + key);
          }
          texts.forEach(text -> query.add(key + "=" + FormEncoding.encode(text)));
        });
    return withSafeEnd(query.toString());
  }

  private static String withSafeEnd(String query) {
    int last = query.length() - 1;
    if (last < 0 || CUT_OFF.indexOf(query.charAt(last)) < 0) {
      return query;
    }
    char meant = query.charAt(last) == '+' ? ' ' : query.charAt(last);
    return query.substring(0, last)
        + "%"
        + HexFormat.of().withUpperCase().toHexDigits((byte) meant);
  }

  /** Reads any text, be it a query or a whole link, against all the filters of a page. */
  public static Reading read(String query, List<Key> keys) {
    if (query.length() > MAX_BYTES || query.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES) {
      return new Reading(new QueryProblem("", query, "at most 256 KiB"), Map.of(), Map.of());
    }
    return new QueryReader(keys).read(Link.queryIn(query));
  }
}

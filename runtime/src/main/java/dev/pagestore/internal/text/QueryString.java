package dev.pagestore.internal.text;

import dev.pagestore.QueryProblem;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The syntax of the query string. People keep links: what it once wrote, it reads. */
public final class QueryString {
  private static final int MAX_BYTES = 256 * 1024;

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
            query.add(key);
          }
          texts.forEach(text -> query.add(key + "=" + FormEncoding.encode(text)));
        });
    return query.toString();
  }

  /** Reads any text against all the filters of a page. */
  public static Reading read(String query, List<Key> keys) {
    if (query.length() > MAX_BYTES || query.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES) {
      return new Reading(new QueryProblem("", query, "at most 256 KiB"), Map.of(), Map.of());
    }
    Map<String, List<String>> named = split(query);
    Reading reading = new Reading(null, new HashMap<>(), new HashMap<>());
    for (Key key : keys) {
      List<String> encoded = named.get(key.name());
      for (String former : key.formerly()) {
        encoded = encoded == null ? named.get(former) : encoded;
      }
      if (key.inUrl() && encoded != null) {
        decode(key, encoded, reading);
      }
    }
    return reading;
  }

  /** The still encoded values by key; a bare key has none. */
  private static Map<String, List<String>> split(String query) {
    String text = query.stripLeading();
    Map<String, List<String>> named = new HashMap<>();
    for (String pair : text.substring(text.startsWith("?") ? 1 : 0).split("&", -1)) {
      int equals = pair.indexOf('=');
      String key = FormEncoding.decode(equals < 0 ? pair : pair.substring(0, equals));
      if (key != null) {
        List<String> values = named.computeIfAbsent(Spellings.trim(key), k -> new ArrayList<>());
        if (equals >= 0) {
          values.add(pair.substring(equals + 1));
        }
      }
    }
    return named;
  }

  private static void decode(Key key, List<String> encoded, Reading into) {
    List<String> texts = new ArrayList<>(encoded.size());
    for (String each : encoded) {
      String text = FormEncoding.decode(each);
      if (text == null) {
        String expected = key.expected().get() + " in UTF-8";
        into.problems().put(key.name(), List.of(new QueryProblem(key.name(), each, expected)));
        return;
      }
      texts.add(text);
    }
    into.texts().put(key.name(), texts);
  }
}

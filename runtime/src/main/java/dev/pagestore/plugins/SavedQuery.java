package dev.pagestore.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import dev.pagestore.FilterDefinition;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A query that {@code toQuery()} wrote, in any version, to be cut and joined by key. */
record SavedQuery(String text) {
  static final SavedQuery EMPTY = new SavedQuery("");

  private static final String NO_VALUE = "null=";

  /** The pairs whose key passes a test. */
  SavedQuery only(Predicate<String> keys) {
    return new SavedQuery(pairs().filter(pair -> keys.test(keyOf(pair))).collect(joining("&")));
  }

  SavedQuery and(SavedQuery other) {
    return new SavedQuery(Stream.concat(pairs(), other.pairs()).collect(joining("&")));
  }

  /** The present keys of the filters that it names, be it by a former one. */
  Set<String> namedOf(List<FilterDefinition> filters) {
    Set<String> keys = pairs().map(SavedQuery::keyOf).collect(toSet());
    return filters.stream()
        .filter(f -> keys.contains(f.key()) || f.formerly().stream().anyMatch(keys::contains))
        .map(FilterDefinition::key)
        .collect(toCollection(HashSet::new));
  }

  private Stream<String> pairs() {
    return Arrays.stream(text.split("&", -1)).filter(pair -> !pair.isEmpty());
  }

  private static String keyOf(String pair) {
    String key =
        pair.startsWith(NO_VALUE) ? pair.substring(NO_VALUE.length()) : pair.split("=", 2)[0];
    try {
      return URLDecoder.decode(key, UTF_8);
    } catch (IllegalArgumentException strayPercentSign) {
      return key;
    }
  }
}

package dev.pagestore.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the filters that a query's key names: to the letter, or as other programs write keys. */
final class KeyFinder {
  /** What is left of an ampersand that HTML has escaped, once or more. */
  private static final Pattern ENTITY = Pattern.compile("(?i)(?:amp;|#0*+38;|#x0*+26;)++");

  /** The remains of a path, a name, and the rest: brackets, or a value behind an escaped sign. */
  private static final Pattern PARTS = Pattern.compile("(?s)(?:[^\\[=?#]*+[?#])*+([^\\[=]*+)(.*+)");

  private static final Pattern INDEX = Pattern.compile("\\[(\\d{0,9})]");

  /**
   * One of a filter's keys.
   *
   * @param age 0 for its present key, and from 1 up for the former ones
   */
  record Name(QueryString.Key filter, int age) {}

  /**
   * What a key may mean.
   *
   * @param names one for each filter that it may mean; none if the key is foreign
   * @param exact whether it is that name to the letter
   * @param index the number in {@code tags[2]}, or else 0
   * @param readable false if the name is followed by something without one meaning
   */
  record Match(List<Name> names, boolean exact, int index, boolean readable) {}

  private final Map<String, Name> byName = new HashMap<>();
  private final Map<String, List<Name>> byLowerCase = new HashMap<>();

  KeyFinder(List<QueryString.Key> filters) {
    for (QueryString.Key filter : filters) {
      add(filter.name(), new Name(filter, 0));
      for (int i = 0; i < filter.formerly().size(); i++) {
        add(filter.formerly().get(i), new Name(filter, i + 1));
      }
    }
  }

  private void add(String text, Name name) {
    if (name.filter().inUrl() || !byName.containsKey(text)) {
      byName.put(text, name);
    }
    List<Name> alike = byLowerCase.computeIfAbsent(lower(text), any -> new ArrayList<>(1));
    if (alike.stream().noneMatch(other -> other.filter().equals(name.filter()))) {
      alike.add(name);
    }
  }

  /** The name that a decoded key is to the letter, if any. */
  @Nullable Name exactly(String key) {
    return byName.get(Spellings.trim(key));
  }

  /** A decoded key, without what HTML has put before it. */
  static String unescaped(String key) {
    Matcher entity = ENTITY.matcher(key);
    return Spellings.trim(entity.lookingAt() ? key.substring(entity.end()) : key);
  }

  /** What a decoded key may mean. */
  Match find(String key) {
    Name exact = exactly(key);
    exact = exact == null ? byName.get(unescaped(key)) : exact;
    if (exact != null) {
      return new Match(List.of(exact), true, 0, true);
    }
    Matcher parts = PARTS.matcher(unescaped(key));
    if (!parts.matches()) {
      return new Match(List.of(), false, 0, false);
    }
    Name sameCase = exactly(parts.group(1));
    List<Name> names =
        sameCase == null
            ? byLowerCase.getOrDefault(lower(Spellings.trim(parts.group(1))), List.of())
            : List.of(sameCase);
    Matcher index = INDEX.matcher(parts.group(2));
    return index.matches()
        ? new Match(names, false, Integer.parseInt("0" + index.group(1)), true)
        : new Match(names, false, 0, parts.group(2).isEmpty());
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}

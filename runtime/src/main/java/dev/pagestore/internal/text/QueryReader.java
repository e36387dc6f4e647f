package dev.pagestore.internal.text;

import dev.pagestore.QueryProblem;
import dev.pagestore.internal.text.KeyFinder.Match;
import dev.pagestore.internal.text.KeyFinder.Name;
import dev.pagestore.internal.text.QueryString.Reading;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads one query, of any version, against the filters of a page. */
final class QueryReader {
  /**
   * A pair that names a filter.
   *
   * @param pair all of it, as it was given
   * @param value its value, still encoded; null if it says that there is none
   */
  private record Mention(String pair, int index, @Nullable String value) {}

  /** How well a filter was named. The best way wins, so that no tolerance changes an old link. */
  private record Rank(boolean loose, int age) {
    static final Comparator<Rank> BEST_FIRST =
        Comparator.comparing(Rank::loose).thenComparingInt(Rank::age);
  }

  private final KeyFinder finder;
  private final Map<QueryString.Key, SortedMap<Rank, List<Mention>>> mentions = new HashMap<>();
  private final Map<String, List<String>> texts = new HashMap<>();
  private final Map<String, List<QueryProblem>> problems = new HashMap<>();

  QueryReader(List<QueryString.Key> filters) {
    this.finder = new KeyFinder(filters);
  }

  Reading read(String query) {
    for (String pair : query.split("&", -1)) {
      take(pair);
    }
    mentions.forEach(this::settle);
    return new Reading(null, texts, problems);
  }

  private void take(String pair) {
    int equals = pair.indexOf('=');
    String key = FormEncoding.decode(equals < 0 ? pair : pair.substring(0, equals));
    if (key == null) {
      return;
    }
    String value = equals < 0 ? null : pair.substring(equals + 1);
    if (value != null && KeyFinder.unescaped(key).equalsIgnoreCase(QueryString.NO_VALUE)) {
      String emptied = FormEncoding.decode(value);
      if (emptied != null && note(finder.find(emptied), pair, null)) {
        return;
      }
    }
    note(finder.find(key), pair, value);
  }

  /** False if the key is foreign. */
  private boolean note(Match match, String pair, @Nullable String value) {
    Name name = match.names().stream().filter(n -> n.filter().inUrl()).findFirst().orElse(null);
    if (name == null) {
      return false;
    }
    QueryString.Key filter = name.filter();
    if (match.names().size() > 1) {
      List<String> keys = match.names().stream().map(each -> each.filter().name()).toList();
      complain(filter, pair, "the key " + String.join(" or ", keys) + ", in that letter case");
    } else if (!match.readable()) {
      complain(filter, pair, filter.name() + "= and then " + filter.expected().get());
    } else {
      mentions
          .computeIfAbsent(filter, any -> new TreeMap<>(Rank.BEST_FIRST))
          .computeIfAbsent(new Rank(!match.exact(), name.age()), any -> new ArrayList<>())
          .add(new Mention(pair, match.index(), value));
    }
    return true;
  }

  private void settle(QueryString.Key filter, SortedMap<Rank, List<Mention>> ranked) {
    List<String> best = null;
    for (Map.Entry<Rank, List<Mention>> way : ranked.entrySet()) {
      if (way.getKey().equals(ranked.firstKey())) {
        best = decode(filter, way.getValue());
      } else if (way.getKey().loose() && best != null) {
        List<String> other = decode(filter, way.getValue());
        if (other != null && !other.equals(best)) {
          complain(filter, way.getValue().get(0).pair(), "its key to be spelt in one way");
        }
      }
    }
    if (best != null) {
      texts.put(filter.name(), best);
    }
  }

  /** Null, after a complaint, if a value cannot be decoded. */
  private @Nullable List<String> decode(QueryString.Key filter, List<Mention> given) {
    given.sort(Comparator.comparingInt(Mention::index));
    List<String> decoded = new ArrayList<>(given.size());
    for (Mention mention : given) {
      String value = mention.value();
      if (value != null) {
        String text = FormEncoding.decode(value);
        if (text == null) {
          complain(filter, value, filter.expected().get() + " in UTF-8");
          return null;
        }
        decoded.add(text);
      }
    }
    return decoded;
  }

  /** A filter gets one problem, however often a query repeats its mistake. */
  private void complain(QueryString.Key filter, String given, String expected) {
    problems.computeIfAbsent(filter.name(), key -> List.of(new QueryProblem(key, given, expected)));
  }
}

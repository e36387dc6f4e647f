package dev.pagestore;

import static java.util.Objects.requireNonNull;

import dev.pagestore.internal.text.QueryString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a store's filters into a query string, and back. */
final class Query {
  private record Seen(FilterSetup setup, @Nullable Object value, FilterSettings settings) {}

  private Query() {}

  static String write(Store store) {
    List<FilterHandle<?, ?>> filters = inUrl(store);
    List<Seen> seen =
        store.scope.consistently(
            () -> filters.stream().map(f -> new Seen(f.setup, f.read(), f.settings())).toList());
    Map<String, List<String>> texts = new LinkedHashMap<>();
    for (Seen filter : seen) {
      if (!filter.setup().isImplied(filter.value(), filter.settings())) {
        texts.put(filter.setup().definition.key(), filter.setup().textsOf(filter.value()));
      }
    }
    return QueryString.write(texts);
  }

  static List<QueryProblem> apply(Store store, String query) {
    requireNonNull(query, () -> store.about("the query is null."));
    QueryString.Reading reading =
        QueryString.read(query, store.filters().stream().map(Query::keyOf).toList());
    QueryProblem refusal = reading.refusal();
    if (refusal != null) {
      return List.of(refusal);
    }
    List<QueryProblem> problems = new ArrayList<>();
    Map<KeyCell, @Nullable Object> given = new HashMap<>();
    List<KeyCell> toReset = new ArrayList<>();
    for (FilterHandle<?, ?> filter : inUrl(store)) {
      problems.addAll(reading.problemsOf(filter.key.name));
      List<String> texts = reading.textsOf(filter.key.name);
      try {
        if (texts != null) {
          given.put(filter, filter.setup.parse(texts));
          continue;
        }
      } catch (FilterSetup.BadText bad) {
        problems.add(new QueryProblem(filter.key.name, bad.text, filter.setup.expected()));
      }
      toReset.add(filter);
    }
    store.change(
        "applyQuery",
        change -> {
          store.writes.setAll(change, given, toReset);
          // A link means what it names, even where that equals a placeholder.
          given
              .keySet()
              .forEach(
                  cell ->
                      store.filter(cell.key.index).setSource(change, FilterSettings.Source.BULK));
        });
    return List.copyOf(problems);
  }

  private static QueryString.Key keyOf(FilterHandle<?, ?> filter) {
    FilterDefinition definition = filter.definition();
    return new QueryString.Key(
        definition.key(), definition.formerly(), definition.isInUrl(), filter.setup::expected);
  }

  private static List<FilterHandle<?, ?>> inUrl(Store store) {
    return store.filters().stream().filter(filter -> filter.definition().isInUrl()).toList();
  }
}

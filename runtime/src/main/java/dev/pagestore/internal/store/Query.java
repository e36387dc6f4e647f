package dev.pagestore.internal.store;

import dev.pagestore.QueryProblem;
import dev.pagestore.internal.definition.FilterText;
import dev.pagestore.internal.definition.Outline;
import dev.pagestore.internal.text.QueryString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a store's filters into a query string, and back. */
public final class Query {
  private record Chosen(FilterCell filter, @Nullable Object value) {}

  private final Frame frame;
  private final Cells cells;

  public Query(Frame frame, Cells cells) {
    this.frame = frame;
    this.cells = cells;
  }

  public String write() {
    Map<String, List<String>> texts = new LinkedHashMap<>();
    for (Chosen chosen : frame.scope.consistently(this::toWrite)) {
      texts.put(chosen.filter().key.name, chosen.filter().rules.text.textsOf(chosen.value()));
    }
    return QueryString.write(texts);
  }

  private List<Chosen> toWrite() {
    List<Chosen> chosen = new ArrayList<>();
    for (FilterCell filter : cells.filters) {
      Object value = filter.value();
      boolean placeholder =
          filter.spec.loadsOptions && filter.provenance().kind() == Provenance.Kind.PLACEHOLDER;
      if (filter.spec.declared.inUrl
          && !filter.rules.isImplied(value, filter.settings(), placeholder)) {
        chosen.add(new Chosen(filter, value));
      }
    }
    return chosen;
  }

  /**
   * Sets the filters, and returns what could not be read.
   *
   * @param link hears of the values that loaded options later turn out not to offer
   */
  public List<QueryProblem> apply(String query, Provenance.@Nullable Link link) {
    QueryString.Reading reading =
        QueryString.read(query, cells.filters.stream().map(Query::keyOf).toList());
    QueryProblem refusal = reading.refusal();
    if (refusal != null) {
      return List.of(refusal);
    }
    List<QueryProblem> problems = new ArrayList<>();
    Map<KeyCell, @Nullable Object> given = new HashMap<>();
    List<KeyCell> toReset = new ArrayList<>();
    for (FilterCell filter : inUrl().toList()) {
      problems.addAll(reading.problemsOf(filter.key.name));
      List<String> texts = reading.textsOf(filter.key.name);
      try {
        if (texts != null) {
          given.put(filter, filter.rules.text.parse(texts));
          continue;
        }
      } catch (FilterText.Unreadable bad) {
        problems.add(filter.rules.text.problem(bad));
      }
      toReset.add(filter);
    }
    frame.change(
        "applyQuery",
        change -> {
          Writes.setAll(change, given, toReset);
          // A link means what it names, even where that equals a placeholder.
          inUrl()
              .filter(filter -> given.containsKey(filter) && !filter.isPinned())
              .forEach(filter -> filter.chosen(change, Provenance.Kind.BULK, link));
        });
    return List.copyOf(problems);
  }

  private static QueryString.Key keyOf(FilterCell filter) {
    Outline.Filter declared = filter.spec.declared;
    return new QueryString.Key(
        filter.key.name, declared.formerly, declared.inUrl, filter.rules.text::expected);
  }

  private Stream<FilterCell> inUrl() {
    return cells.filters.stream().filter(filter -> filter.spec.declared.inUrl);
  }
}

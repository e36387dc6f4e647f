package dev.pagestore.web.internal.visit;

import dev.pagestore.FilterHandle;
import dev.pagestore.PageStore;
import dev.pagestore.Route;
import dev.pagestore.web.internal.text.Mistake;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A link that has been followed, and what of it could not be honoured. */
public final class Arrival {
  private final PageStore store;
  private final Route route;
  private final Map<String, List<String>> asked = new LinkedHashMap<>();

  /** To be made before any options can arrive, while the values are still those of the link. */
  Arrival(PageStore store, Route route) {
    this.store = store;
    this.route = route;
    for (String key : route.query().isEmpty() ? List.<String>of() : store.getFilterKeys()) {
      FilterHandle<?, ?> filter = store.filter(key);
      if (filter.definition().loadsOptions() && filter.isDirty()) {
        asked.put(key, filter.texts());
      }
    }
  }

  public PageStore store() {
    return store;
  }

  /** Returns what could not be read, and what has been dropped because no option offers it. */
  public List<String> problems() {
    List<String> problems = new ArrayList<>();
    route.problems().forEach(problem -> problems.add(problem.message()));
    asked.forEach(
        (key, texts) -> {
          FilterHandle<?, ?> filter = store.filter(key);
          Set<String> kept = new HashSet<>(filter.texts());
          List<String> lost =
              texts.stream().filter(text -> !text.isBlank() && !kept.contains(text)).toList();
          if (!lost.isEmpty()) {
            problems.add(
                Mistake.quote(String.join(", ", lost))
                    + " is not on offer for "
                    + filter.label()
                    + ".");
          }
        });
    return problems;
  }
}

package dev.pagestore.processor.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a change of one key makes out of date, to any depth: filters' options, sources and charts.
 *
 * @param named whether a loader takes the key or something made from it, and not only the store
 */
public record Reloads(
    List<String> options, List<String> sources, List<String> charts, boolean named) {
  public static Reloads after(Key key, PageModel page) {
    Spread spread = new Spread(key, page);
    List<String> options = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    List<String> charts = new ArrayList<>();
    boolean named = false;
    for (MethodModel method : page.methods()) {
      boolean takes = method.role().loads() && spread.reaches(method);
      named |= takes;
      if (method.role() == Role.PAGE_LOADER && (takes || method.takesStore())) {
        page.charts().forEach(chart -> charts.add(chart.key().name()));
      } else if (takes) {
        List<String> names =
            method.role() == Role.OPTIONS
                ? options
                : method.role() == Role.SOURCE ? sources : charts;
        method.keys().forEach(name -> names.add(name.value()));
      }
    }
    return new Reloads(options, sources, charts, named);
  }

  /** The keys that may change with one key. A filter may when its options do. */
  private static final class Spread {
    private final Set<String> changed = new HashSet<>();
    private boolean hasFilter;

    Spread(Key key, PageModel page) {
      changed.add(key.name());
      hasFilter = key.kind() == KeyKind.FILTER || key.kind() == KeyKind.GROUP;
      for (GroupModel group : page.groups()) {
        if (group.key().equals(key)) {
          changed.addAll(group.filterNames());
        }
      }
      for (int known = 0; known < changed.size(); ) {
        known = changed.size();
        step(page);
      }
    }

    private void step(PageModel page) {
      for (GroupModel group : page.groups()) {
        if (!Collections.disjoint(changed, group.filterNames())) {
          changed.add(group.key().name());
        }
      }
      for (MethodModel method : page.methods()) {
        if (method.role().feedsOthers() && reaches(method)) {
          method.keys().forEach(name -> changed.add(name.value()));
          hasFilter |= method.role() == Role.OPTIONS;
        }
      }
    }

    boolean reaches(MethodModel method) {
      return (hasFilter && method.takesFilters())
          || !Collections.disjoint(changed, method.keysByName());
    }
  }
}

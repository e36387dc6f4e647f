package dev.pagestore.processor.check;

import static java.util.Objects.requireNonNull;

import dev.pagestore.processor.model.Argument;
import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.model.KeyKind;
import dev.pagestore.processor.model.MethodModel;
import dev.pagestore.processor.model.Names;
import dev.pagestore.processor.model.PageModel;
import dev.pagestore.processor.model.Role;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Report;
import dev.pagestore.processor.report.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Follows what methods take by name, and prints whole each path that no load could follow. */
final class InputCheck {
  /** Stands in a path for a parameter that takes every filter. It is no key's name. */
  private static final String ALL_FILTERS = "all filters";

  private final PageModel page;
  private final Report report;

  /** The method that decides each key: a computed value, a source or a filter's options. */
  private final Map<String, MethodModel> methods = new LinkedHashMap<>();

  private final Map<String, List<String>> members = new HashMap<>();
  private final Set<String> charts = new HashSet<>();
  private final Set<String> seen = new HashSet<>();
  private final List<String> path = new ArrayList<>();
  private final Set<String> reported = new HashSet<>();

  InputCheck(PageModel page, Report report) {
    this.page = page;
    this.report = report;
    for (MethodModel method : page.methods()) {
      if (method.role().feedsOthers()) {
        method.keys().forEach(key -> methods.putIfAbsent(key.value(), method));
      }
    }
  }

  void check() {
    if (methods.isEmpty()) {
      return;
    }
    page.groups().forEach(group -> members.put(group.key().name(), group.filterNames()));
    members.put(ALL_FILTERS, page.keys(KeyKind.FILTER).stream().map(Key::name).toList());
    page.charts().forEach(chart -> charts.add(chart.key().name()));

    methods.keySet().forEach(this::visit);
    page.methods().stream().filter(method -> method.role().loads()).forEach(this::requireNoChart);
  }

  private List<String> inputsOf(String key) {
    MethodModel method = methods.get(key);
    if (method == null) {
      return members.getOrDefault(key, List.of());
    }
    List<String> inputs = new ArrayList<>(method.keysByName());
    if (method.takesFilters()) {
      inputs.add(ALL_FILTERS);
    }
    return inputs;
  }

  private void visit(String key) {
    if (seen.add(key)) {
      path.add(key);
      inputsOf(key).forEach(this::visit);
      path.remove(path.size() - 1);
    } else if (path.contains(key)) {
      List<String> cycle = new ArrayList<>(path.subList(path.indexOf(key), path.size()));
      // One wrong parameter can close many cycles, all through the same keys.
      if (Collections.disjoint(reported, cycle)) {
        reported.addAll(cycle);
        reportCycle(cycle);
      }
    }
  }

  private void reportCycle(List<String> cycle) {
    while (!methods.containsKey(cycle.get(0))) {
      Collections.rotate(cycle, -1);
    }
    Set<Role> roles = EnumSet.noneOf(Role.class);
    String mend = "Remove one of these parameters.";
    for (String key : cycle) {
      MethodModel method = methods.get(key);
      if (method != null) {
        roles.add(method.role());
      } else {
        mend =
            "In place of "
                + (key.equals(ALL_FILTERS) ? "Filters" : "the group " + Wording.quote(key))
                + ", take only the filters that are needed, by name.";
      }
    }
    List<String> kinds = roles.stream().map(InputCheck::plural).toList();
    report.add(
        requireNonNull(methods.get(cycle.get(0))).site(),
        Mistake.CYCLE,
        Names.capitalize(Wording.list(kinds, "and")),
        String.join(" -> ", cycle) + " -> " + cycle.get(0),
        mend);
  }

  private static String plural(Role role) {
    return switch (role) {
      case OPTIONS -> "the options of filters";
      case SOURCE -> KeyKind.SOURCE.plural();
      default -> KeyKind.COMPUTED.plural();
    };
  }

  /** A chart that is taken directly has drawn its error already. */
  private void requireNoChart(MethodModel loader) {
    for (Argument argument : loader.arguments()) {
      if (argument instanceof Argument.ByName input) {
        List<String> way = wayToChart(input.key(), new HashSet<>());
        if (!way.isEmpty()) {
          report.add(
              input.site(),
              Mistake.CHART_AS_INPUT,
              loader.callee().label(),
              Wording.quote(way.get(way.size() - 1)),
              " through " + String.join(" -> ", way));
          return;
        }
      }
    }
  }

  /** The computed values from a key to a chart, and the chart; empty if they lead to none. */
  private List<String> wayToChart(String key, Set<String> tried) {
    if (charts.contains(key)) {
      return List.of(key);
    }
    MethodModel method = methods.get(key);
    if (method != null && method.role() == Role.COMPUTED && tried.add(key)) {
      for (String input : method.keysByName()) {
        List<String> rest = wayToChart(input, tried);
        if (!rest.isEmpty()) {
          return Stream.concat(Stream.of(key), rest.stream()).toList();
        }
      }
    }
    return List.of();
  }
}

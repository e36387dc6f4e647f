package dev.pagestore.tests.core;

import dev.pagestore.PageDefinition;
import dev.pagestore.PageStore;
import dev.pagestore.StoreOptions;
import dev.pagestore.spi.Call;
import dev.pagestore.spi.PageBuilder;
import dev.pagestore.spi.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * A store of a random dependency graph, declared through the calls that generated code makes. Its
 * loaders are pure functions of their inputs, and answer when and how the test decides.
 */
final class RandomGraphStore extends PageStore {
  static final int VALUES = 5;

  /** A loader that has been called and has not answered. */
  record Pending(CompletableFuture<Object> stage, Object answer) {}

  /** The page: the graph, and what its loaders have seen. */
  static final class Graph {
    final List<String> filters = new ArrayList<>();
    final Set<String> multiple = new HashSet<>();
    final Map<String, List<String>> optionInputs = new LinkedHashMap<>();
    final Map<String, List<String>> chartInputs = new LinkedHashMap<>();
    final List<Pending> pending = new ArrayList<>();
    final List<String> violations = new ArrayList<>();
    final boolean live;

    Graph(Random random) {
      live = random.nextBoolean();
      for (int i = random.nextInt(1, 7); i > 0; i--) {
        String filter = "f" + i;
        if (random.nextInt(3) > 0) {
          optionInputs.put(filter, someFilters(random));
        }
        if (random.nextInt(4) == 0) {
          multiple.add(filter);
        }
        filters.add(filter);
      }
      for (int i = random.nextInt(1, 5); i > 0; i--) {
        chartInputs.put("c" + i, someFilters(random));
      }
      Collections.shuffle(filters, random);
    }

    private List<String> someFilters(Random random) {
      return filters.stream().filter(filter -> random.nextInt(3) == 0).toList();
    }

    static List<Integer> offered(String filter, List<Object> inputs) {
      Random chosen = new Random((filter + inputs).hashCode());
      return chosen.ints(3, 0, VALUES).distinct().boxed().toList();
    }

    static List<Object> values(List<String> keys, Function<String, Object> source) {
      return keys.stream().map(source).toList();
    }

    static List<?> elements(Object value) {
      return value instanceof List<?> list ? list : List.of(value);
    }

    /** Whether a filter's value is offered under its parents' values. */
    boolean isOffered(String filter, Function<String, Object> source) {
      List<String> parents = optionInputs.get(filter);
      return parents == null
          || offered(filter, values(parents, source)).containsAll(elements(source.apply(filter)));
    }

    /** The given filters and all that their options depend on. */
    List<String> withAncestors(List<String> keys) {
      Set<String> all = new LinkedHashSet<>(keys);
      keys.forEach(key -> all.addAll(withAncestors(optionInputs.getOrDefault(key, List.of()))));
      return List.copyOf(all);
    }

    private Object load(String key, List<String> inputs, Call call) {
      Function<String, Object> given = call::get;
      for (String input : inputs) {
        // A child is judged where the loader is given its parents too.
        if (inputs.containsAll(optionInputs.getOrDefault(input, List.of()))
            && !isOffered(input, given)) {
          violations.add(key + " saw " + inputs + " = " + values(inputs, given));
        }
      }
      List<Object> values = values(inputs, given);
      Pending answer =
          new Pending(
              new CompletableFuture<>(),
              optionInputs.containsKey(key) ? offered(key, values) : key + values);
      pending.add(answer);
      return answer.stage();
    }
  }

  RandomGraphStore(Graph graph, StoreOptions options) {
    super(define(graph), graph, options);
    engine.start();
  }

  private static PageDefinition define(Graph graph) {
    PageBuilder<Graph> page = declarePage("random", "Random");
    if (graph.live) {
      page.loadOnChange();
    }
    for (String filter : graph.filters) {
      page.filter(
          filter,
          filter,
          graph.multiple.contains(filter)
              ? Shape.list(Shape.of(Integer.class))
              : Shape.of(int.class));
    }
    graph.optionInputs.forEach(
        (filter, inputs) ->
            page.optionsFor(filter, (g, call) -> g.load(filter, inputs, call))
                .reads(inputs.toArray(String[]::new)));
    graph.chartInputs.forEach(
        (chart, inputs) -> {
          page.chart(chart, chart, Shape.of(String.class));
          page.chartLoader(chart, (g, call) -> g.load(chart, inputs, call))
              .reads(inputs.toArray(String[]::new));
        });
    return page.build();
  }
}

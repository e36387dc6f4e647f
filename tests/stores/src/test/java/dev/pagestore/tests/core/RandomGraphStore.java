package dev.pagestore.tests.core;

import dev.pagestore.PageDefinition;
import dev.pagestore.PageStore;
import dev.pagestore.StoreOptions;
import dev.pagestore.Stores;
import dev.pagestore.spi.ManifestEntry;
import dev.pagestore.spi.PageBuilder;
import dev.pagestore.spi.Shape;
import java.util.List;

/** The store of a {@link RandomGraph}, declared through the calls that generated code makes. */
final class RandomGraphStore extends PageStore {
  private record Shared(int shared) {}

  private RandomGraphStore(PageDefinition definition, RandomGraph graph, StoreOptions options) {
    super(definition, graph, options);
    engine.start();
  }

  /** The stores of these pages, which share one filter. */
  static Stores together(List<RandomGraph> graphs, StoreOptions options) {
    return new Stores(options, graphs.stream().map(RandomGraphStore::entry).toList()) {};
  }

  private static ManifestEntry entry(RandomGraph graph) {
    PageDefinition definition = define(graph);
    return new ManifestEntry(
        definition,
        RandomGraphStore.class,
        options -> new RandomGraphStore(definition, graph, options));
  }

  private static PageDefinition define(RandomGraph graph) {
    PageBuilder<RandomGraph> page = declarePage(graph.key, graph.key);
    page.route("/" + graph.key, graph.key);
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
    page.group(
        "group",
        Shared.class,
        true,
        values -> new Shared(values.<Integer>get(RandomGraph.SHARED)),
        RandomGraph.SHARED);
    page.state(RandomGraph.STATE, Shape.of(int.class));
    graph.computedInputs.forEach(
        (name, inputs) ->
            page.computed(name, (g, call) -> g.compute(name, call::get)).reads(names(inputs)));
    graph.sourceInputs.forEach(
        (name, inputs) ->
            page.source(name, (g, call) -> g.load(name, inputs, call)).reads(names(inputs)));
    graph.optionInputs.forEach(
        (name, inputs) ->
            page.optionsFor(name, (g, call) -> g.load(name, inputs, call)).reads(names(inputs)));
    graph.chartInputs.forEach(
        (name, inputs) -> {
          page.chart(name, name, Shape.of(RandomGraph.Answer.class));
          page.chartLoader(name, (g, call) -> g.load(name, inputs, call)).reads(names(inputs));
        });
    return page.build();
  }

  private static String[] names(List<String> inputs) {
    return inputs.toArray(String[]::new);
  }
}

package dev.pagestore.tests.core;

import dev.pagestore.spi.Call;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * A random page, and what its loaders have seen. They are pure functions of their inputs, and
 * answer when and how the test decides.
 */
final class RandomGraph {
  static final int VALUES = 5;
  static final String SHARED = "shared";
  static final String STATE = "state";

  /** A loader that has been called and has not answered. */
  record Pending(CompletableFuture<Object> stage, Object answer) {}

  /**
   * The result of a source or a chart.
   *
   * @param values those of the keys and computed values that it was made from
   * @param runs which run of each source it was made from
   */
  record Answer(Map<String, Object> values, Map<String, Object> runs) {}

  final String key;
  final boolean live;
  final List<String> filters = new ArrayList<>();
  final Set<String> multiple = new HashSet<>();
  final Map<String, List<String>> optionInputs = new LinkedHashMap<>();
  final Map<String, List<String>> computedInputs = new LinkedHashMap<>();
  final Map<String, List<String>> sourceInputs = new LinkedHashMap<>();
  final Map<String, List<String>> chartInputs = new LinkedHashMap<>();
  final List<String> violations = new ArrayList<>();

  private final List<Pending> pending;
  private int runs;

  RandomGraph(String key, Random random, List<Pending> pending) {
    this.key = key;
    this.pending = pending;
    this.live = random.nextBoolean();
    List<String> names = new ArrayList<>(List.of(STATE));
    int size = random.nextInt(1, 9);
    int sharedAt = random.nextInt(size);
    for (int i = 0; i < size; i++) {
      List<String> inputs = some(names, random);
      int kind = i == sharedAt ? 0 : random.nextInt(6);
      String name = i == sharedAt ? SHARED : "fffkss".charAt(kind) + String.valueOf(i);
      if (kind < 3) {
        addFilter(name, inputs, random);
      } else if (kind == 3) {
        computedInputs.put(
            name, inputs.stream().filter(n -> !sourceInputs.containsKey(n)).toList());
      } else {
        sourceInputs.put(name, inputs);
      }
      names.add(name);
    }
    for (int i = random.nextInt(1, 5); i > 0; i--) {
      chartInputs.put("c" + i, some(names, random));
    }
    Collections.shuffle(filters, random);
  }

  private void addFilter(String name, List<String> inputs, Random random) {
    filters.add(name);
    if (random.nextInt(3) > 0) {
      optionInputs.put(name, inputs);
    }
    if (!name.equals(SHARED) && random.nextInt(4) == 0) {
      multiple.add(name);
    }
  }

  private static List<String> some(List<String> names, Random random) {
    return names.stream().filter(name -> random.nextInt(3) == 0).toList();
  }

  /** Many inputs give the same value, so that a change need not reach those below. */
  int compute(String name, Function<String, Object> values) {
    return computedInputs.get(name).stream().map(values).toList().hashCode() & 1;
  }

  /** The values that these inputs come to, with those of their sources in their place. */
  Map<String, Object> valuesOf(List<String> inputs, Function<String, Object> values) {
    Map<String, Object> all = new TreeMap<>();
    for (String input : inputs) {
      if (sourceInputs.containsKey(input)) {
        all.putAll(valuesOf(sourceInputs.get(input), values));
      } else {
        all.put(input, values.apply(input));
      }
    }
    return all;
  }

  private List<Integer> offered(String filter, Map<String, Object> values) {
    Random chosen = new Random((key + filter + values).hashCode());
    return chosen.ints(3, 0, VALUES).distinct().boxed().toList();
  }

  /** Whether a filter's value is offered under the values of its options' inputs. */
  boolean isOffered(String filter, Function<String, Object> values) {
    List<String> inputs = optionInputs.get(filter);
    Object value = values.apply(filter);
    return inputs == null
        || offered(filter, valuesOf(inputs, values))
            .containsAll(value instanceof List<?> list ? list : List.of(value));
  }

  /** The filters among these inputs, and all that they or their options are made from. */
  Set<String> filtersAbove(List<String> inputs) {
    Set<String> all = new LinkedHashSet<>(inputs);
    for (String input : inputs) {
      for (var edges : List.of(optionInputs, computedInputs, sourceInputs)) {
        all.addAll(filtersAbove(edges.getOrDefault(input, List.of())));
      }
    }
    all.retainAll(filters);
    return all;
  }

  Object load(String name, List<String> inputs, Call call) {
    Answer given = new Answer(new TreeMap<>(), new TreeMap<>());
    for (String input : inputs) {
      Object value = call.get(input);
      Answer part =
          value instanceof Answer source ? source : new Answer(Map.of(input, value), Map.of());
      merge(name, given.values(), part.values());
      merge(name, given.runs(), part.runs());
    }
    for (String input : given.values().keySet()) {
      // A child is judged where the loader is given its parents too.
      Set<String> parents =
          valuesOf(optionInputs.getOrDefault(input, List.of()), any -> 0).keySet();
      if (given.values().keySet().containsAll(parents) && !isOffered(input, given.values()::get)) {
        violations.add(name + " saw " + given.values());
      }
    }
    if (sourceInputs.containsKey(name)) {
      given.runs().put(name, ++runs);
    }
    Object answer = optionInputs.containsKey(name) ? offered(name, given.values()) : given;
    CompletableFuture<Object> stage = new CompletableFuture<>();
    pending.add(new Pending(stage, answer));
    return stage;
  }

  private void merge(String loader, Map<String, Object> all, Map<String, Object> part) {
    part.forEach(
        (name, value) -> {
          Object other = all.put(name, value);
          if (other != null && !other.equals(value)) {
            violations.add(loader + " saw " + name + " as both " + other + " and " + value);
          }
        });
  }
}

package dev.pagestore.internal.definition;

import static java.util.Objects.requireNonNull;

import dev.pagestore.spi.Shape;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves the names that a page's methods take. The processor has ruled out cycles. */
final class Binder {
  final Map<String, Binding.Formula> formulas = new HashMap<>();
  private final Outline page;
  private final Map<String, Key> keys;

  Binder(Outline page, Map<String, Key> keys) {
    this.page = page;
    this.keys = keys;
    page.computed.keySet().forEach(this::formula);
  }

  @Nullable Binding bindIfAny(Outline.@Nullable Method method) {
    return method == null ? null : bind(method);
  }

  Binding bind(Outline.Method method) {
    BitSet taken = new BitSet();
    List<Binding.Formula> computed = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    for (String name : method.names) {
      Key key = keys.get(name);
      Group group = page.groups.get(name);
      if (key != null) {
        taken.set(key.index);
      } else if (group != null) {
        group.filters().forEach(filter -> taken.set(requireNonNull(keys.get(filter)).index));
      } else if (page.sources.containsKey(name)) {
        sources.add(name);
      } else {
        computed.add(formula(name));
      }
    }
    if (method.takesFilters || method.takesStore) {
      taken.set(0, page.filters.size() + (method.takesStore ? page.state.size() : 0));
    }
    return new Binding(method.routine, taken, computed, sources, method.takesStore);
  }

  /** The type of a computed value or source, if it is a collection. */
  @Nullable ValueType collectionType(String name) {
    Shape shape = page.shapes.get(name);
    return shape == null ? null : new ValueType(shape);
  }

  private Binding.Formula formula(String name) {
    Binding.Formula known = formulas.get(name);
    if (known == null) {
      Binding binding = bind(requireNonNull(page.computed.get(name), name));
      known = new Binding.Formula(formulas.size(), name, binding, collectionType(name));
      formulas.put(name, known);
    }
    return known;
  }
}

package dev.pagestore.internal.definition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method of the page, with its inputs. Arrays hold indexes of keys, ascending. */
public final class Binding {
  public final Routine routine;

  /** The keys that it takes itself, or through a record. */
  public final int[] keys;

  /** Those, and the keys behind its computed values. */
  public final int[] reach;

  public final List<Formula> formulas;
  public final List<String> sources;

  /** Whether it takes the store, and so has all state among its keys without naming it. */
  final boolean takesStore;

  Binding(
      Routine routine,
      BitSet keys,
      List<Formula> formulas,
      List<String> sources,
      boolean takesStore) {
    this.routine = routine;
    this.keys = keys.stream().toArray();
    this.formulas = List.copyOf(formulas);
    this.sources = List.copyOf(sources);
    this.takesStore = takesStore;
    BitSet reached = (BitSet) keys.clone();
    formulas.forEach(formula -> Arrays.stream(formula.binding().reach).forEach(reached::set));
    this.reach = reached.stream().toArray();
  }

  /**
   * A computed value.
   *
   * @param type null unless it is a collection
   */
  public record Formula(int index, String name, Binding binding, @Nullable ValueType type) {}
}

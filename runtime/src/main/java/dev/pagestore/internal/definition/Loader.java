package dev.pagestore.internal.definition;

import dev.pagestore.internal.text.Names;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One node of a page's dependency graph. */
public final class Loader {
  /** What it loads. */
  public enum Kind {
    OPTIONS,
    SOURCE,
    CHART,
    PAGE
  }

  /** Greater than that of every loader above it. */
  public final int index;

  public final Kind kind;
  public final String name;
  public final Binding binding;

  /** The filter whose options it loads, or its charts. A source has none. */
  public final List<Key> targets;

  /** The type of a source's result, if that is a collection. */
  public final @Nullable ValueType type;

  /** The sources that it takes. */
  public final List<Loader> sources;

  /** Those, and the sources that they take. */
  public final List<Loader> allSources;

  /** The keys that it or its sources take themselves. */
  public final int[] keys;

  /** The computed values that it or its sources take. */
  public final List<Binding.Formula> formulas;

  /** Every key that its result depends on, also through computed values and sources. */
  public final int[] reach;

  /** The loaders of the options of the filters in its reach. */
  public final IndexSet parents;

  public final IndexSet alone;

  /** Itself, its sources and parents, theirs, and so on. */
  public final IndexSet lineage;

  Loader(
      int index,
      Kind kind,
      String name,
      Binding binding,
      List<Key> targets,
      @Nullable ValueType type,
      List<Loader> sources,
      List<Loader> ownParents) {
    this.index = index;
    this.kind = kind;
    this.name = name;
    this.binding = binding;
    this.targets = targets;
    this.type = type;
    this.sources = sources;
    this.allSources =
        sources.stream()
            .flatMap(source -> Stream.concat(source.allSources.stream(), Stream.of(source)))
            .distinct()
            .toList();
    List<Binding> bindings =
        Stream.concat(Stream.of(binding), allSources.stream().map(each -> each.binding)).toList();
    this.keys = union(bindings, each -> each.keys);
    this.reach = union(bindings, each -> each.reach);
    this.formulas = bindings.stream().flatMap(each -> each.formulas.stream()).distinct().toList();
    this.alone = IndexSet.of(index);
    IndexSet direct = IndexSet.NONE;
    IndexSet above = alone;
    for (Loader parent : ownParents) {
      direct = direct.plus(parent.alone);
      above = above.plus(parent.lineage);
    }
    for (Loader source : sources) {
      direct = direct.plus(source.parents);
      above = above.plus(source.lineage);
    }
    this.parents = direct;
    this.lineage = above;
  }

  private static int[] union(List<Binding> bindings, Function<Binding, int[]> keys) {
    BitSet all = new BitSet();
    bindings.forEach(each -> Arrays.stream(keys.apply(each)).forEach(all::set));
    return all.stream().toArray();
  }

  public boolean loadsCharts() {
    return kind == Kind.CHART || kind == Kind.PAGE;
  }

  @Override
  public String toString() {
    return switch (kind) {
      case OPTIONS -> "the loader of the options of " + targets.get(0);
      case SOURCE -> "the source \"" + name + "\"";
      case CHART, PAGE ->
          "the loader of " + Names.list(targets.stream().map(Key::toString).toList());
    };
  }
}

package dev.pagestore;

import dev.pagestore.internal.text.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One node of a page's dependency graph. */
final class Loader {
  final int index;
  final PageCall.Kind kind;

  /** The filter whose options it loads, or its charts. */
  final List<Key> targets;

  final Binding binding;

  /** The loaders of the options of its inputs. */
  final List<Loader> parents;

  /** Itself, its parents, theirs, and so on. */
  final Set<Loader> lineage = new HashSet<>();

  Loader(int index, PageCall.Kind kind, List<Key> targets, Binding binding, List<Loader> parents) {
    this.index = index;
    this.kind = kind;
    this.targets = targets;
    this.binding = binding;
    this.parents = parents;
    lineage.add(this);
    parents.forEach(parent -> lineage.addAll(parent.lineage));
  }

  boolean loadsOptions() {
    return kind == PageCall.Kind.OPTIONS_LOADER;
  }

  @Override
  public String toString() {
    return switch (kind) {
      case OPTIONS_LOADER -> "the loader of the options of " + targets.get(0);
      case CHART_LOADER -> "the loader of " + targets.get(0);
      default -> "the loader of " + Names.list(targets.stream().map(Key::toString).toList());
    };
  }
}

package dev.pagestore.web.internal.tab;

import dev.pagestore.Change;
import java.util.HashSet;
import java.util.Set;

/** The keys of a page that have changed since it was last drawn. */
final class Changes {
  final Set<String> values = new HashSet<>();
  final Set<String> options = new HashSet<>();

  /** Keys whose label, status or error alone may differ. */
  final Set<String> looks = new HashSet<>();

  void add(Change change) {
    values.addAll(change.keys());
    options.addAll(change.optionKeys());
    looks.addAll(change.labelKeys());
    looks.addAll(change.statusKeys());
  }

  /** Moves all that the other has gathered to this. */
  void takeFrom(Changes other) {
    values.addAll(other.values);
    options.addAll(other.options);
    looks.addAll(other.looks);
    other.values.clear();
    other.options.clear();
    other.looks.clear();
  }

  Set<String> all() {
    Set<String> all = new HashSet<>(values);
    all.addAll(options);
    all.addAll(looks);
    return all;
  }
}

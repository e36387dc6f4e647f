package dev.pagestore.web.internal.tab;

import dev.pagestore.Change;
import java.util.HashSet;
import java.util.Set;

/**
 * The keys of a page that have changed since it was last drawn. Each drawing starts a new one: a
 * set that has once held the whole page would take that long to walk ever after.
 */
final class Changes {
  final Set<String> values = new HashSet<>();
  final Set<String> options = new HashSet<>();

  /** Tables of which another page is asked for. */
  final Set<String> turned = new HashSet<>();

  /** Those keys, and the ones whose label, status or error alone may differ. */
  final Set<String> all = new HashSet<>();

  void add(Change change) {
    change.keys().forEach(this::addValue);
    for (String key : change.optionKeys()) {
      options.add(key);
      all.add(key);
    }
    all.addAll(change.labelKeys());
    all.addAll(change.statusKeys());
  }

  void addValue(String key) {
    values.add(key);
    all.add(key);
  }
}

package dev.pagestore.processor.read;

import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.model.KeyKind;
import dev.pagestore.processor.model.Text;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Report;
import dev.pagestore.processor.report.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The keys of a page with their types, for methods to name. */
final class Keys {
  /** A key. Its type is null if it has drawn an error, so that no other follows from it. */
  record Entry(Key key, @Nullable TypeMirror type, @Nullable TypeMirror optionKey) {}

  private final Map<String, List<Entry>> byName = new LinkedHashMap<>();
  private final Set<KeyKind> unknown = EnumSet.noneOf(KeyKind.class);

  private final String owner;

  /** Makes the keys of a page, or of a record whose own methods name them. */
  Keys(TypeElement owner) {
    this.owner = Mirrors.label(owner);
  }

  /** The keys of some names, as the methods of their record see them. */
  Keys within(TypeElement record, List<Key> own) {
    Keys subset = new Keys(record);
    subset.unknown.addAll(unknown);
    byName.values().stream()
        .flatMap(List::stream)
        .filter(entry -> own.contains(entry.key()))
        .forEach(subset::add);
    return subset;
  }

  /**
   * Whether an annotation names a key of the right kind; if it surely does not, that is reported.
   */
  boolean require(
      Text name,
      Set<KeyKind> kinds,
      String annotation,
      String holder,
      String mendIfNone,
      Report report) {
    Entry entry = find(name.value(), kinds);
    if (entry != null && kinds.contains(entry.key().kind())) {
      return true;
    }
    if (knowsAll(kinds)) {
      String mend = Wording.suggest(name.value(), names(kinds), mendIfNone);
      if (entry == null) {
        report.add(
            name.site(), Mistake.UNKNOWN_KEY, annotation, holder, name.quoted(), owner, mend);
      } else {
        String applies = Wording.list(kinds.stream().sorted().map(KeyKind::plural).toList(), "and");
        report.add(
            name.site(),
            Mistake.WRONG_KIND_OF_KEY,
            annotation,
            holder,
            entry.key().describe(),
            applies,
            mend);
      }
    }
    return false;
  }

  void add(Entry entry) {
    byName.computeIfAbsent(entry.key().name(), name -> new ArrayList<>()).add(entry);
  }

  /**
   * Notes that the record for a kind could not be read, so that any name may be one of its keys.
   */
  void markUnknown(KeyKind kind) {
    unknown.add(kind);
  }

  boolean knowsAll(Set<KeyKind> kinds) {
    return Collections.disjoint(unknown, kinds);
  }

  /** The key of that name, preferring one of the given kinds if the name is taken twice. */
  @Nullable Entry find(String name, Set<KeyKind> kinds) {
    List<Entry> entries = byName.getOrDefault(name, List.of());
    for (Entry entry : entries) {
      if (kinds.contains(entry.key().kind())) {
        return entry;
      }
    }
    return entries.isEmpty() ? null : entries.get(0);
  }

  boolean isTakenTwice(String name) {
    return byName.getOrDefault(name, List.of()).size() > 1;
  }

  List<String> names(Set<KeyKind> kinds) {
    return byName.values().stream()
        .flatMap(List::stream)
        .map(Entry::key)
        .filter(key -> kinds.contains(key.kind()))
        .map(Key::name)
        .toList();
  }
}

package dev.pagestore.processor.read;

import static java.util.Objects.requireNonNull;

import dev.pagestore.processor.model.FilterModel;
import dev.pagestore.processor.model.GroupModel;
import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.model.KeyKind;
import dev.pagestore.processor.report.Mistake;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads a page's record of filters, with the records of its groups. */
final class FilterRecords {
  /**
   * A record whose static methods come with it.
   *
   * @param group null for the page's own record
   * @param keys those that its methods may name
   */
  record Holder(TypeElement record, @Nullable Key group, List<Key> keys) {}

  final List<FilterModel> filters = new ArrayList<>();
  final List<GroupModel> groups = new ArrayList<>();
  final List<Holder> holders = new ArrayList<>();

  private final Scope scope;
  private final Keys keys;
  private final WidgetReader widgets;
  private final FilterReader reader;

  FilterRecords(Scope scope, Keys keys, WidgetReader widgets) {
    this.scope = scope;
    this.keys = keys;
    this.widgets = widgets;
    this.reader = new FilterReader(scope, keys, widgets);
  }

  void read(TypeElement record) {
    for (Component component : Component.allOf(record, RecordKind.FILTERS, scope)) {
      if (component.key().kind() == KeyKind.GROUP) {
        groups.add(group(component));
      } else {
        filters.add(reader.read(component));
      }
    }
    List<Key> all = new ArrayList<>();
    filters.forEach(filter -> all.add(filter.key()));
    groups.forEach(group -> all.add(group.key()));
    holders.add(new Holder(record, null, all));
  }

  private GroupModel group(Component component) {
    Key key = component.key();
    TypeElement record = component.type() == null ? null : usable(key, component.type());
    keys.add(new Keys.Entry(key, record == null ? null : component.type(), null));
    widgets.refuse(component.widgets(), key.describe());
    List<Key> own = new ArrayList<>();
    if (record == null) {
      keys.markUnknown(KeyKind.FILTER);
    } else {
      for (Component member : Component.allOf(record, RecordKind.FILTERS, scope)) {
        if (member.key().kind() == KeyKind.FILTER) {
          filters.add(reader.read(member));
          own.add(member.key());
        } else {
          keys.markUnknown(KeyKind.FILTER);
          if (member.annotation() != null) {
            scope
                .report()
                .add(
                    member.annotation().site(),
                    Mistake.NESTED_GROUP,
                    Mirrors.label(member.key().site().element()));
          }
        }
      }
      holders.add(new Holder(record, key, own));
    }
    Annotated annotation = component.annotation();
    return new GroupModel(key, annotation != null && annotation.flag("shared", false), own);
  }

  private @Nullable TypeElement usable(Key key, TypeMirror type) {
    TypeElement record = Mirrors.element(type);
    if (record == null || record.getKind() != ElementKind.RECORD) {
      return reject(
          key,
          type,
          "is not a record",
          "Use a record whose components have @Filter, or make this one a @Filter.");
    }
    if (!record.getTypeParameters().isEmpty()) {
      return reject(key, type, "is generic", "Use a record without type parameters.");
    }
    if (!RecordKind.FILTERS.annotates(record)) {
      return reject(
          key,
          type,
          "has no filters",
          "Give it components with @Filter, or make this one a @Filter.");
    }
    for (Holder holder : holders) {
      if (holder.record().equals(record)) {
        return reject(
            key,
            type,
            "the "
                + requireNonNull(holder.group()).describe()
                + " has too, so their filters would have the same keys",
            "Give each a record of its own.");
      }
    }
    return record;
  }

  private @Nullable TypeElement reject(Key key, TypeMirror type, String fault, String mend) {
    scope
        .report()
        .add(key.site(), Mistake.UNUSABLE_GROUP, key.describe(), Mirrors.brief(type), fault, mend);
    return null;
  }
}

package dev.pagestore.processor.read;

import static java.util.Objects.requireNonNull;

import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Site;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds a page's records: named in its annotation, its own members, or inherited. */
final class RecordFinder {
  private final Scope scope;
  private final Annotated page;
  private final List<TypeElement> hierarchy;
  private final Keys keys;

  RecordFinder(Scope scope, Annotated page, List<TypeElement> hierarchy, Keys keys) {
    this.scope = scope;
    this.page = page;
    this.hierarchy = hierarchy;
    this.keys = keys;
  }

  Map<RecordKind, TypeElement> find() {
    Map<RecordKind, TypeElement> records = new EnumMap<>(RecordKind.class);
    for (RecordKind kind : RecordKind.values()) {
      TypeElement record = isNamed(kind) ? named(kind) : member(kind);
      if (record != null) {
        records.put(kind, record);
      }
    }
    for (RecordKind kind : List.of(RecordKind.FILTERS, RecordKind.CHARTS)) {
      if (!records.containsKey(kind) && keys.knowsAll(Set.of(kind.keys))) {
        findMisnamed(kind, records);
      }
    }
    return records;
  }

  private boolean isNamed(RecordKind kind) {
    return page.items(kind.pageElement()).stream()
        .anyMatch(
            item ->
                !(item.getValue() instanceof TypeMirror type && type.getKind() == TypeKind.VOID));
  }

  private @Nullable TypeElement named(RecordKind kind) {
    TypeMirror type = page.type(kind.pageElement());
    if (type == null) {
      keys.markUnknown(kind.keys);
      return null;
    }
    return usable(kind, type, page.site(kind.pageElement()));
  }

  private @Nullable TypeElement member(RecordKind kind) {
    List<TypeElement> found = new ArrayList<>();
    for (TypeElement owner : hierarchy) {
      for (TypeElement member : ElementFilter.typesIn(owner.getEnclosedElements())) {
        if (member.getSimpleName().contentEquals(kind.memberName)
            && member.getKind() == ElementKind.RECORD) {
          found.removeIf(
              hidden ->
                  scope
                          .round()
                          .as(
                              owner.asType(),
                              Mirrors.className(
                                  requireNonNull(hidden.getEnclosingElement()).asType()))
                      != null);
          found.add(member);
        }
      }
    }
    if (found.size() > 1) {
      scope
          .report()
          .add(
              page.site(),
              Mistake.AMBIGUOUS_RECORD,
              Mirrors.label(scope.origin()),
              Mirrors.label(found.get(0)),
              Mirrors.label(found.get(1)),
              kind.pageElement());
      keys.markUnknown(kind.keys);
    }
    return found.isEmpty() ? null : usable(kind, found.get(0).asType(), Site.of(found.get(0)));
  }

  private @Nullable TypeElement usable(RecordKind kind, TypeMirror type, Site site) {
    TypeElement element = Mirrors.element(type);
    boolean isRecord = element != null && element.getKind() == ElementKind.RECORD;
    if (element != null && isRecord && element.getTypeParameters().isEmpty()) {
      return element;
    }
    scope
        .report()
        .add(
            site,
            Mistake.NOT_A_RECORD,
            Mirrors.label(scope.origin()),
            kind.keys.plural(),
            element == null ? Mirrors.brief(type) : Mirrors.label(element),
            isRecord ? "generic" : "not a record");
    keys.markUnknown(kind.keys);
    return null;
  }

  /**
   * Takes a member for the record that it was meant to be, so that its keys draw no errors of their
   * own.
   */
  private void findMisnamed(RecordKind kind, Map<RecordKind, TypeElement> records) {
    for (TypeElement member : ElementFilter.typesIn(scope.origin().getEnclosedElements())) {
      if (records.containsValue(member) || !kind.annotates(member) || isGroupBeside(member)) {
        continue;
      }
      if (member.getKind() == ElementKind.RECORD) {
        scope
            .report()
            .add(
                Site.of(member),
                Mistake.MISNAMED_RECORD,
                Mirrors.label(member),
                kind.annotation,
                kind.memberName,
                kind.pageElement(),
                Mirrors.label(member));
        if (member.getTypeParameters().isEmpty()) {
          records.put(kind, member);
        } else {
          keys.markUnknown(kind.keys);
        }
      } else {
        Placement.check(member, scope.report());
        keys.markUnknown(kind.keys);
      }
      return;
    }
  }

  private boolean isGroupBeside(TypeElement member) {
    return ElementFilter.typesIn(scope.origin().getEnclosedElements()).stream()
        .flatMap(other -> ElementFilter.fieldsIn(other.getEnclosedElements()).stream())
        .anyMatch(
            field ->
                Placement.has(field, RecordKind.GROUP)
                    && member.equals(Mirrors.element(field.asType())));
  }
}

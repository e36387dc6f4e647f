package dev.pagestore.processor.check;

import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.FilterModel;
import dev.pagestore.processor.model.GroupModel;
import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.model.KeyKind;
import dev.pagestore.processor.model.Names;
import dev.pagestore.processor.model.PageModel;
import dev.pagestore.processor.model.Signature;
import dev.pagestore.processor.model.Text;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Report;
import dev.pagestore.processor.report.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks that keys are unique, and that no two methods of the store would clash. */
final class NameCheck {
  /** What needs some methods of the store. */
  private record Owner(String description, Site site, List<Signature> methods) {}

  private final PageModel page;
  private final Report report;

  NameCheck(PageModel page, Report report) {
    this.page = page;
    this.report = report;
  }

  void check() {
    methods(distinctKeys());
    formerKeys();
  }

  private List<Key> distinctKeys() {
    Map<String, Key> keys = new LinkedHashMap<>();
    for (Key key : page.keys()) {
      // A source gives no method its name, so only the very same key is in its way.
      Key other = keys.putIfAbsent(Names.capitalize(key.name()), key);
      if (other != null && key.kind() == KeyKind.SOURCE && !other.name().equals(key.name())) {
        other = keys.putIfAbsent(" " + key.name(), key);
      }
      if (other != null) {
        report.add(
            siteOf(key),
            other.name().equals(key.name()) ? Mistake.DUPLICATE_KEY : Mistake.SIMILAR_KEY,
            describe(key),
            describe(other));
      }
    }
    return List.copyOf(keys.values());
  }

  /** A group may be right for other pages, so what clashes here is this page's use of it. */
  private Site siteOf(Key key) {
    GroupModel group = page.groupOf(key);
    return (group == null ? key : group.key()).site();
  }

  private String describe(Key key) {
    GroupModel group = page.groupOf(key);
    return key.describe() + (group == null ? "" : " of the " + group.key().describe());
  }

  private void formerKeys() {
    Map<String, String> taken = new HashMap<>();
    for (FilterModel filter : page.filters()) {
      for (Text former : filter.formerly()) {
        if (taken.isEmpty()) {
          page.keys().stream()
              .filter(key -> key.kind() != KeyKind.GROUP && key.kind() != KeyKind.SOURCE)
              .forEach(key -> taken.put(key.name(), "the key of the " + key.describe()));
        }
        String other =
            taken.putIfAbsent(former.value(), "a former key of the " + filter.key().describe());
        if (other != null) {
          report.add(
              former.site(),
              Mistake.FORMER_KEY_TAKEN,
              former.quoted(),
              "the " + filter.key().describe(),
              other);
        }
      }
    }
  }

  private void methods(List<Key> keys) {
    Map<Signature, String> taken = new HashMap<>();
    recordMethods().forEach(method -> taken.put(method, "the store's own " + method.describe()));
    List<Owner> owners = new ArrayList<>();
    keys.forEach(key -> owners.add(new Owner(describe(key), siteOf(key), methodsOf(key))));
    page.actions()
        .forEach(
            action ->
                owners.add(
                    new Owner(
                        "action " + action.callee().label(),
                        action.site(),
                        List.of(action.signature()))));
    for (Owner owner : owners) {
      for (Signature method : owner.methods()) {
        String superclass = page.output().inherited().get(method);
        String other =
            superclass != null
                ? superclass + "." + method.describe()
                : taken.putIfAbsent(method, "that of the " + owner.description());
        if (other != null) {
          report.add(
              owner.site(),
              Mistake.NAME_CLASH,
              owner.description(),
              method.describe(),
              other,
              other.startsWith("that of") ? "one of them" : "it");
          break;
        }
      }
    }
  }

  private List<Signature> recordMethods() {
    List<Signature> methods =
        new ArrayList<>(
            List.of(
                signature("snapshot"),
                signature("restore", page.output().name().nestedClass("Snapshot"))));
    page.records()
        .forEach(
            (kind, type) -> {
              methods.add(signature(kind.plural()));
              if (kind == KeyKind.FILTER) {
                methods.add(signature("setFilters", type));
              }
            });
    return methods;
  }

  private static List<Signature> methodsOf(Key key) {
    Signature getter = signature(key.getter());
    Signature setter = signature(key.setter(), key.type());
    return switch (key.kind()) {
      case FILTER ->
          List.of(
              getter,
              setter,
              signature(key.handle()),
              signature(key.optionsGetter()),
              new Signature(key.optionsSetter(), List.of("java.util.List")));
      case CHART -> List.of(getter, setter, signature(key.handle()));
      case GROUP, STATE -> List.of(getter, setter);
      case SOURCE -> List.of();
      case COMPUTED -> List.of(getter);
    };
  }

  private static Signature signature(String name, TypeName... parameters) {
    return Signature.of(name, List.of(parameters));
  }
}

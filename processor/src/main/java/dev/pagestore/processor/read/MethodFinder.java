package dev.pagestore.processor.read;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.pagestore.processor.model.Callee;
import dev.pagestore.processor.model.Role;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * Finds the annotated methods of a page, those of its supertypes first, and makes sure that its
 * store can call them.
 */
final class MethodFinder {
  private final Scope scope;
  private final List<TypeElement> hierarchy;
  private final List<ExecutableElement> methods = new ArrayList<>();
  private final Map<String, List<ExecutableElement>> byName = new HashMap<>();

  MethodFinder(Scope scope, List<TypeElement> hierarchy) {
    this.scope = scope;
    this.hierarchy = hierarchy;
    for (TypeElement type : hierarchy) {
      for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
        methods.add(method);
        byName
            .computeIfAbsent(method.getSimpleName().toString(), name -> new ArrayList<>())
            .add(method);
      }
    }
  }

  /** Every method of the page and its supertypes, annotated or not. */
  List<ExecutableElement> all() {
    return methods;
  }

  List<PageMethod> find() {
    List<PageMethod> found = new ArrayList<>();
    Set<ExecutableElement> targets = new HashSet<>();
    for (ExecutableElement method : methods) {
      List<Annotated> annotations = Annotated.all(method);
      // ecj runs processors even if an annotation stands where its target forbids.
      annotations.removeIf(annotation -> Role.of(annotation.name()) == null);
      ExecutableElement target = annotations.isEmpty() ? null : target(method);
      if (target != null && targets.add(target)) {
        requireReach(target);
        scope.use(target);
        ExecutableType type =
            (ExecutableType)
                (isStatic(target) || owner(target).getTypeParameters().isEmpty()
                    ? target.asType()
                    : scope
                        .round()
                        .types
                        .asMemberOf((DeclaredType) scope.origin().asType(), target));
        found.add(new PageMethod(method, target, type, annotations, callee(method, target)));
      }
    }
    return found;
  }

  /**
   * The last override of a method, or null if one has annotations of its own, which then replace
   * the method's.
   */
  private @Nullable ExecutableElement target(ExecutableElement method) {
    Elements elements = scope.round().elements;
    ExecutableElement target = method;
    for (ExecutableElement other : namesakes(method)) {
      if (!mayReplace(owner(other), owner(method))) {
        continue;
      }
      boolean overrides =
          elements.overrides(other, method, scope.origin())
              || elements.overrides(other, method, owner(other));
      if ((overrides || (isStatic(other) && elements.hides(other, method)))
          && !Annotated.all(other).isEmpty()) {
        return null;
      }
      if (overrides) {
        target = other;
      }
    }
    return target;
  }

  /** ecj compares signatures alone, and would have a method override its own override. */
  private boolean mayReplace(TypeElement type, TypeElement earlier) {
    return isSubtype(type, earlier)
        ? !type.equals(earlier)
        : earlier.getKind().isInterface() && !type.getKind().isInterface();
  }

  private boolean isSubtype(TypeElement type, TypeElement supertype) {
    return scope.round().as(type.asType(), supertype.getQualifiedName().toString()) != null;
  }

  private Callee callee(ExecutableElement declaration, ExecutableElement target) {
    ClassName staticOwner = null;
    if (isStatic(target)) {
      staticOwner =
          scope.barrier(owner(target)) == null || owner(target).getKind().isInterface()
              ? scope.reach(owner(target), Site.of(target), "method " + Mirrors.label(target))
              : ClassName.get(scope.origin());
    }
    return new Callee(
        target.getSimpleName().toString(),
        Mirrors.label(declaration),
        staticOwner,
        namesakes(target).size() > 1);
  }

  private void requireReach(ExecutableElement method) {
    Set<Modifier> modifiers = method.getModifiers();
    if (modifiers.contains(Modifier.PRIVATE)) {
      reject(method, "private", scope.isNeighbour(method) ? "Remove private." : "Make it public.");
    } else if (modifiers.contains(Modifier.PROTECTED) && !scope.isNeighbour(method)) {
      reject(
          method,
          "protected in another package",
          isStatic(method) ? "Make it public." : "Make it public, or override it in the page.");
    } else if (!modifiers.contains(Modifier.PUBLIC)
        && !modifiers.contains(Modifier.PROTECTED)
        && leavesPackage(method)) {
      reject(
          method,
          owner(method).getKind() == ElementKind.RECORD
              ? "package-private in another package"
              : "package-private and inherited through another package",
          "Make it public.");
    }
  }

  private boolean leavesPackage(ExecutableElement method) {

    return hierarchy.stream()
        .anyMatch(type -> !scope.isNeighbour(type) && isSubtype(type, owner(method)));
  }

  private void reject(ExecutableElement method, String fault, String mend) {
    scope
        .report()
        .add(Site.of(method), Mistake.UNREACHABLE_METHOD, Mirrors.label(method), fault, mend);
  }

  private List<ExecutableElement> namesakes(ExecutableElement method) {
    return byName.getOrDefault(method.getSimpleName().toString(), List.of());
  }

  private static boolean isStatic(ExecutableElement method) {
    return method.getModifiers().contains(Modifier.STATIC);
  }

  private static TypeElement owner(ExecutableElement method) {
    return (TypeElement) requireNonNull(method.getEnclosingElement());
  }
}

package dev.pagestore.processor.track;

import dev.pagestore.processor.model.Provenance;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;

/** Works out what a store must find, when it is first used, in a class that it was made from. */
final class Checks {
  private static final String ANY_NAME = "_";

  /** The runtime's types that a method takes by type, whatever the parameter is called. */
  private static final Set<String> TAKEN_BY_TYPE =
      Set.of("PageStore", "PageDefinition", "RequestCache", "LoadContext", "ActionCall", "Route");

  private Checks() {}

  static List<Provenance.Check> of(TypeElement type, Sources sources, Elements elements) {
    // kapt shows stubs, which need not match the class files. Build tools see every change to a
    // Kotlin class in this annotation.
    if (Declared.annotation(type, "kotlin.Metadata") != null) {
      return List.of();
    }
    String name = elements.getBinaryName(type).toString();
    Outline outline = new Outline(type);
    List<Provenance.Check> checks = new ArrayList<>();
    if (type.getKind() == ElementKind.RECORD) {
      checks.add(
          new Provenance.Check(
              "components", List.of(name, String.join(",", outline.components()))));
    }
    if (outline.isResolved() && (!checks.isEmpty() || isAnnotated(type, outline))) {
      List<String> arguments = new ArrayList<>(List.of(name, outline.digest()));
      outline.widgets().stream()
          .map(widget -> elements.getBinaryName(widget).toString())
          .sorted()
          .forEach(arguments::add);
      checks.add(new Provenance.Check("annotations", arguments));
    }
    for (ExecutableElement method : outline.methods()) {
      List<String> keys = keysTakenBy(method, sources);
      if (!keys.stream().allMatch(ANY_NAME::equals)) {
        checks.add(
            new Provenance.Check(
                "parameters",
                List.of(name, method.getSimpleName().toString(), String.join(",", keys))));
      }
    }
    return checks;
  }

  /** Every tool sees a supertype gain its first annotation, so a plain one needs no check. */
  private static boolean isAnnotated(TypeElement type, Outline outline) {
    return type.getKind() == ElementKind.ANNOTATION_TYPE || !outline.methods().isEmpty();
  }

  private static List<String> keysTakenBy(ExecutableElement method, Sources sources) {
    // An action's parameters are passed by position.
    if (Declared.ours(method, "Action") != null) {
      return List.of();
    }
    List<String> keys = new ArrayList<>();
    for (int i = 0; i < method.getParameters().size(); i++) {
      String name = sources.parameterName(method, i);
      keys.add(name == null || isByType(method.getParameters().get(i).asType()) ? ANY_NAME : name);
    }
    return keys;
  }

  private static boolean isByType(TypeMirror type) {
    return type instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement element
        && TAKEN_BY_TYPE.contains(element.getSimpleName().toString())
        && Declared.name(element).startsWith("dev.pagestore.");
  }
}

package dev.pagestore.processor.track;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * What the source of a top-level type says, and its class files hide from build tools or lack.
 *
 * @param parameters the names of each annotated method's parameters, joined by commas, under its
 *     {@linkplain Declared#key key}
 */
record SourceFacts(String fingerprint, Map<String, String> parameters) {
  static SourceFacts of(TypeElement topLevel) {
    StringBuilder text = new StringBuilder();
    Map<String, String> parameters = new TreeMap<>();
    for (TypeElement type : Declared.withNested(topLevel)) {
      Outline outline = new Outline(type);
      text.append(type.getSimpleName()).append(outline.components()).append(outline.digest());
      text.append(outline.annotations(List.of(type)));
      type.getRecordComponents().forEach(component -> text.append(annotatedType(component)));
      for (ExecutableElement method : outline.methods()) {
        List<String> names = new ArrayList<>();
        method
            .getParameters()
            .forEach(parameter -> names.add(parameter.getSimpleName().toString()));
        text.append(method.getSimpleName()).append(names).append(annotatedType(method));
        if (!names.isEmpty()) {
          // Overloads on two classes of one simple name cannot be told apart.
          parameters.merge(Declared.key(method), String.join(",", names), (first, second) -> "");
        }
      }
    }
    parameters.values().removeIf(String::isEmpty);
    return new SourceFacts(Outline.digest(text.toString()), parameters);
  }

  /**
   * A member's type if it has annotations, since stores copy nullness. Without packages, which a
   * store that is yet to be written lacks.
   */
  private static String annotatedType(Element member) {
    String type = member.asType().toString();
    return type.contains("@") ? type.replaceAll("[\\w$]+\\.", "") : "";
  }
}

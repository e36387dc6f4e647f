package dev.pagestore.processor.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Finds the annotations that are widgets or settings. */
final class WidgetUses {
  private WidgetUses() {}

  static List<Annotated> on(Element element) {
    List<Annotated> uses = new ArrayList<>();
    collect(element.getAnnotationMirrors(), element, uses);
    return uses;
  }

  /**
   * Those of a record's components, by name. An annotation's targets decide which of a component's
   * declarations it lands on, so all are read.
   */
  static Map<String, List<Annotated>> onComponents(TypeElement record) {
    Map<String, VariableElement> fields = new HashMap<>();
    Map<String, List<Annotated>> uses = new HashMap<>();
    List<Element> others = new ArrayList<>(record.getRecordComponents());
    for (Element member : record.getEnclosedElements()) {
      if (member.getModifiers().contains(Modifier.STATIC)) {
        continue;
      }
      if (member.getKind() == ElementKind.FIELD) {
        List<Annotated> own = on(member);
        collect(member.asType().getAnnotationMirrors(), member, own);
        fields.put(member.getSimpleName().toString(), (VariableElement) member);
        uses.put(member.getSimpleName().toString(), own);
      } else if (member instanceof ExecutableElement executable) {
        others.addAll(
            member.getKind() == ElementKind.CONSTRUCTOR
                ? executable.getParameters()
                : executable.getParameters().isEmpty() ? List.of(member) : List.of());
      }
    }
    for (Element other : others) {
      List<? extends AnnotationMirror> annotations = other.getAnnotationMirrors();
      if (!annotations.isEmpty()) {
        String name = other.getSimpleName().toString();
        Element field = fields.get(name);
        collect(
            annotations,
            field == null ? other : field,
            uses.computeIfAbsent(name, unused -> new ArrayList<>()));
      }
    }
    return uses;
  }

  private static void collect(
      List<? extends AnnotationMirror> annotations, Element position, List<Annotated> uses) {
    for (AnnotationMirror annotation : annotations) {
      TypeElement type = Mirrors.element(annotation.getAnnotationType());
      if (type != null
          && WidgetDefinition.isMeantAsOne(type)
          && uses.stream().noneMatch(use -> use.declaration().equals(type))) {
        uses.add(new Annotated(position, annotation));
      }
    }
  }
}

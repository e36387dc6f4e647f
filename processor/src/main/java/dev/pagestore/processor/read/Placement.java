package dev.pagestore.processor.read;

import dev.pagestore.processor.model.Role;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Report;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * Finds our annotations where no page can use them. Records and open classes may serve pages in
 * other jars, so they pass.
 */
public final class Placement {
  /** They may stand on methods only so that the compiler copies them to a record's accessors. */
  private static final Set<String> OF_COMPONENTS = Set.of("Filter", "FilterGroup", "Chart");

  private Placement() {}

  /** Whether an element has this annotation of ours. */
  public static boolean has(Element element, String annotation) {
    return Annotated.find(element, annotation) != null;
  }

  /**
   * Reports the first misplaced annotation among a type's members; the rest are the same mistake.
   */
  public static void check(TypeElement type, Report report) {
    if (type.getKind() == ElementKind.ANNOTATION_TYPE && WidgetDefinition.isOne(type)) {
      WidgetFaults.isSound(WidgetDefinition.of(type), null, report);
      return;
    }
    boolean closed =
        type.getModifiers().contains(Modifier.FINAL)
            || (type.getKind() != ElementKind.CLASS && type.getKind() != ElementKind.INTERFACE);
    for (Element member : type.getEnclosedElements()) {
      for (Annotated annotation : Annotated.all(member)) {
        if (member.getKind().isField()
            && (type.getKind() != ElementKind.RECORD
                || member.getModifiers().contains(Modifier.STATIC))) {
          report.add(
              annotation.site(),
              Mistake.FIELD_OF_A_CLASS,
              annotation.name(),
              Mirrors.label(member),
              RecordKind.homeOf(annotation).memberName);
          return;
        }
        if (member.getKind() == ElementKind.METHOD && OF_COMPONENTS.contains(annotation.name())) {
          if (isAccessor(member, type)) {
            continue;
          }
          report.add(
              annotation.site(),
              Mistake.METHOD_AS_KEY,
              annotation.name(),
              Mirrors.label(member),
              RecordKind.homeOf(annotation).memberName);
          return;
        }
        if (WidgetElement.LIMITS.contains(annotation.name())) {
          report.add(
              annotation.site(),
              Mistake.ELEMENT_OF_NO_WIDGET,
              annotation.name(),
              Mirrors.label(member));
          return;
        }
        if (member.getKind() != ElementKind.METHOD || !closed || has(type, "Page")) {
          continue;
        }
        if (type.getKind() == ElementKind.RECORD && RecordKind.FILTERS.annotates(type)) {
          if (!comesWithFilters(member, annotation)) {
            report.add(
                annotation.site(),
                Mistake.METHOD_OF_FILTERS,
                annotation.name(),
                Mirrors.label(member),
                mayComeWithFilters(annotation) ? "Make it static." : "Move it to the page.");
            return;
          }
        } else {
          report.add(
              annotation.site(),
              Mistake.METHOD_OF_NO_PAGE,
              annotation.name(),
              Mirrors.label(member),
              Mirrors.label(type));
          return;
        }
      }
    }
  }

  private static boolean isAccessor(Element method, TypeElement type) {
    if (((ExecutableElement) method).getParameters().isEmpty()) {
      for (Element component : type.getRecordComponents()) {
        if (component.getSimpleName().equals(method.getSimpleName())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether a method of a record of filters serves each page that has the record. */
  static boolean comesWithFilters(Element method, Annotated annotation) {
    return method.getModifiers().contains(Modifier.STATIC) && mayComeWithFilters(annotation);
  }

  private static boolean mayComeWithFilters(Annotated annotation) {
    Role role = Role.of(annotation.name());
    return role == Role.VALIDATOR || role == Role.DEFAULT;
  }
}

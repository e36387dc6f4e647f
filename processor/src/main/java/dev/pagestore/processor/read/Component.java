package dev.pagestore.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.model.KeyKind;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Report;
import dev.pagestore.processor.report.Site;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * A component of one of a page's records.
 *
 * @param type null if it has drawn an error
 * @param annotation null if it has none, rightly or not
 * @param widgets its widgets and settings
 */
record Component(
    Key key, @Nullable TypeMirror type, @Nullable Annotated annotation, List<Annotated> widgets) {
  /**
   * The JVM of Java 17 cannot load a record whose components take 64 KB to describe. This leaves
   * room for other people's annotations.
   */
  private static final int LARGEST_RECORD = 60_000;

  /** A component's name, type and attribute headers. */
  private static final int COMPONENT_SIZE = 32;

  static List<Component> allOf(TypeElement record, RecordKind kind, Scope scope) {
    Map<String, Element> fields = new HashMap<>();
    for (VariableElement field : ElementFilter.fieldsIn(record.getEnclosedElements())) {
      fields.put(field.getSimpleName().toString(), field);
    }
    Comment comment = Comment.of(record, scope);
    Map<String, List<Annotated>> widgets = WidgetUses.onComponents(record);
    Map<String, Component> components = new LinkedHashMap<>();
    for (Element component :
        record.getKind() == ElementKind.RECORD ? record.getRecordComponents() : fieldsOf(record)) {
      String name = component.getSimpleName().toString();
      // javac 17 has a position for the field, and none for the component.
      Element element = fields.getOrDefault(name, component);
      Site site = Site.of(element);
      List<Annotated> annotations = Annotated.all(element);
      if (annotations.isEmpty()) {
        annotations = Annotated.all(component);
      }
      boolean isGroup = kind == RecordKind.FILTERS && isGroup(element, annotations);
      KeyKind keyKind = isGroup ? KeyKind.GROUP : kind.keys;
      TypeName type = scope.name(element.asType(), site, keyKind.describe(name));
      Key key =
          new Key(
              keyKind, name, type == null ? ClassName.OBJECT : type, comment.parameter(name), site);
      Annotated annotation =
          isGroup
              ? groupAnnotation(element, annotations, scope.report())
              : annotation(element, annotations, kind, scope.report());
      components.putIfAbsent(
          name,
          new Component(
              key,
              type == null ? null : element.asType(),
              annotation,
              widgets.getOrDefault(name, List.of())));
    }
    int size =
        components.values().stream()
            .map(Component::annotation)
            .mapToInt(annotation -> COMPONENT_SIZE + (annotation == null ? 0 : annotation.size()))
            .sum();
    if (size > LARGEST_RECORD) {
      scope
          .report()
          .add(
              Site.of(record),
              Mistake.TOO_LARGE,
              Mirrors.label(record),
              size,
              "bytes of annotations",
              LARGEST_RECORD,
              "That is just under 4000 options with labels. Load long lists with @OptionsFor.");
    }
    useMembers(record, scope);
    return List.copyOf(components.values());
  }

  /** What would be the components of a class that was meant to be a record. */
  static List<VariableElement> fieldsOf(TypeElement type) {
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
        .toList();
  }

  /** Notes the use of a record's accessors and canonical constructor. */
  static void useMembers(TypeElement record, Scope scope) {
    scope.dependOn(record);
    Set<String> names = new HashSet<>();
    record
        .getRecordComponents()
        .forEach(component -> names.add(component.getSimpleName().toString()));
    for (Element member : record.getEnclosedElements()) {
      if (member instanceof ExecutableElement executable
          && (member.getKind() == ElementKind.CONSTRUCTOR
              ? executable.getParameters().size() == names.size()
              : names.contains(member.getSimpleName().toString()))) {
        scope.use(member);
      }
    }
  }

  /** Also a record of filters that could not be one filter, so that its keys are known. */
  private static boolean isGroup(Element element, List<Annotated> annotations) {
    boolean canBeFilter = false;
    for (Annotated annotation : annotations) {
      if (annotation.name().equals(RecordKind.GROUP)) {
        return true;
      }
      canBeFilter |= annotation.has("codec") || !annotation.flag("inUrl", true);
    }
    TypeElement type = Mirrors.element(element.asType());
    return !canBeFilter
        && type != null
        && type.getKind() == ElementKind.RECORD
        && RecordKind.FILTERS.annotates(type);
  }

  private static @Nullable Annotated groupAnnotation(
      Element element, List<Annotated> annotations, Report report) {
    Annotated group = null;
    Annotated other = null;
    for (Annotated annotation : annotations) {
      if (annotation.name().equals(RecordKind.GROUP)) {
        group = annotation;
      } else {
        other = annotation;
      }
    }
    if (group == null) {
      report.add(
          other == null ? Site.of(element) : other.site(),
          Mistake.UNMARKED_GROUP,
          Mirrors.label(element),
          Mirrors.brief(element.asType()),
          other == null ? "Add @FilterGroup." : "Replace @" + other.name() + " with @FilterGroup.");
    } else if (other != null) {
      report.add(other.site(), Mistake.GROUP_AND_KEY, Mirrors.label(element), other.name());
    }
    return group != null && group.resolves(report) ? group : null;
  }

  private static @Nullable Annotated annotation(
      Element element, List<Annotated> annotations, RecordKind kind, Report report) {
    Annotated right = null;
    Annotated wrong = null;
    for (Annotated annotation : annotations) {
      if (annotation.name().equals(kind.annotation)) {
        right = annotation;
      } else {
        wrong = annotation;
      }
    }
    String example =
        kind == RecordKind.FILTERS ? "@Filter(label = \"...\")" : "@Chart(title = \"...\")";
    if (wrong != null) {
      String mend = right != null || kind == RecordKind.STATE ? "Remove it" : "Use " + example;
      report.add(
          wrong.site(),
          Mistake.WRONG_ANNOTATION,
          Mirrors.label(element),
          wrong.name(),
          kind.keys.plural(),
          mend + ", or move the component to " + RecordKind.homeOf(wrong).memberName + ".");
    } else if (right == null && kind != RecordKind.STATE) {
      report.add(
          Site.of(element),
          Mistake.MISSING_ANNOTATION,
          Mirrors.label(element),
          kind.annotation,
          example);
    }
    return right != null && right.resolves(report) ? right : null;
  }
}

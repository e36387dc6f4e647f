package dev.pagestore.processor.read;

import dev.pagestore.processor.model.Text;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Report;
import dev.pagestore.processor.report.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * An annotation on an element: one of ours, or a widget. Only values that are written out are seen.
 */
final class Annotated {
  private static final String PACKAGE = "dev.pagestore.annotations.";
  private static final String UNRESOLVED = "<error>";

  private final Element element;
  private final AnnotationMirror mirror;
  private final Map<String, AnnotationValue> values = new HashMap<>();

  Annotated(Element element, AnnotationMirror mirror) {
    this.element = element;
    this.mirror = mirror;
    mirror
        .getElementValues()
        .forEach((name, value) -> values.put(name.getSimpleName().toString(), value));
  }

  static List<Annotated> all(Element element) {
    List<Annotated> found = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (Mirrors.annotationName(mirror).startsWith(PACKAGE)) {
        found.add(new Annotated(element, mirror));
      }
    }
    return found;
  }

  static @Nullable Annotated find(Element element, String simpleName) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (Mirrors.annotationName(mirror).equals(PACKAGE + simpleName)) {
        return new Annotated(element, mirror);
      }
    }
    return null;
  }

  String name() {
    return mirror.getAnnotationType().asElement().getSimpleName().toString();
  }

  TypeElement declaration() {
    return (TypeElement) mirror.getAnnotationType().asElement();
  }

  Site site() {
    return new Site(element, mirror, null);
  }

  Site site(String name) {
    return new Site(element, mirror, values.get(name));
  }

  Site site(AnnotationValue value) {
    return new Site(element, mirror, value);
  }

  boolean has(String name) {
    return values.containsKey(name);
  }

  boolean flag(String name, boolean otherwise) {
    AnnotationValue value = values.get(name);
    return (value != null && value.getValue() instanceof Boolean flag) ? flag : otherwise;
  }

  /** The text, or a stand-in if the compiler has rejected it or found it missing. */
  Text text(String name, String standIn) {
    AnnotationValue value = values.get(name);
    String text = value == null ? null : string(value);
    return new Text(text == null ? standIn : text, site(name));
  }

  /** The text, or null if it is left at its empty default. */
  @Nullable Text optionalText(String name) {
    Text text = text(name, "");
    return text.value().isEmpty() ? null : text;
  }

  List<Text> texts(String name) {
    List<Text> texts = new ArrayList<>();
    for (AnnotationValue item : items(name)) {
      String text = string(item);
      if (text != null) {
        texts.add(new Text(text, site(item)));
      }
    }
    return texts;
  }

  List<Annotated> nested(String name) {
    List<Annotated> nested = new ArrayList<>();
    for (AnnotationValue item : items(name)) {
      if (item.getValue() instanceof AnnotationMirror inner) {
        nested.add(new Annotated(element, inner));
      }
    }
    return nested;
  }

  /** The class, or null if it is left at {@code void.class} or unresolved. */
  @Nullable TypeMirror type(String name) {
    AnnotationValue value = values.get(name);
    return value != null
            && value.getValue() instanceof TypeMirror type
            && type.getKind() != TypeKind.VOID
            && type.getKind() != TypeKind.ERROR
        ? type
        : null;
  }

  /** The classes of an array, less those that are unresolved. */
  List<TypeMirror> types(String name) {
    List<TypeMirror> types = new ArrayList<>();
    for (AnnotationValue item : items(name)) {
      if (item.getValue() instanceof TypeMirror type && type.getKind() != TypeKind.ERROR) {
        types.add(type);
      }
    }
    return types;
  }

  List<AnnotationValue> items(String name) {
    AnnotationValue value = values.get(name);
    return value == null ? List.of() : items(value);
  }

  static List<AnnotationValue> items(AnnotationValue value) {
    if (!(value.getValue() instanceof List<?> list)) {
      return List.of(value);
    }
    List<AnnotationValue> items = new ArrayList<>(list.size());
    for (Object item : list) {
      items.add((AnnotationValue) item);
    }
    return items;
  }

  /** Reports every class or constant in this annotation that does not exist, or not yet. */
  boolean resolves(Report report) {
    boolean resolves = true;
    for (String name : new TreeSet<>(values.keySet())) {
      for (AnnotationValue item : items(name)) {
        Object value = item.getValue();
        if (value instanceof AnnotationMirror inner) {
          resolves &= new Annotated(element, inner).resolves(report);
        } else if (isUnresolved(item)) {
          String missing =
              value instanceof TypeMirror type ? Mirrors.brief(type) : "the value of " + name;
          report.add(
              site(item),
              Mistake.UNRESOLVED_TYPE,
              "@" + name() + " on " + Mirrors.label(element),
              missing);
          resolves = false;
        }
      }
    }
    return resolves;
  }

  private static @Nullable String string(AnnotationValue value) {
    return value.getValue() instanceof String text && !isUnresolved(value) ? text : null;
  }

  /**
   * Compilers stand in for what they cannot resolve with a string. javac's prints without quotes;
   * ecj's, unlike any real value, is the interned one.
   */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isUnresolved(AnnotationValue item) {
    Object value = item.getValue();
    if (UNRESOLVED.equals(value)) {
      return Round.isFromEclipse(item) ? value == UNRESOLVED : !item.toString().startsWith("\"");
    }
    return value == null || (value instanceof TypeMirror type && type.getKind() == TypeKind.ERROR);
  }

  /** The bytes that this annotation takes in a class file, give or take three for each array. */
  int size() {
    int size = 4;
    for (String name : values.keySet()) {
      List<AnnotationValue> items = items(name);
      size += items.size() == 1 ? 2 : 5;
      for (AnnotationValue item : items) {
        size +=
            item.getValue() instanceof AnnotationMirror inner
                ? 1 + new Annotated(element, inner).size()
                : 3;
      }
    }
    return size;
  }
}

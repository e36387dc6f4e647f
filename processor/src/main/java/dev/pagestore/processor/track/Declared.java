package dev.pagestore.processor.track;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Questions about where things are declared, answered alike for sources and class files. */
public final class Declared {
  private static final String ANNOTATIONS = "dev.pagestore.annotations.";

  /** A store runs on later releases of these, so it must not be tied to one. */
  private static final Set<String> PAGESTORE =
      Set.of(
          "dev.pagestore",
          "dev.pagestore.annotations",
          "dev.pagestore.data",
          "dev.pagestore.ranges",
          "dev.pagestore.web.widgets");

  private Declared() {}

  public static TypeElement topLevel(Element element) {
    Element top = element;
    for (Element outer = element;
        outer != null && outer.getKind() != ElementKind.PACKAGE;
        outer = outer.getEnclosingElement()) {
      top = outer;
    }
    return (TypeElement) top;
  }

  static String name(TypeElement type) {
    return type.getQualifiedName().toString();
  }

  static String packageOf(TypeElement type) {
    String name = name(topLevel(type));
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  /** Whether a type is the JDK's or Pagestore's own. */
  static boolean isPlatform(TypeElement type) {
    return name(type).startsWith("java.") || PAGESTORE.contains(packageOf(type));
  }

  static TypeElement typeOf(AnnotationMirror annotation) {
    return (TypeElement) annotation.getAnnotationType().asElement();
  }

  static boolean isOurs(AnnotationMirror annotation) {
    return name(typeOf(annotation)).startsWith(ANNOTATIONS);
  }

  static boolean hasOurs(Element element) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      if (isOurs(annotation)) {
        return true;
      }
    }
    return false;
  }

  static @Nullable AnnotationMirror annotation(Element element, String qualifiedName) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      if (typeOf(annotation).getQualifiedName().contentEquals(qualifiedName)) {
        return annotation;
      }
    }
    return null;
  }

  static @Nullable AnnotationMirror ours(Element element, String simpleName) {
    return annotation(element, ANNOTATIONS + simpleName);
  }

  /** The innermost page that is, or holds, an element. */
  static @Nullable TypeElement pageAround(Element element) {
    for (Element outer = element;
        outer != null && outer.getKind() != ElementKind.PACKAGE;
        outer = outer.getEnclosingElement()) {
      if (outer instanceof TypeElement type && ours(type, "Page") != null) {
        return type;
      }
    }
    return null;
  }

  /** A type, and the types within it at any depth. */
  static List<TypeElement> withNested(TypeElement type) {
    List<TypeElement> types = new ArrayList<>(List.of(type));
    for (int i = 0; i < types.size(); i++) {
      types.addAll(ElementFilter.typesIn(types.get(i).getEnclosedElements()));
    }
    return types;
  }

  /** Adds the supertypes of a type at any depth, bar the platform's. */
  static void addSupertypes(TypeElement type, Set<TypeElement> into) {
    List<TypeMirror> supertypes = new ArrayList<>(type.getInterfaces());
    supertypes.add(type.getSuperclass());
    for (TypeMirror supertype : supertypes) {
      if (supertype.getKind() == TypeKind.DECLARED
          && ((DeclaredType) supertype).asElement() instanceof TypeElement element
          && !isPlatform(element)
          && into.add(element)) {
        addSupertypes(element, into);
      }
    }
  }

  /** What tells a type or method from the others in its file: {@code Base.pick(String,int)}. */
  static String key(Element element) {
    String key =
        element.getEnclosingElement() instanceof TypeElement outer
            ? key(outer) + "." + element.getSimpleName()
            : element.getSimpleName().toString();
    if (!(element instanceof ExecutableElement method)) {
      return key;
    }
    List<String> types = new ArrayList<>();
    method.getParameters().forEach(parameter -> types.add(erasedName(parameter.asType())));
    return key + "(" + String.join(",", types) + ")";
  }

  /** A simple name, since a store that is yet to be written has no other. */
  static String erasedName(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED, ERROR -> {
        String name = ((DeclaredType) type).asElement().getSimpleName().toString();
        yield name.substring(name.lastIndexOf('.') + 1);
      }
      case ARRAY -> erasedName(((ArrayType) type).getComponentType()) + "[]";
      case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }
}

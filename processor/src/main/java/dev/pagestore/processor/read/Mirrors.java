package dev.pagestore.processor.read;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import dev.pagestore.processor.model.Names;
import dev.pagestore.processor.report.Wording;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Questions about types that need no compiler service. */
final class Mirrors {
  private Mirrors() {}

  static @Nullable TypeElement element(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? (TypeElement) ((DeclaredType) type).asElement()
        : null;
  }

  /** The qualified name of a class or interface; empty for any other type. */
  static String className(TypeMirror type) {
    TypeElement element = element(type);
    return element == null ? "" : element.getQualifiedName().toString();
  }

  static boolean is(TypeMirror type, String className) {
    return className(type).equals(className);
  }

  /** The type itself unless it is a wildcard; null for a wildcard without an upper bound. */
  static @Nullable TypeMirror upperBound(TypeMirror type) {
    return type.getKind() == TypeKind.WILDCARD ? ((WildcardType) type).getExtendsBound() : type;
  }

  /** A type as people write it, the same on every compiler. */
  static String brief(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> {
        DeclaredType declared = (DeclaredType) type;
        String name = declared.asElement().getSimpleName().toString();
        yield declared.getTypeArguments().isEmpty()
            ? name
            : declared.getTypeArguments().stream()
                .map(Mirrors::brief)
                .collect(joining(", ", name + "<", ">"));
      }
      case ARRAY -> brief(((ArrayType) type).getComponentType()) + "[]";
      case WILDCARD -> {
        TypeMirror upper = ((WildcardType) type).getExtendsBound();
        TypeMirror lower = ((WildcardType) type).getSuperBound();
        yield upper != null
            ? "? extends " + brief(upper)
            : lower != null ? "? super " + brief(lower) : "?";
      }
      case TYPEVAR -> ((TypeVariable) type).asElement().getSimpleName().toString();
      case ERROR -> ((TypeElement) ((DeclaredType) type).asElement()).getQualifiedName().toString();
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  /**
   * A type or member as messages name it: {@code SalesPage.Filters.region}, {@code
   * SalesPage.load()}.
   */
  static String label(Element element) {
    if (element instanceof TypeElement type) {
      return Names.brief(ClassName.get(type));
    }
    return label(requireNonNull(element.getEnclosingElement()))
        + "."
        + element.getSimpleName()
        + (element.getKind() == ElementKind.METHOD ? "()" : "");
  }

  static String annotationName(AnnotationMirror annotation) {
    return ((TypeElement) annotation.getAnnotationType().asElement()).getQualifiedName().toString();
  }

  /** Class literals, as in "Number or Range". */
  static String alternatives(List<TypeMirror> classes) {
    return Wording.list(
        classes.stream().map(type -> brief(type).replaceFirst("<.*", "")).toList(), "or");
  }

  /** The types in a package or type, at any depth. */
  static Stream<TypeElement> typesWithin(Element owner) {
    return ElementFilter.typesIn(owner.getEnclosedElements()).stream()
        .flatMap(type -> Stream.concat(Stream.of(type), typesWithin(type)));
  }

  /** In its stubs of Kotlin classes, kapt puts one class for every type that is yet to come. */
  static boolean isHiddenByKapt(TypeMirror type) {
    return is(type, "error.NonExistentClass");
  }
}

package dev.pagestore.api;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Spells types, since reflection's own spelling differs between JDKs.
 *
 * @param arguments what a subclass has put for the type variables of its supertypes
 */
record TypeText(Map<TypeVariable<?>, String> arguments) {
  static final TypeText PLAIN = new TypeText(Map.of());

  static String name(Class<?> type) {
    return type.getPackageName().equals("java.lang")
        ? type.getSimpleName()
        : type.getCanonicalName();
  }

  static Class<?> raw(AnnotatedType type) {
    return (Class<?>)
        (type.getType() instanceof ParameterizedType generic
            ? generic.getRawType()
            : type.getType());
  }

  /** The spelling for the members of a supertype, as the subclass sees them. */
  TypeText inside(AnnotatedType supertype) {
    Map<TypeVariable<?>, String> bound = new HashMap<>();
    if (supertype instanceof AnnotatedParameterizedType generic) {
      AnnotatedType[] values = generic.getAnnotatedActualTypeArguments();
      for (int i = 0; i < values.length; i++) {
        bound.put(raw(supertype).getTypeParameters()[i], of(values[i]));
      }
    }
    return new TypeText(bound);
  }

  String of(AnnotatedType type) {
    String nullable = type.isAnnotationPresent(Nullable.class) ? "@Nullable " : "";
    if (type instanceof AnnotatedArrayType array) {
      return of(array.getAnnotatedGenericComponentType())
          + (nullable.isEmpty() ? "[]" : " " + nullable + "[]");
    }
    if (type instanceof AnnotatedParameterizedType generic) {
      String values = all(generic.getAnnotatedActualTypeArguments(), ", ");
      return nullable + name(raw(type)) + "<" + values + ">";
    }
    if (type instanceof AnnotatedWildcardType wildcard) {
      AnnotatedType[] lower = wildcard.getAnnotatedLowerBounds();
      return lower.length > 0
          ? "? super " + all(lower, " & ")
          : "?" + bounds(wildcard.getAnnotatedUpperBounds());
    }
    if (type.getType() instanceof TypeVariable<?> variable) {
      return nullable + arguments.getOrDefault(variable, variable.getName());
    }
    return nullable + name(raw(type));
  }

  String all(AnnotatedType[] types, String separator) {
    return Stream.of(types).map(this::of).collect(joining(separator));
  }

  String declarations(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(variable -> variable.getName() + bounds(variable.getAnnotatedBounds()))
            .collect(joining(", ", "<", ">"));
  }

  private String bounds(AnnotatedType[] bounds) {
    String text = all(bounds, " & ");
    return text.equals("Object") ? "" : " extends " + text;
  }
}

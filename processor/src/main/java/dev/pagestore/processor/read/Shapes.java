package dev.pagestore.processor.read;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.model.ValueShape;
import dev.pagestore.processor.report.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Works out how the runtime checks and copies the values of a type. */
final class Shapes {
  private static final Map<String, String> FACTORIES =
      Map.of(
          "java.util.List",
          "list",
          "java.util.Set",
          "set",
          "java.util.Collection",
          "collection",
          "java.util.Map",
          "map");

  /** What methods may give besides. No key has these types. */
  private static final Map<String, String> SORTED =
      Map.of(
          "java.util.SortedSet",
          "sortedSet",
          "java.util.NavigableSet",
          "sortedSet",
          "java.util.SortedMap",
          "sortedMap",
          "java.util.NavigableMap",
          "sortedMap");

  private final Scope scope;

  Shapes(Scope scope) {
    this.scope = scope;
  }

  ValueShape of(@Nullable TypeMirror declared) {
    TypeMirror type = declared == null ? null : Mirrors.upperBound(declared);
    if (type == null) {
      return ValueShape.ANY;
    }
    String factory = FACTORIES.get(Mirrors.className(type));
    if (factory == null) {
      return new ValueShape.Plain(erasure(type));
    }
    List<ValueShape> parts = new ArrayList<>();
    for (TypeMirror argument : ((DeclaredType) type).getTypeArguments()) {
      parts.add(of(argument));
    }
    return new ValueShape.Container(factory, parts);
  }

  /** The collections in a type, with anything in them; null if it is no collection. */
  static ValueShape.@Nullable Container containersOf(TypeMirror declared) {
    TypeMirror type = Mirrors.upperBound(declared);
    String name = type == null ? "" : Mirrors.className(type);
    String factory = FACTORIES.containsKey(name) ? FACTORIES.get(name) : SORTED.get(name);
    if (type == null || factory == null) {
      return null;
    }
    List<ValueShape> parts = new ArrayList<>();
    for (TypeMirror argument : ((DeclaredType) type).getTypeArguments()) {
      parts.add(Objects.requireNonNullElse(containersOf(argument), ValueShape.ANY));
    }
    return new ValueShape.Container(factory, parts);
  }

  TypeName erasure(TypeMirror type) {
    TypeElement element = Mirrors.element(type);
    if (element != null) {
      return scope.nameOf(element);
    }
    return switch (type.getKind()) {
      case ARRAY -> ArrayTypeName.of(erasure(((ArrayType) type).getComponentType()));
      case ERROR -> Objects.requireNonNullElse(scope.comingType(type), ClassName.OBJECT);
      default -> TypeName.get(type);
    };
  }

  /** Reports the first of the JDK's collections in a key's type that has no unmodifiable copy. */
  boolean canBeFrozen(TypeMirror declared, Key key) {
    TypeMirror type = Mirrors.upperBound(declared);
    if (type == null || !Mirrors.className(type).startsWith("java.util.")) {
      return true;
    }
    if (FACTORIES.containsKey(Mirrors.className(type))) {
      return ((DeclaredType) type)
          .getTypeArguments().stream().allMatch(part -> canBeFrozen(part, key));
    }
    for (String container : List.of("java.util.Map", "java.util.Set", "java.util.Collection")) {
      DeclaredType supertype = scope.round().as(type, container);
      if (supertype != null) {
        String instead = Mirrors.brief(supertype).replaceFirst("^Collection", "List");
        scope
            .report()
            .add(
                key.site(),
                Mistake.MUTABLE_COLLECTION,
                key.describe(),
                Mirrors.brief(type),
                instead);
        return false;
      }
    }
    return true;
  }
}

package dev.pagestore.processor.read;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * Names one use of a type. Unlike JavaPoet's own conversion, it keeps nullness and survives
 * unresolved types.
 */
final class TypeNamer {
  private static final Set<String> NULLNESS = Set.of("Nullable", "NonNull");

  private final Scope scope;
  private final Site site;
  private final String user;

  TypeNamer(Scope scope, Site site, String user) {
    this.scope = scope;
    this.site = site;
    this.user = user;
  }

  @Nullable TypeName name(TypeMirror type) {
    TypeName name =
        switch (type.getKind()) {
          case DECLARED -> declared((DeclaredType) type);
          case ARRAY -> {
            TypeName component = name(((ArrayType) type).getComponentType());
            yield component == null ? null : ArrayTypeName.of(component);
          }
          case WILDCARD -> wildcard((WildcardType) type);
          case TYPEVAR -> TypeVariableName.get(Mirrors.brief(type), erasure(type));
          case ERROR -> unresolved(type);
          case VOID -> TypeName.VOID;
          default -> type.getKind().isPrimitive() ? TypeName.get(type) : unresolved(type);
        };
    return name == null || type.getKind().isPrimitive() ? name : withNullness(name, type);
  }

  private TypeName erasure(TypeMirror variable) {
    TypeElement bound = Mirrors.element(scope.round().types.erasure(variable));
    return bound == null ? ClassName.OBJECT : scope.nameOf(bound);
  }

  private @Nullable TypeName unresolved(TypeMirror type) {
    ClassName coming = scope.comingType(type);
    if (coming == null) {
      scope.report().add(site, Mistake.UNRESOLVED_TYPE, user, Mirrors.brief(type));
    }
    return coming;
  }

  private @Nullable TypeName declared(DeclaredType type) {
    if (Mirrors.isHiddenByKapt(type)) {
      scope.report().add(site, Mistake.HIDDEN_BY_KAPT, user);
      return null;
    }
    TypeElement element = (TypeElement) type.asElement();
    ClassName raw = scope.reach(element, site, user);
    if (raw == null) {
      return null;
    }
    if (type.getTypeArguments().isEmpty() && !element.getTypeParameters().isEmpty()) {
      scope.report().add(site, Mistake.RAW_TYPE, user, element.getSimpleName());
      return null;
    }
    List<TypeName> arguments = new ArrayList<>();
    for (TypeMirror argument : type.getTypeArguments()) {
      TypeName name = name(argument);
      if (name == null) {
        return null;
      }
      arguments.add(name);
    }
    if (!element.getModifiers().contains(Modifier.STATIC)
        && type.getEnclosingType().getKind() == TypeKind.DECLARED) {
      TypeName outer = name(type.getEnclosingType());
      if (outer == null) {
        return null;
      }
      if (outer instanceof ParameterizedTypeName generic) {
        return generic.nestedClass(raw.simpleName(), arguments);
      }
    }
    return arguments.isEmpty()
        ? raw
        : ParameterizedTypeName.get(raw, arguments.toArray(TypeName[]::new));
  }

  private @Nullable TypeName wildcard(WildcardType type) {
    TypeMirror lower = type.getSuperBound();
    TypeMirror bound = lower != null ? lower : type.getExtendsBound();
    TypeName name = bound == null ? ClassName.OBJECT : name(bound);
    if (name == null) {
      return null;
    }
    return lower != null ? WildcardTypeName.supertypeOf(name) : WildcardTypeName.subtypeOf(name);
  }

  private TypeName withNullness(TypeName name, TypeMirror type) {
    for (AnnotationMirror annotation : type.getAnnotationMirrors()) {
      TypeElement element = Mirrors.element(annotation.getAnnotationType());
      if (element != null
          && NULLNESS.contains(element.getSimpleName().toString())
          && scope.barrier(element) == null) {
        return name.annotated(List.of(AnnotationSpec.builder(scope.nameOf(element)).build()));
      }
    }
    return name;
  }
}

package dev.pagestore.processor.read;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.pagestore.processor.model.ActionModel;
import dev.pagestore.processor.model.Argument;
import dev.pagestore.processor.model.Names;
import dev.pagestore.processor.report.Mistake;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Reads an action, whose signature the store repeats without its first parameter. */
final class ActionReader {
  private final Scope scope;
  private final ParameterBinder binder;

  ActionReader(Scope scope, ParameterBinder binder) {
    this.scope = scope;
    this.binder = binder;
  }

  ActionModel read(PageMethod method, boolean marked) {
    List<? extends TypeMirror> types = method.type().getParameterTypes();
    Argument.ByType first = types.isEmpty() ? null : binder.byType(types.get(0));
    // A misspelt store draws the compiler's own error.
    if (!isStore(first)
        && (types.isEmpty()
            || types.get(0).getKind() != TypeKind.ERROR
            || scope.comingType(types.get(0)) != null)) {
      scope
          .report()
          .add(
              method.site(),
              Mistake.MISSING_STORE_PARAMETER,
              method.label(),
              Names.storeOf(ClassName.get(scope.origin())).simpleName());
    }
    Comment comment = Comment.of(method.declaration(), scope);
    List<ActionModel.Parameter> parameters = new ArrayList<>();
    for (int i = isStore(first) ? 1 : 0; i < types.size(); i++) {
      if (isStore(first) || !isStore(binder.byType(types.get(i)))) {
        String name = Objects.requireNonNullElse(method.parameterName(i, scope.round()), "arg" + i);
        parameters.add(
            new ActionModel.Parameter(
                name, name(types.get(i), method, ClassName.OBJECT), comment.parameter(name)));
      }
    }
    return new ActionModel(
        method.callee(),
        first == Argument.ByType.OWN_STORE,
        method.type().getTypeVariables().stream()
            .map(variable -> typeVariable(variable, method))
            .toList(),
        parameters,
        method.target().isVarArgs()
            && !parameters.isEmpty()
            && parameters.get(parameters.size() - 1).type() instanceof ArrayTypeName,
        name(method.type().getReturnType(), method, ClassName.OBJECT),
        method.type().getThrownTypes().stream()
            .map(thrown -> name(thrown, method, ClassName.get(RuntimeException.class)))
            .toList(),
        comment.description(),
        marked,
        method.site());
  }

  private static boolean isStore(Argument.@Nullable ByType type) {
    return type == Argument.ByType.OWN_STORE || type == Argument.ByType.ANY_STORE;
  }

  private TypeVariableName typeVariable(TypeVariable variable, PageMethod method) {
    TypeMirror bound = variable.getUpperBound();
    List<? extends TypeMirror> bounds =
        bound.getKind() == TypeKind.INTERSECTION
            ? ((IntersectionType) bound).getBounds()
            : List.of(bound);
    return TypeVariableName.get(
        Mirrors.brief(variable),
        bounds.stream().map(type -> name(type, method, ClassName.OBJECT)).toArray(TypeName[]::new));
  }

  private TypeName name(TypeMirror type, PageMethod method, TypeName standIn) {
    return Objects.requireNonNullElse(
        scope.name(type, method.site(), "action " + method.label()), standIn);
  }
}

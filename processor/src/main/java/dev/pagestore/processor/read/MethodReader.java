package dev.pagestore.processor.read;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.Argument;
import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.model.KeyKind;
import dev.pagestore.processor.model.MethodModel;
import dev.pagestore.processor.model.Role;
import dev.pagestore.processor.model.Text;
import dev.pagestore.processor.model.ValueShape;
import dev.pagestore.processor.report.Mistake;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the methods that the runtime calls: all but actions. */
final class MethodReader {

  private final Scope scope;
  private final Keys keys;
  private final ParameterBinder binder;
  private final ReturnTypes returnTypes;

  MethodReader(Scope scope, Keys keys, ParameterBinder binder, ReturnTypes returnTypes) {
    this.scope = scope;
    this.keys = keys;
    this.binder = binder;
    this.returnTypes = returnTypes;
  }

  static Role roleOf(Annotated annotation) {
    Role role = requireNonNull(Role.of(annotation.name()));
    boolean namesKey =
        annotation.has("value") && !annotation.text("value", "unresolved").value().isEmpty();
    return (role == Role.PAGE_LOADER && namesKey) ? Role.CHART_LOADER : role;
  }

  /**
   * Adds the key of a computed value or source. All are added before any method is read, as they
   * may take each other.
   */
  Key declare(PageMethod method, KeyKind kind) {
    String name = method.callee().name();
    TypeMirror returned =
        kind == KeyKind.SOURCE ? returnTypes.result(method) : method.type().getReturnType();
    boolean usable =
        returned.getKind() != TypeKind.VOID && method.target().getTypeParameters().isEmpty();
    TypeName type = usable ? scope.name(returned, method.site(), "method " + method.label()) : null;
    Key key =
        new Key(
            kind,
            name,
            type == null ? ClassName.OBJECT : type,
            Comment.of(method.declaration(), scope).description(),
            method.site());
    keys.add(new Keys.Entry(key, type == null ? null : returned, null));
    return key;
  }

  MethodModel read(PageMethod method, Annotated annotation, Role role) {
    List<Text> named =
        role == Role.COMPUTED || role == Role.SOURCE
            ? List.of(new Text(method.callee().name(), method.site()))
            : namedKeys(method, annotation, role);
    Keys.Entry subject =
        named.isEmpty() ? null : keys.find(named.get(0).value(), Contract.of(role).names());
    List<Argument> arguments = List.of();
    boolean meantForChart = false;
    if (method.target().getTypeParameters().isEmpty()) {
      arguments = binder.bind(method, role, subject);
      meantForChart = role == Role.PAGE_LOADER && returnTypes.rejectAsLoaderOfOneChart(method);
      if (!meantForChart) {
        returnTypes.check(method, role, subject);
      }
      checkThrown(method, role);
    } else {
      scope.report().add(method.site(), Mistake.GENERIC_METHOD, method.label());
    }
    return new MethodModel(
        meantForChart ? Role.CHART_LOADER : role,
        method.callee(),
        named,
        arguments,
        result(method.type().getReturnType()),
        gives(method, role),
        annotation.site());
  }

  private ValueShape.@Nullable Container gives(PageMethod method, Role role) {
    return switch (role) {
      case COMPUTED -> Shapes.containersOf(method.type().getReturnType());
      case SOURCE -> Shapes.containersOf(returnTypes.result(method));
      default -> null;
    };
  }

  private MethodModel.Result result(TypeMirror returned) {
    if (returned.getKind() == TypeKind.VOID) {
      return MethodModel.Result.NONE;
    }
    boolean isFuture =
        scope.round().as(returned, "java.util.concurrent.Future") != null
            || scope.round().as(returned, "java.util.concurrent.CompletionStage") != null;
    return isFuture ? MethodModel.Result.FUTURE : MethodModel.Result.VALUE;
  }

  private List<Text> namedKeys(PageMethod method, Annotated annotation, Role role) {
    Contract contract = Contract.of(role);
    if (contract.names().isEmpty() || !annotation.resolves(scope.report())) {
      return List.of();
    }
    if (annotation.has("value") && annotation.items("value").isEmpty()) {
      scope
          .report()
          .add(annotation.site("value"), Mistake.NO_KEY, role.annotation(), method.label());
    }
    Map<String, Text> named = new LinkedHashMap<>();
    for (Text name : annotation.texts("value")) {
      if (keys.require(
          name,
          contract.names(),
          role.annotation(),
          method.label(),
          "Declare one, or remove the method.",
          scope.report())) {
        named.putIfAbsent(name.value(), name);
      }
    }
    if (named.isEmpty()) {
      scope.report().addCompilerError();
    }
    return List.copyOf(named.values());
  }

  private void checkThrown(PageMethod method, Role role) {
    if (role.loads()) {
      return;
    }
    for (TypeMirror thrown : method.type().getThrownTypes()) {
      if (thrown.getKind() == TypeKind.ERROR) {
        scope
            .report()
            .add(
                method.site(),
                Mistake.UNRESOLVED_TYPE,
                "method " + method.label(),
                Mirrors.brief(thrown));
      } else if (scope.round().isChecked(thrown)) {
        scope
            .report()
            .add(method.site(), Mistake.CHECKED_EXCEPTION, method.label(), Mirrors.brief(thrown));
        return;
      }
    }
  }
}

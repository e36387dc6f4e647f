package dev.pagestore.processor.read;

import static java.util.Objects.requireNonNull;

import dev.pagestore.processor.model.KeyKind;
import dev.pagestore.processor.model.Role;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Compares what a page's method returns with what its role needs. */
final class ReturnTypes {
  private static final String STAGE = "java.util.concurrent.CompletionStage";
  private static final String OR_STAGE = ", or a CompletionStage of that";

  private final Scope scope;
  private final Round round;
  private final Keys keys;
  private final @Nullable TypeElement charts;

  ReturnTypes(Scope scope, Keys keys, @Nullable TypeElement charts) {
    this.scope = scope;
    this.round = scope.round();
    this.keys = keys;
    this.charts = charts;
  }

  void check(PageMethod method, Role role, Keys.@Nullable Entry subject) {
    TypeMirror returned = method.type().getReturnType();
    if (role == Role.PAGE_LOADER && charts == null && keys.knowsAll(Set.of(KeyKind.CHART))) {
      scope
          .report()
          .add(
              method.site(),
              Mistake.LOADER_WITHOUT_CHARTS,
              method.label(),
              Mirrors.label(scope.origin()));
      return;
    }
    TypeMirror unresolved = unresolvedIn(returned);
    if (unresolved != null && scope.comingType(unresolved) == null) {
      scope
          .report()
          .add(
              method.site(),
              Mistake.UNRESOLVED_TYPE,
              "method " + method.label(),
              Mirrors.brief(unresolved));
      return;
    }
    String needed = needed(returned, role, subject);
    if (needed != null) {
      scope
          .report()
          .add(
              method.site(),
              Mistake.RETURN_TYPE,
              method.label(),
              Mirrors.brief(returned),
              role.annotation(),
              needed);
    }
  }

  /**
   * Reports a loader of the whole page that returns the data of one chart, or has its name. Its
   * annotation probably lacks that key.
   */
  boolean rejectAsLoaderOfOneChart(PageMethod method) {
    TypeMirror returned = method.type().getReturnType();
    String whole =
        charts == null || unresolvedIn(returned) != null ? null : data(returned, charts.asType());
    if (whole == null) {
      return false;
    }
    List<String> mends = new ArrayList<>();
    for (String chart : keys.names(Set.of(KeyKind.CHART))) {
      TypeMirror type = requireNonNull(keys.find(chart, Set.of(KeyKind.CHART))).type();
      boolean fits = type != null && data(returned, type) == null;
      String mend = "@LoadData(" + Wording.quote(chart) + ")";
      if (type != null && chart.equals(method.callee().name())) {
        mends = List.of(fits ? mend : mend + " and return " + Mirrors.brief(type));
        break;
      }
      if (fits) {
        mends.add(mend);
      }
    }
    if (mends.isEmpty()) {
      return false;
    }
    scope
        .report()
        .add(
            method.site(),
            Mistake.RETURN_TYPE,
            method.label(),
            Mirrors.brief(returned),
            Role.PAGE_LOADER.annotation(),
            whole + "; or, to load one chart, write " + Wording.list(mends, "or"));
    return true;
  }

  /** What a source gives to the methods that take it: its result, once any stage has ended. */
  TypeMirror result(PageMethod source) {
    TypeMirror returned = source.type().getReturnType();
    DeclaredType stage = round.as(returned, STAGE);
    if (stage == null || stage.getTypeArguments().isEmpty()) {
      return returned;
    }
    TypeMirror result = Mirrors.upperBound(stage.getTypeArguments().get(0));
    return result == null
        ? requireNonNull(round.find("java.lang.Object", scope.origin())).asType()
        : result;
  }

  /** What to return instead, or null if the type suits or cannot be judged. */
  private @Nullable String needed(TypeMirror returned, Role role, Keys.@Nullable Entry subject) {
    TypeMirror key = subject == null ? null : subject.type();
    TypeMirror optionKey = subject == null ? null : subject.optionKey();
    boolean isVoid = returned.getKind() == TypeKind.VOID;
    return switch (role) {
      case PAGE_LOADER -> charts == null ? null : data(returned, charts.asType());
      case CHART_LOADER -> key == null ? null : data(returned, key);
      case OPTIONS -> optionKey == null ? null : options(returned, optionKey);
      case VALIDATOR ->
          isVerdict(returned) ? null : "boolean, or an Optional<String> that holds the complaint";
      case DEFAULT -> key == null || round.fits(returned, key) ? null : Mirrors.brief(key);
      case TABLE -> round.as(returned, "dev.pagestore.Table") != null ? null : "Table";
      case COMPUTED -> isVoid ? "a value" : null;
      case SOURCE -> isVoid ? "a value" + OR_STAGE : null;
      case BEFORE_SET, AFTER_SET, BEFORE_LOAD, AFTER_LOAD -> isVoid ? null : "void";
      case GUARD ->
          isVoid || round.as(returned, "dev.pagestore.RouteDecision") != null
              ? null
              : "void or RouteDecision";
      case ACTION -> null;
    };
  }

  private @Nullable String data(TypeMirror returned, TypeMirror data) {
    if (round.fits(awaited(returned), data)) {
      return null;
    }
    TypeMirror arriving = round.argumentOf(data, STAGE);
    return arriving == null
        ? Mirrors.brief(data) + OR_STAGE
        : "a CompletionStage of "
            + Mirrors.brief(data)
            + ", since the store waits for a returned stage; or declare the chart as "
            + Mirrors.brief(arriving);
  }

  private @Nullable String options(TypeMirror returned, TypeMirror key) {
    TypeMirror item = round.argumentOf(awaited(returned), "java.util.List");
    TypeMirror optionKey =
        item == null ? null : round.argumentOf(item, "dev.pagestore.FilterOption");
    if (item != null && round.fits(optionKey == null ? item : optionKey, key)) {
      return null;
    }
    String name = Mirrors.brief(round.boxed(key));
    return "List<" + name + "> or List<FilterOption<" + name + ">>" + OR_STAGE;
  }

  private TypeMirror awaited(TypeMirror returned) {
    return Objects.requireNonNullElse(round.argumentOf(returned, STAGE), returned);
  }

  private boolean isVerdict(TypeMirror returned) {
    TypeMirror complaint = round.argumentOf(returned, "java.util.Optional");
    return complaint == null
        ? Mirrors.is(round.boxed(returned), "java.lang.Boolean")
        : Mirrors.is(complaint, "java.lang.String");
  }

  private static @Nullable TypeMirror unresolvedIn(TypeMirror declared) {
    TypeMirror type = Mirrors.upperBound(declared);
    if (type == null || type.getKind() == TypeKind.ERROR) {
      return type;
    }
    if (type.getKind() == TypeKind.ARRAY) {
      return unresolvedIn(((ArrayType) type).getComponentType());
    }
    if (type.getKind() == TypeKind.DECLARED) {
      for (TypeMirror argument : ((DeclaredType) type).getTypeArguments()) {
        TypeMirror found = unresolvedIn(argument);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }
}

package dev.pagestore.processor.read;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.Argument;
import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.model.KeyKind;
import dev.pagestore.processor.model.Names;
import dev.pagestore.processor.model.Role;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Site;
import dev.pagestore.processor.report.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Decides what a store passes for each parameter of a page's method. */
final class ParameterBinder {
  private static final Map<String, Argument.ByType> RUNTIME_TYPES =
      Map.of(
          "dev.pagestore.PageStore", Argument.ByType.ANY_STORE,
          "dev.pagestore.PageDefinition", Argument.ByType.DEFINITION,
          "dev.pagestore.RequestCache", Argument.ByType.CACHE,
          "dev.pagestore.LoadContext", Argument.ByType.CONTEXT,
          "dev.pagestore.ActionCall", Argument.ByType.ACTION,
          "dev.pagestore.Route", Argument.ByType.TO);

  private final Scope scope;
  private final Keys keys;
  private final ClassName store;
  private final @Nullable TypeElement filters;
  private final @Nullable Key group;

  /**
   * Makes a binder for the methods of a page, or of a group. Each page names a group as it likes,
   * so the group's own methods take it by its type.
   */
  ParameterBinder(Scope scope, Keys keys, @Nullable TypeElement filters, @Nullable Key group) {
    this.group = group;
    this.scope = scope;
    this.keys = keys;
    this.store = Names.storeOf(ClassName.get(scope.origin()));
    this.filters = filters;
  }

  /**
   * The arguments, less those that drew an error. The subject is the key that the annotation names.
   */
  List<Argument> bind(PageMethod method, Role role, Keys.@Nullable Entry subject) {
    Contract contract = Contract.of(role);
    List<Argument> arguments = new ArrayList<>();
    List<? extends TypeMirror> types = method.type().getParameterTypes();
    for (int i = 0; i < types.size(); i++) {
      Argument.ByType known = isHiddenKey(method, i, contract) ? null : byType(types.get(i));
      boolean isRoute = known == Argument.ByType.TO;
      if (known != null
          && contract.byType().contains(known)
          && !(isRoute && arguments.contains(Argument.ByType.FROM))) {
        arguments.add(isRoute && arguments.contains(known) ? Argument.ByType.FROM : known);
        continue;
      }
      Element owner = requireNonNull(method.declaration().getEnclosingElement());
      if (group != null
          && contract.byName().contains(KeyKind.GROUP)
          && owner.equals(Mirrors.element(types.get(i)))) {
        arguments.add(new Argument.ByName(group.name(), group.type(), method.site()));
        continue;
      }
      String name = method.parameterName(i, scope.round());
      if (name == null && known == null && !contract.byName().isEmpty()) {
        scope
            .report()
            .add(
                method.site(),
                Mistake.MISSING_PARAMETER_NAMES,
                method.label(),
                Mirrors.label(owner),
                method.callee().staticOwner() == null
                    ? ", or override the method in the page"
                    : "");
        break;
      }
      Parameter parameter =
          new Parameter(
              method,
              role,
              name == null ? "arg" + i : name,
              types.get(i),
              method.parameterSite(i, scope.round()));
      byName(parameter, subject).ifPresent(arguments::add);
    }
    return arguments;
  }

  private boolean isHiddenKey(PageMethod method, int index, Contract contract) {
    if (!Mirrors.isHiddenByKapt(method.type().getParameterTypes().get(index))) {
      return false;
    }
    String name = method.parameterName(index, scope.round());
    return name != null && keys.find(name, contract.byName()) != null;
  }

  Argument.@Nullable ByType byType(TypeMirror type) {
    if (type.getKind() == TypeKind.ERROR) {
      return store.equals(scope.comingType(type)) ? Argument.ByType.OWN_STORE : null;
    }
    String name = Mirrors.className(type);
    // If kapt hides another type, the compiler refuses the store's call of the real method.
    if (name.equals(store.canonicalName()) || Mirrors.isHiddenByKapt(type)) {
      return Argument.ByType.OWN_STORE;
    }
    return filters != null && filters.getQualifiedName().contentEquals(name)
        ? Argument.ByType.FILTERS
        : RUNTIME_TYPES.get(name);
  }

  private record Parameter(PageMethod method, Role role, String name, TypeMirror type, Site site) {}

  private Optional<Argument> byName(Parameter parameter, Keys.@Nullable Entry subject) {
    Set<KeyKind> kinds = Contract.of(parameter.role()).byName();
    Keys.Entry entry = keys.find(parameter.name(), kinds);
    Keys.Entry only = parameter.role() == Role.TABLE ? subject : null;
    boolean offered =
        entry != null && kinds.contains(entry.key().kind()) && (only == null || only.equals(entry));
    if (entry != null && offered && (entry.type() == null || keys.isTakenTwice(parameter.name()))) {
      return Optional.empty();
    }
    TypeName type =
        scope.name(
            parameter.type(),
            parameter.site(),
            "parameter " + parameter.name() + " of " + parameter.method().label());
    if (type == null) {
      return Optional.empty();
    }
    if (entry != null && offered) {
      requireType(parameter, entry.key(), requireNonNull(entry.type()));
      return Optional.of(new Argument.ByName(parameter.name(), type, parameter.site()));
    }
    if (entry != null && entry.key().kind() == KeyKind.CHART && parameter.role().loads()) {
      scope
          .report()
          .add(
              parameter.site(),
              Mistake.CHART_AS_INPUT,
              parameter.method().label(),
              Wording.quote(parameter.name()),
              "");
    } else if (keys.knowsAll(kinds)
        && (parameter.role() != Role.TABLE || keys.knowsAll(Set.of(KeyKind.FILTER)))) {
      reject(
          parameter,
          entry,
          only == null ? candidates(parameter, subject) : List.of(only.key().name()));
    }
    return Optional.empty();
  }

  /** The keys to suggest. Those that the method itself decides would only close a cycle. */
  private List<String> candidates(Parameter parameter, Keys.@Nullable Entry subject) {
    List<String> names = new ArrayList<>(keys.names(Contract.of(parameter.role()).byName()));
    if (parameter.role().feedsOthers() && subject != null) {
      names.remove(subject.key().name());
      names.removeIf(name -> holds(name, subject.key()));
    }
    return names;
  }

  private boolean holds(String name, Key filter) {
    Keys.Entry entry = requireNonNull(keys.find(name, Set.of(KeyKind.GROUP)));
    return entry.key().kind() == KeyKind.GROUP
        && entry.type() != null
        && Objects.equals(
            filter.site().element().getEnclosingElement(), Mirrors.element(entry.type()));
  }

  private void requireType(Parameter parameter, Key key, TypeMirror keyType) {
    TypeMirror type = parameter.type();
    // A box may hold null, so it does not fit its primitive.
    if (type.getKind().isPrimitive()
        ? type.getKind() != keyType.getKind()
        : !scope.round().fits(keyType, type)) {
      scope
          .report()
          .add(
              parameter.site(),
              Mistake.PARAMETER_TYPE,
              Wording.quote(parameter.name()),
              parameter.method().label(),
              Mirrors.brief(type),
              key.describe(),
              Mirrors.brief(keyType),
              Mirrors.brief(keyType));
    }
  }

  private void reject(Parameter parameter, Keys.@Nullable Entry namesake, List<String> offered) {
    boolean misspelt =
        byType(parameter.type()) == null && (namesake == null || parameter.role() == Role.TABLE);
    boolean isSlow =
        parameter.role() == Role.COMPUTED
            && namesake != null
            && namesake.key().kind() == KeyKind.SOURCE;
    String own = ownCounterpart(parameter);
    String mend =
        own != null
            ? "Declare it as this page's own " + own + "."
            : misspelt
                ? mendOfName(parameter, offered)
                : isSlow ? "Remove it, or make this method a @LoadSource." : "Remove it.";
    scope
        .report()
        .add(
            parameter.site(),
            Mistake.UNBOUND_PARAMETER,
            Wording.quote(Mirrors.brief(parameter.type()) + " " + parameter.name()),
            parameter.method().label(),
            namesake == null ? "" : ", which names the " + namesake.key().describe(),
            parameter.role().annotation(),
            Contract.of(parameter.role()).takes(),
            mend);
  }

  /**
   * A near name, else a method of that name that lacks its annotation, else the keys that would
   * fit.
   */
  private String mendOfName(Parameter parameter, List<String> offered) {
    if (Wording.nearest(parameter.name(), offered).isPresent()) {
      return Wording.suggest(parameter.name(), offered, "");
    }
    Set<KeyKind> kinds = Contract.of(parameter.role()).byName();
    if (kinds.contains(KeyKind.COMPUTED)) {
      for (ExecutableElement method :
          ElementFilter.methodsIn(scope.origin().getEnclosedElements())) {
        if (method.getSimpleName().contentEquals(parameter.name())
            && Annotated.all(method).isEmpty()) {
          return "Add "
              + (kinds.contains(KeyKind.SOURCE) ? "@LoadSource or " : "")
              + "@Computed to "
              + Mirrors.label(method)
              + ".";
        }
      }
    }
    List<String> fitting = new ArrayList<>();
    for (String name : offered) {
      TypeMirror type = requireNonNull(keys.find(name, kinds)).type();
      if (type != null && scope.round().fits(type, parameter.type())) {
        fitting.add(name);
      }
    }
    return Wording.suggest(parameter.name(), fitting.isEmpty() ? offered : fitting, "Remove it.");
  }

  /** The type that was meant, if a parameter is another page's filters or store. */
  private @Nullable String ownCounterpart(Parameter parameter) {
    Set<Argument.ByType> taken = Contract.of(parameter.role()).byType();
    TypeMirror type = parameter.type();
    if (filters != null
        && taken.contains(Argument.ByType.FILTERS)
        && Mirrors.brief(type).equals(RecordKind.FILTERS.memberName)) {
      return Mirrors.label(filters);
    }
    ClassName coming = type.getKind() == TypeKind.ERROR ? scope.comingType(type) : null;
    boolean isStore =
        coming == null
            ? scope.round().as(type, "dev.pagestore.PageStore") != null
            : coming.simpleName().endsWith("Store");
    return isStore && taken.contains(Argument.ByType.OWN_STORE) ? store.simpleName() : null;
  }
}

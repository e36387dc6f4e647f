package dev.pagestore.processor.read;

import dev.pagestore.processor.model.ActionModel;
import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.model.KeyKind;
import dev.pagestore.processor.model.MethodModel;
import dev.pagestore.processor.model.Role;
import dev.pagestore.processor.model.Widget;
import dev.pagestore.processor.report.Mistake;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the annotated methods of a page, and those that come with its records of filters. */
final class PageMembers {
  final List<Key> computed = new ArrayList<>();
  final List<Key> sources = new ArrayList<>();
  final List<MethodModel> methods = new ArrayList<>();
  final List<ActionModel> actions = new ArrayList<>();

  /** The props that settings on actions give the page. */
  final List<Widget.Prop> actionProps = new ArrayList<>();

  private final Scope scope;
  private final Keys keys;
  private final WidgetReader widgets;
  private final @Nullable TypeElement filters;
  private final @Nullable TypeElement charts;

  PageMembers(Scope scope, Keys keys, WidgetReader widgets, Map<RecordKind, TypeElement> records) {
    this.scope = scope;
    this.keys = keys;
    this.widgets = widgets;
    this.filters = records.get(RecordKind.FILTERS);
    this.charts = records.get(RecordKind.CHARTS);
  }

  void readStatics(FilterRecords.Holder holder) {
    if (holder.record().equals(scope.origin())) {
      return;
    }
    List<PageMethod> found = new MethodFinder(scope, List.of(holder.record())).find();
    if (found.isEmpty()) {
      return;
    }
    Placement.check(holder.record(), scope.report());
    Keys own = keys.within(holder.record(), holder.keys());
    MethodReader reader = reader(own, new ParameterBinder(scope, own, filters, holder.group()));
    for (PageMethod method : found) {
      for (Annotated marker : method.annotations()) {
        if (Placement.comesWithFilters(method.declaration(), marker)) {
          methods.add(reader.read(method, marker, MethodReader.roleOf(marker)));
        }
      }
    }
  }

  void read(List<TypeElement> hierarchy) {
    MethodFinder finder = new MethodFinder(scope, hierarchy);
    List<PageMethod> found = finder.find();
    ParameterBinder binder = new ParameterBinder(scope, keys, filters, null);
    MethodReader reader = reader(keys, binder);
    Set<Annotated> meantAsSources = new HashSet<>();
    for (PageMethod method : found) {
      for (Annotated marker : method.annotations()) {
        Role role = MethodReader.roleOf(marker);
        if (role == Role.PAGE_LOADER && rejectAsSource(method, found)) {
          meantAsSources.add(marker);
          role = Role.SOURCE;
        }
        if (role == Role.COMPUTED) {
          computed.add(reader.declare(method, KeyKind.COMPUTED));
        } else if (role == Role.SOURCE) {
          sources.add(reader.declare(method, KeyKind.SOURCE));
        }
      }
    }
    Set<Element> readAsActions = new HashSet<>();
    for (PageMethod method : found) {
      for (Annotated marker : method.annotations()) {
        Role role = meantAsSources.contains(marker) ? Role.SOURCE : MethodReader.roleOf(marker);
        if (role == Role.ACTION) {
          action(method, binder);
          readAsActions.add(method.target());
        } else {
          methods.add(reader.read(method, marker, role));
        }
      }
    }
    for (ExecutableElement method : finder.all()) {
      List<Annotated> uses = WidgetUses.on(method);
      if (!uses.isEmpty()
          && !readAsActions.contains(method)
          && !Placement.has(method, Role.ACTION.annotation())
          && !isAccessor(method)) {
        widgets.refuse(uses, "method " + Mirrors.label(method) + ", which has no @Action");
      }
    }
  }

  /**
   * A page that is a record may be its own record of keys, whose accessors repeat their widgets.
   */
  private boolean isAccessor(ExecutableElement method) {
    return scope.origin().getRecordComponents().stream()
        .anyMatch(component -> component.getSimpleName().equals(method.getSimpleName()));
  }

  /** The settings of an override replace those of the action that it overrides. */
  private void action(PageMethod method, ParameterBinder binder) {
    List<Annotated> uses = WidgetUses.on(method.target());
    if (uses.isEmpty()) {
      uses = WidgetUses.on(method.declaration());
    }
    actions.add(new ActionReader(scope, binder).read(method, !uses.isEmpty()));
    String name = method.callee().name();
    if (method.target().getParameters().size() > 1) {
      widgets.refuse(uses, "action " + method.label() + ", which takes arguments");
    } else {
      actionProps.addAll(
          widgets.settings(
              uses,
              new WidgetHolder(Place.ACTION, name, "action " + method.label(), null),
              "action." + name + "."));
    }
  }

  /** Reports a loader of the whole page that another loader takes by name, as it would a source. */
  private boolean rejectAsSource(PageMethod loader, List<PageMethod> found) {
    String name = loader.callee().name();
    TypeMirror result = new ReturnTypes(scope, keys, charts).result(loader);
    if (keys.find(name, Set.of()) != null
        || result.getKind() == TypeKind.VOID
        || (charts != null && charts.equals(Mirrors.element(result)))) {
      return false;
    }
    for (PageMethod taker : found) {
      if (taker.annotations().stream().anyMatch(marker -> MethodReader.roleOf(marker).loads())
          && taker.declaration().getParameters().stream()
              .anyMatch(parameter -> parameter.getSimpleName().contentEquals(name))) {
        scope
            .report()
            .add(
                loader.site(),
                Mistake.LOADER_FOR_SOURCE,
                loader.label(),
                Mirrors.brief(loader.type().getReturnType()),
                taker.label());
        return true;
      }
    }
    return false;
  }

  private MethodReader reader(Keys named, ParameterBinder binder) {
    return new MethodReader(scope, named, binder, new ReturnTypes(scope, named, charts));
  }
}

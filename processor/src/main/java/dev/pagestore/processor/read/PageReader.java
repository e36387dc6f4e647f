package dev.pagestore.processor.read;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.ChartModel;
import dev.pagestore.processor.model.KeyKind;
import dev.pagestore.processor.model.Names;
import dev.pagestore.processor.model.Output;
import dev.pagestore.processor.model.PageIdentity;
import dev.pagestore.processor.model.PageModel;
import dev.pagestore.processor.model.StateModel;
import dev.pagestore.processor.model.Text;
import dev.pagestore.processor.model.Widget;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Report;
import dev.pagestore.processor.report.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads a page. It gives a model whatever is wrong, so that a store can always be written. */
public final class PageReader {
  private final TypeElement type;
  private final Annotated annotation;
  private final Scope scope;
  private final Keys keys;
  private final WidgetReferences references;
  private final WidgetReader widgets;
  private final FilterRecords filters;
  private final List<ChartModel> charts = new ArrayList<>();
  private final List<StateModel> state = new ArrayList<>();

  private PageReader(Round round, TypeElement type, Report report) {
    this.type = type;
    this.annotation = requireNonNull(Annotated.find(type, "Page"));
    this.scope = new Scope(round, type, report);
    this.keys = new Keys(type);
    this.references = new WidgetReferences(scope, keys);
    this.widgets = new WidgetReader(scope, references);
    this.filters = new FilterRecords(scope, keys, widgets);
  }

  public static PageModel read(Round round, TypeElement type, Report report) {
    Lookalikes.Reading reading =
        Lookalikes.read(
            round,
            type,
            assumed -> {
              Report own = new Report();
              return new Lookalikes.Reading(
                  assumed, new PageReader(round, type, own).read(assumed), own);
            });
    report.addAll(reading.report());
    return reading.page();
  }

  static PageIdentity identity(TypeElement type, Annotated page) {
    String name = type.getSimpleName().toString();
    return new PageIdentity(
        ClassName.get(type),
        Objects.requireNonNullElse(
            page.optionalText("key"), new Text(Names.decapitalize(name), page.site())),
        page.text("title", name),
        page.optionalText("routePath"),
        page.optionalText("routeName"));
  }

  private PageModel read(Map<RecordKind, TypeElement> assumed) {
    annotation.resolves(scope.report());
    boolean suitable = checkSuitable();
    List<TypeElement> hierarchy =
        Hierarchy.of(type, scope.report())
            .orElseGet(
                () -> {
                  Arrays.stream(KeyKind.values()).forEach(keys::markUnknown);
                  return List.of(type);
                });
    Map<RecordKind, TypeElement> records =
        new RecordFinder(scope, annotation, hierarchy, keys).find();
    records.putAll(assumed);
    assumed.values().forEach(scope::excuse);
    if (!records.containsValue(type)) {
      rejectOwnKeys();
    }
    Map<KeyKind, ClassName> recordNames = new LinkedHashMap<>();
    records.forEach(
        (kind, record) -> {
          Site site =
              annotation.has(kind.pageElement())
                  ? annotation.site(kind.pageElement())
                  : Site.of(record);
          recordNames.put(
              kind.keys,
              Objects.requireNonNullElse(
                  scope.reach(record, site, "page " + Mirrors.label(type)), ClassName.OBJECT));
          readKeys(kind, record);
        });
    PageMembers members = new PageMembers(scope, keys, widgets, records);
    if (type.getTypeParameters().isEmpty()) {
      filters.holders.forEach(members::readStatics);
      members.read(hierarchy);
    }

    PageIdentity identity = identity(type, annotation);
    Widget widget = widget(identity.name(), members.actionProps);
    references.check(members.methods);
    PageModel.Constructor constructor = constructor();
    scope.use(type);
    Output output = scope.output(identity.store(), "dev.pagestore.PageStore", annotation.site());
    if (!output.platform().hasRecords()) {
      scope.report().add(annotation.site(), Mistake.OLD_SOURCE_LEVEL, output.platform().release());
    } else if (!output.platform().hasJSpecify() && !records.isEmpty()) {
      scope.report().add(annotation.site(), Mistake.MISSING_JSPECIFY);
    }
    return new PageModel(
        identity,
        output,
        suitable ? identity.type() : ClassName.OBJECT,
        constructor,
        widget,
        annotation.flag("loadOnChange", false),
        recordNames,
        records.containsKey(RecordKind.CHARTS) && scope.isInherited(records.get(RecordKind.CHARTS)),
        filters.filters,
        filters.groups,
        charts,
        state,
        members.computed,
        members.sources,
        members.methods,
        members.actions);
  }

  private boolean checkSuitable() {
    TypeElement barrier = scope.barrier(type);
    if (barrier != null) {
      scope.excuse(barrier);
      reject(
          barrier.equals(type) ? "private" : "inside the private " + Mirrors.label(barrier),
          "Remove private, so that its store can reach it.");
    } else if (type.getKind() != ElementKind.CLASS && type.getKind() != ElementKind.RECORD) {
      reject(
          type.getKind() == ElementKind.ENUM ? "an enum" : "an interface", "Put @Page on a class.");
    } else if (type.getModifiers().contains(Modifier.ABSTRACT)) {
      reject(
          "abstract",
          "Put @Page on its concrete subclasses, which inherit its records and methods.");
    } else if (!type.getTypeParameters().isEmpty()) {
      reject("generic", "Put @Page on a subclass that fixes its type arguments.");
    } else if (Constructors.needsOuterInstance(type)) {
      reject("an inner class", "Make it static.");
    } else {
      return true;
    }
    return false;
  }

  private void reject(String fault, String mend) {
    scope.report().add(annotation.site(), Mistake.NOT_A_PAGE, Mirrors.label(type), fault, mend);
  }

  /** Reports the first component of a page that has the annotation of a key. */
  private void rejectOwnKeys() {
    if (type.getKind() != ElementKind.RECORD) {
      return;
    }
    boolean reported = false;
    for (VariableElement field : Component.fieldsOf(type)) {
      for (Annotated marker : Annotated.all(field)) {
        RecordKind home = RecordKind.homeOf(marker);
        keys.markUnknown(home.keys);
        if (!reported) {
          scope
              .report()
              .add(
                  marker.site(),
                  Mistake.KEY_OF_THE_PAGE,
                  marker.name(),
                  Mirrors.label(field),
                  home.memberName,
                  Mirrors.label(type));
        }
        reported = true;
      }
    }
  }

  private void readKeys(RecordKind kind, TypeElement record) {
    if (kind == RecordKind.FILTERS) {
      filters.read(record);
      return;
    }
    DataReader reader = new DataReader(scope, keys, widgets);
    for (Component component : Component.allOf(record, kind, scope)) {
      if (kind == RecordKind.CHARTS) {
        charts.add(reader.chart(component));
      } else {
        state.add(reader.state(component));
      }
    }
  }

  private Widget widget(String name, List<Widget.Prop> actionProps) {
    Widget own =
        widgets.read(
            annotation,
            WidgetUses.on(type),
            new WidgetHolder(Place.PAGE, name, "page " + name, null));
    List<Widget.Prop> props = new ArrayList<>(actionProps);
    props.addAll(own.props());
    return new Widget(own.component(), own.componentClass(), props);
  }

  private PageModel.@Nullable Constructor constructor() {
    ExecutableElement constructor = Constructors.withoutParameters(type);
    if (constructor == null || !scope.isOpen(constructor)) {
      return null;
    }
    scope.use(constructor);
    List<TypeName> thrown = new ArrayList<>();
    for (TypeMirror exception : constructor.getThrownTypes()) {
      TypeName name =
          exception.getKind() == TypeKind.TYPEVAR
              ? null
              : scope.name(
                  exception, Site.of(constructor), "constructor of " + Mirrors.label(type));
      if (name != null) {
        thrown.add(name);
      }
    }
    return new PageModel.Constructor(thrown);
  }
}

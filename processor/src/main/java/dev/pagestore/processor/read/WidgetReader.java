package dev.pagestore.processor.read;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.Text;
import dev.pagestore.processor.model.Widget;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Site;
import dev.pagestore.processor.report.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads how a page and its keys are shown: from strings, a checked widget and settings. */
final class WidgetReader {
  private final Scope scope;
  private final WidgetReferences references;
  private final Map<TypeElement, Optional<WidgetDefinition>> definitions = new HashMap<>();
  private final Map<TypeElement, Map<String, List<Annotated>>> usesInRows = new HashMap<>();

  WidgetReader(Scope scope, WidgetReferences references) {
    this.scope = scope;
    this.references = references;
  }

  /** Reads a {@code Page}, {@code Filter} or {@code Chart}, and the annotations beside it. */
  Widget read(Annotated annotation, List<Annotated> uses, WidgetHolder holder) {
    String component = annotation.text("component", "").value();
    List<Widget.Prop> props = new ArrayList<>();
    Annotated chosen = null;
    for (Annotated use : uses) {
      WidgetDefinition definition = admit(use, holder);
      if (definition == null) {
        continue;
      }
      if (!definition.isWidget()) {
        props.addAll(props(use, definition, holder, ""));
      } else if (chosen != null) {
        report(
            use.site(),
            Mistake.CONFLICTING_WIDGETS,
            holder.description(),
            chosen.name(),
            "@" + use.name());
      } else {
        if (!component.isEmpty()) {
          report(
              annotation.site("component"),
              Mistake.CONFLICTING_WIDGETS,
              holder.description(),
              use.name(),
              "component = " + Wording.quote(component));
        }
        chosen = use;
        component = definition.name();
        props.addAll(props(use, definition, holder, ""));
      }
    }
    if (holder.place() == Place.CHART && holder.type() != null) {
      props.addAll(columnSettings(holder.type()));
    }
    for (Annotated prop : annotation.nested("props")) {
      props.add(
          new Widget.Prop(
              prop.text("name", "prop" + props.size()), prop.text("value", "").value()));
    }
    TypeMirror type = annotation.type("componentClass");
    return new Widget(
        component,
        type == null
            ? null
            : classLiteral(type, annotation.site("componentClass"), holder.description()),
        props);
  }

  /** The props from settings on something that has no definition of its own. */
  List<Widget.Prop> settings(List<Annotated> uses, WidgetHolder holder, String prefix) {
    List<Widget.Prop> props = new ArrayList<>();
    for (Annotated use : uses) {
      WidgetDefinition definition = admit(use, holder);
      if (definition != null) {
        props.addAll(props(use, definition, holder, prefix));
      }
    }
    return props;
  }

  /** Reports widgets and settings where none may stand. */
  void refuse(List<Annotated> uses, String description) {
    uses.forEach(use -> admit(use, new WidgetHolder(null, "", description, null)));
  }

  private List<Widget.Prop> columnSettings(TypeMirror data) {
    Row row = Row.of(data, scope.round());
    // The widgets in a record of filters are those of its filters, even where a chart shows it.
    if (row == null || RecordKind.FILTERS.annotates(row.record())) {
      return List.of();
    }
    scope.dependOn(row.record());
    Map<String, List<Annotated>> uses =
        usesInRows.computeIfAbsent(row.record(), WidgetUses::onComponents);
    List<Widget.Prop> props = new ArrayList<>();
    row.columns()
        .forEach(
            (name, type) -> {
              List<Annotated> own = uses.getOrDefault(name, List.of());
              if (!own.isEmpty()) {
                String description = "column " + Mirrors.label(row.record()) + "." + name;
                props.addAll(
                    settings(
                        own,
                        new WidgetHolder(Place.COLUMN, name, description, type),
                        "column." + name + "."));
              }
            });
    return props;
  }

  /** The definition of an annotation, or null after reporting why it cannot stand here. */
  private @Nullable WidgetDefinition admit(Annotated use, WidgetHolder holder) {
    WidgetDefinition definition =
        definitions.computeIfAbsent(use.declaration(), type -> define(type, use)).orElse(null);
    if (definition == null || !use.resolves(scope.report())) {
      return null;
    }
    if (holder.place() == null || !definition.places().contains(holder.place())) {
      report(
          use.site(),
          Mistake.MISPLACED_WIDGET,
          use.name(),
          holder.description(),
          definition.placesInWords(),
          "Move it there, or remove it.");
      return null;
    }
    TypeMirror type = holder.type();
    if (type != null && !scope.round().isAnyOf(type, definition.forFilters())) {
      report(
          use.site(),
          Mistake.WIDGET_OF_OTHER_TYPE,
          use.name(),
          Mirrors.alternatives(definition.forFilters()),
          holder.description(),
          Mirrors.brief(type));
      return null;
    }
    return definition;
  }

  private Optional<WidgetDefinition> define(TypeElement type, Annotated use) {
    scope.dependOn(type);
    if (!WidgetDefinition.isOne(type)) {
      Placement.check(type, scope.report());
      return Optional.empty();
    }
    WidgetDefinition definition = WidgetDefinition.of(type);
    return WidgetFaults.isSound(
            definition, scope.round().isSource(type) ? null : use.site(), scope.report())
        ? Optional.of(definition)
        : Optional.empty();
  }

  private List<Widget.Prop> props(
      Annotated use, WidgetDefinition definition, WidgetHolder holder, String prefix) {
    List<Widget.Prop> props = new ArrayList<>();
    for (WidgetElement element : definition.elements()) {
      List<Text> values = element.valuesIn(use);
      if (use.has(element.name())) {
        checkLimits(use, element, values, holder);
      }
      references.add(use, element, values, holder);
      String joined = values.stream().map(Text::value).collect(joining(","));
      if (!joined.isEmpty()) {
        props.add(
            new Widget.Prop(new Text(prefix + definition.propOf(element), use.site()), joined));
      }
    }
    if (props.isEmpty() && !definition.isWidget()) {
      props.add(new Widget.Prop(new Text(prefix + definition.name(), use.site()), "true"));
    }
    return props;
  }

  private void checkLimits(
      Annotated use, WidgetElement element, List<Text> values, WidgetHolder holder) {
    AnnotationValue byDefault = element.method().getDefaultValue();
    if (byDefault != null
        && WidgetElement.spell(Annotated.items(byDefault))
            .equals(WidgetElement.spell(use.items(element.name())))) {
      return;
    }
    Annotated requires = element.requires();
    Annotated matches = element.matches();
    TypeMirror type = holder.type();
    if (requires != null && type != null && !scope.round().isAnyOf(type, requires.types("value"))) {
      report(
          use.site(element.name()),
          Mistake.SETTING_OF_OTHER_TYPE,
          element.name(),
          use.name(),
          Mirrors.alternatives(requires.types("value")),
          holder.description(),
          Mirrors.brief(type));
    } else if (matches != null) {
      for (Text value : values) {
        if (!Pattern.matches(matches.text("regex", ".*").value(), value.value())) {
          report(
              value.site(),
              Mistake.INVALID_SETTING,
              element.name(),
              use.name(),
              holder.description(),
              value.quoted(),
              matches.text("expected", "another value").value());
        }
      }
    }
  }

  private @Nullable TypeName classLiteral(TypeMirror type, Site site, String owner) {
    if (type.getKind() == TypeKind.ARRAY) {
      TypeName component = classLiteral(((ArrayType) type).getComponentType(), site, owner);
      return component == null ? null : ArrayTypeName.of(component);
    }
    TypeElement element = Mirrors.element(type);
    return element == null ? scope.name(type, site, owner) : scope.reach(element, site, owner);
  }

  private void report(Site site, Mistake mistake, Object... details) {
    scope.report().add(site, mistake, details);
  }
}

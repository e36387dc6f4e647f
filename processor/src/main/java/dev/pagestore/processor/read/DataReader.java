package dev.pagestore.processor.read;

import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.ChartModel;
import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.model.StateModel;
import dev.pagestore.processor.model.Text;
import dev.pagestore.processor.model.Widget;
import dev.pagestore.processor.report.Mistake;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads charts and state. */
final class DataReader {
  private final Scope scope;
  private final Keys keys;
  private final Shapes shapes;
  private final WidgetReader widgets;

  DataReader(Scope scope, Keys keys, WidgetReader widgets) {
    this.widgets = widgets;
    this.scope = scope;
    this.keys = keys;
    this.shapes = new Shapes(scope);
  }

  StateModel state(Component component) {
    TypeMirror type = component.type();
    boolean usable = type != null && shapes.canBeFrozen(type, component.key());
    keys.add(new Keys.Entry(component.key(), usable ? type : null, null));
    widgets.refuse(component.widgets(), component.key().describe());
    return new StateModel(component.key(), shapes.of(type));
  }

  ChartModel chart(Component component) {
    Key key = component.key();
    TypeMirror type = component.type();
    if (type != null && type.getKind().isPrimitive()) {
      scope
          .report()
          .add(
              key.site(),
              Mistake.PRIMITIVE_CHART,
              key.describe(),
              Mirrors.brief(type),
              Mirrors.brief(scope.round().boxed(type)));
      key = new Key(key.kind(), key.name(), key.type().box(), key.comment(), key.site());
      type = null;
    }
    keys.add(new Keys.Entry(key, type, null));
    Annotated chart = component.annotation();
    return new ChartModel(
        key,
        chart == null ? new Text(key.name(), key.site()) : chart.text("title", key.name()),
        chart == null
            ? Widget.NONE
            : widgets.read(chart, component.widgets(), WidgetHolder.of(Place.CHART, key, type)),
        shapes.of(type),
        type == null ? null : columns(type, key));
  }

  private ChartModel.@Nullable Columns columns(TypeMirror type, Key key) {
    TypeMirror row = scope.round().argumentOf(type, "java.util.List");
    TypeElement record = row == null ? null : Mirrors.element(row);
    if (row == null
        || record == null
        || record.getKind() != ElementKind.RECORD
        || scope.barrier(record) != null) {
      return null;
    }
    TypeName name = scope.name(row, key.site(), key.describe());
    Component.useMembers(record, scope);
    return name == null
        ? null
        : new ChartModel.Columns(
            name.withoutAnnotations(),
            record.getRecordComponents().stream()
                .map(column -> column.getSimpleName().toString())
                .toList(),
            scope.isInherited(record));
  }
}

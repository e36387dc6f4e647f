package dev.pagestore.processor.read;

import dev.pagestore.processor.model.KeyKind;
import dev.pagestore.processor.model.MethodModel;
import dev.pagestore.processor.model.Role;
import dev.pagestore.processor.model.Text;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeMirror;

/**
 * Checks the columns and filters that widgets name. It gathers them first, since a page's filters
 * and tables are known only once the whole page is read.
 */
final class WidgetReferences {
  private record Reference(String widget, WidgetElement element, Text name, WidgetHolder holder) {}

  private final Scope scope;
  private final Keys keys;
  private final List<Reference> references = new ArrayList<>();

  WidgetReferences(Scope scope, Keys keys) {
    this.scope = scope;
    this.keys = keys;
  }

  void add(Annotated use, WidgetElement element, List<Text> values, WidgetHolder holder) {
    if (element.column() != null || element.filterKey() != null) {
      values.forEach(name -> references.add(new Reference(use.name(), element, name, holder)));
    }
  }

  void check(List<MethodModel> methods) {
    for (Reference reference : references) {
      Annotated column = reference.element().column();
      TypeMirror data = reference.holder().type();
      if (column == null) {
        keys.require(
            reference.name(),
            Set.of(KeyKind.FILTER),
            reference.widget(),
            "the " + reference.holder().description(),
            "Declare the filter, or remove " + reference.element().name() + ".",
            scope.report());
      } else if (data != null
          && !Mirrors.is(data, "dev.pagestore.Table")
          && methods.stream().noneMatch(method -> mayBeTableOf(reference.holder(), method))) {
        column(reference, data, column.types("value"));
      }
    }
  }

  /** A table whose key has drawn an error may have been meant for any chart. */
  private static boolean mayBeTableOf(WidgetHolder chart, MethodModel method) {
    return method.role() == Role.TABLE
        && method.keys().stream().allMatch(key -> key.value().equals(chart.name()));
  }

  private void column(Reference reference, TypeMirror data, List<TypeMirror> wanted) {
    Text name = reference.name();
    String chart = reference.holder().description();
    Row row = Row.of(data, scope.round());
    if (row == null) {
      scope
          .report()
          .add(
              name.site(),
              Mistake.UNKNOWN_COLUMN,
              reference.widget(),
              chart,
              name.quoted(),
              "its type " + Mirrors.brief(data) + " has no columns",
              "Make it a record or a List of records, or add a method with @TableFor("
                  + Wording.quote(reference.holder().name())
                  + ").");
      return;
    }
    List<String> suitable = new ArrayList<>();
    row.columns()
        .forEach(
            (column, type) -> {
              if (type == null || scope.round().isAnyOf(type, wanted)) {
                suitable.add(column);
              }
            });
    if (suitable.contains(name.value())) {
      return;
    }
    String record = Mirrors.label(row.record());
    String mend =
        Wording.suggest(name.value(), suitable, "Add a suitable component to " + record + ".");
    TypeMirror type = row.columns().get(name.value());
    if (type == null) {
      scope
          .report()
          .add(
              name.site(),
              Mistake.UNKNOWN_COLUMN,
              reference.widget(),
              chart,
              name.quoted(),
              record + " has no such component",
              mend);
    } else {
      scope
          .report()
          .add(
              name.site(),
              Mistake.COLUMN_TYPE,
              reference.widget(),
              chart,
              Mirrors.alternatives(wanted),
              reference.element().name(),
              name.quoted(),
              Mirrors.brief(type),
              mend);
    }
  }
}

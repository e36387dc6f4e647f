package dev.pagestore.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.ChartModel;
import dev.pagestore.processor.model.FilterModel;
import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.model.MethodModel;
import dev.pagestore.processor.model.PageModel;
import dev.pagestore.processor.model.Role;
import dev.pagestore.processor.model.StateModel;
import dev.pagestore.processor.report.Wording;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the field and the accessors of each key. */
final class KeyMembers {
  private final PageModel page;
  private final ClassFrame frame;
  private final KeyDocs docs;

  KeyMembers(PageModel page, ClassFrame frame) {
    this.page = page;
    this.frame = frame;
    this.docs = new KeyDocs(page);
  }

  void write() {
    page.filters().forEach(this::filter);
    page.groups().forEach(group -> GroupMembers.write(group, docs, frame));
    page.charts().forEach(this::chart);
    page.state().forEach(this::state);
    page.methods(Role.COMPUTED).forEach(this::computed);
  }

  private void filter(FilterModel filter) {
    Key key = filter.key();
    TypeName optionKey = filter.values().optionKey();
    ParameterizedTypeName handle =
        ParameterizedTypeName.get(Api.FILTER_HANDLE, key.type().box(), optionKey);
    TypeName options =
        ParameterizedTypeName.get(
            Api.LIST, ParameterizedTypeName.get(Api.FILTER_OPTION, optionKey));
    String name = "the filter " + KeyDocs.quote(filter.label().value());
    String comment = KeyDocs.comment(key.comment());
    String byDefault = docs.defaultOf(filter);
    String offered = docs.optionsOf(filter);

    field(key, handle, "filter");
    getter(key, key.type(), "{@return " + name + "}" + comment + byDefault + offered);
    setter(
        key,
        "Sets "
            + name
            + "."
            + comment
            + docs.reloadsAfter(key)
            + "\n\n@param value the new value."
            + byDefault
            + offered);
    frame.add(
        ClassFrame.method(
            key.optionsGetter(), options, "{@return the options that " + name + " has now}"),
        "return $L.options()",
        key.field());
    frame.add(
        ClassFrame.method(
                key.optionsSetter(),
                TypeName.VOID,
                "Replaces the options of "
                    + name
                    + ", and leaves its value alone.\n\n@param options the new options, with distinct keys")
            .addParameter(options, "options"),
        "$L.setOptions(options)",
        key.field());
    frame.add(
        ClassFrame.method(
            key.handle(), handle, "{@return the handle of " + name + ", for a widget}"),
        "return $L",
        key.field());
  }

  private void chart(ChartModel chart) {
    Key key = chart.key();
    ParameterizedTypeName handle =
        ParameterizedTypeName.get(Api.CHART_HANDLE, key.type().withoutAnnotations());
    String name = "the chart " + KeyDocs.quote(chart.title().value());

    field(key, handle, "chart");
    getter(
        key,
        page.output().platform().hasJSpecify() ? Api.nullable(key.type()) : key.type(),
        "{@return the data of "
            + name
            + ", or null until it is loaded}"
            + KeyDocs.comment(key.comment()));
    setter(key, "Sets the data of " + name + ".\n\n@param value the new data");
    frame.add(
        ClassFrame.method(
            key.handle(), handle, "{@return the handle of " + name + ", for a widget}"),
        "return $L",
        key.field());
  }

  private void state(StateModel state) {
    Key key = state.key();
    String name = "the state " + KeyDocs.code(key.name());
    String comment = KeyDocs.comment(key.comment());
    String byDefault = docs.defaultOf(key, state.shape());

    field(key, ParameterizedTypeName.get(Api.STATE_FIELD, key.type().box()), "state");
    getter(key, key.type(), "{@return " + name + "}" + comment + byDefault);
    setter(
        key,
        "Sets "
            + name
            + "."
            + comment
            + docs.reloadsAfter(key)
            + "\n\n@param value the new value."
            + byDefault);
  }

  private void computed(MethodModel method) {
    Key key =
        page.computed().stream()
            .filter(computed -> computed.name().equals(method.callee().name()))
            .findFirst()
            .orElseThrow();
    List<String> inputs = method.keysByName();
    String cached =
        inputs.isEmpty()
            ? ""
            : "\nIt is cached until a change of "
                + Wording.list(inputs.stream().map(KeyDocs::code).toList(), "or")
                + ".";
    frame.add(
        ClassFrame.method(
            key.getter(),
            key.type(),
            "{@return the computed value "
                + KeyDocs.code(key.name())
                + "}"
                + KeyDocs.comment(key.comment())
                + cached),
        "return engine.<$T>computed($L)",
        key.type().box(),
        Escapes.literal(key.name()));
  }

  private void field(Key key, ParameterizedTypeName type, String lookUp) {
    if (!frame.isBroken()) {
      frame
          .type()
          .addField(
              FieldSpec.builder(type, key.field(), Modifier.PRIVATE, Modifier.FINAL)
                  .initializer(
                      "engine$Z.<$L>$L($L)",
                      typeArguments(type),
                      lookUp,
                      Escapes.literal(key.name()))
                  .build());
    }
  }

  /** Spelt out, as inference is slow to compile. */
  private static CodeBlock typeArguments(ParameterizedTypeName type) {
    List<TypeName> arguments = type.typeArguments();
    return CodeBlock.of(arguments.size() == 1 ? "$T" : "$T, $T", arguments.toArray());
  }

  private void getter(Key key, TypeName type, String javadoc) {
    frame.add(ClassFrame.method(key.getter(), type, javadoc), "return $L.get()", key.field());
  }

  private void setter(Key key, String javadoc) {
    frame.add(
        ClassFrame.method(key.setter(), TypeName.VOID, javadoc).addParameter(key.type(), "value"),
        "$L.set(value)",
        key.field());
  }
}

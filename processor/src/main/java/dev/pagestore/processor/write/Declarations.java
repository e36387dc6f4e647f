package dev.pagestore.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.pagestore.processor.model.ActionModel;
import dev.pagestore.processor.model.ChartModel;
import dev.pagestore.processor.model.FilterModel;
import dev.pagestore.processor.model.KeyKind;
import dev.pagestore.processor.model.MethodModel;
import dev.pagestore.processor.model.PageIdentity;
import dev.pagestore.processor.model.PageModel;
import dev.pagestore.processor.model.Role;
import dev.pagestore.processor.model.Spelling;
import dev.pagestore.processor.model.StateModel;
import dev.pagestore.processor.model.Text;
import dev.pagestore.processor.model.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Turns a page into the calls that declare it to the runtime. */
final class Declarations {
  private final PageModel page;
  private final StoreNames names;
  private final TabularCharts tabular;

  Declarations(PageModel page, StoreNames names, TabularCharts tabular) {
    this.tabular = tabular;
    this.page = page;
    this.names = names;
  }

  List<Declaration> all() {
    List<Declaration> all = new ArrayList<>();
    Declaration settings = settings();
    if (!settings.links().isEmpty()) {
      all.add(settings);
    }
    page.filters().forEach(filter -> all.add(filter(filter)));
    page.groups().forEach(group -> all.add(GroupMembers.declare(group, names)));
    page.charts().forEach(chart -> all.add(chart(chart)));
    for (StateModel state : page.state()) {
      all.add(
          new Declaration(
              CodeBlock.of(
                  "$L.state($L, $L)",
                  names.page(),
                  Escapes.literal(state.key().name()),
                  ShapeCalls.shape(state.shape())),
              4,
              null));
    }
    ClassName filters = page.records().get(KeyKind.FILTER);
    if (filters != null) {
      CodeBlock constructor =
          Calls.newRecord(filters, page.components(KeyKind.FILTER), names.values());
      all.add(
          new Declaration(
              CodeBlock.of("$L.filtersRecord($L -> $L)", names.page(), names.values(), constructor),
              2,
              null));
    }
    for (MethodModel method : page.methods()) {
      all.add(method(method));
      if (method.gives() != null) {
        all.add(
            new Declaration(
                CodeBlock.of(
                    "$L.gives($L, $L)",
                    names.page(),
                    Escapes.literal(method.callee().name()),
                    ShapeCalls.shape(method.gives())),
                6,
                null));
      }
    }
    List<String> actions =
        page.actions().stream().map(action -> action.callee().name()).distinct().toList();
    if (!actions.isEmpty()) {
      all.add(
          new Declaration(
              CodeBlock.of("$L.actions($L)", names.page(), Declaration.texts(actions)),
              1 + actions.size(),
              null));
    }
    page.actions().stream().filter(ActionModel::marked).forEach(action -> all.add(marked(action)));
    return all;
  }

  private Declaration marked(ActionModel action) {
    String name = action.callee().name();
    return new Declaration(
        CodeBlock.of(
            "$L.markedAction($L,$W$L -> (($T) $L).$L())",
            names.page(),
            Escapes.literal(name),
            names.pageArgument(),
            page.output().name(),
            names.pageArgument(),
            name),
        3,
        null);
  }

  private Declaration settings() {
    Declaration settings =
        new Declaration(
            CodeBlock.of("$L", names.page()),
            1,
            ParameterizedTypeName.get(Api.PAGE_BUILDER, page.instance()));
    PageIdentity identity = page.identity();
    if (identity.routePath() != null || identity.routeName() != null) {
      settings.call("route", identity.path(), identity.route());
    }
    if (page.loadOnChange()) {
      settings.call("loadOnChange");
    }
    widget(page.widget(), settings);
    return settings;
  }

  private Declaration filter(FilterModel filter) {
    Declaration declaration =
        new Declaration(
            ShapeCalls.filter(
                names.page(),
                Escapes.literal(filter.key().name()),
                Escapes.literal(filter.label().value()),
                filter.values().shape()),
            6,
            Api.FILTER_BUILDER);
    widget(filter.widget(), declaration);
    if (filter.values().spelling() instanceof Spelling.Codec codec) {
      declaration.call(CodeBlock.of(".codec($T::new)", codec.type()), 2);
    }
    if (filter.defaults() != null) {
      declaration.call("defaultValue", values(filter.defaults().texts()));
    }
    if (filter.strict()) {
      declaration.call("strict");
    }
    if (!filter.inUrl()) {
      declaration.call("notInUrl");
    }
    if (!filter.formerly().isEmpty()) {
      declaration.call("formerly", values(filter.formerly()));
    }
    for (FilterModel.Option option : filter.options()) {
      String marks =
          (option.isDefault() ? ".asDefault()" : "")
              + (option.disabled() ? ".asDisabled()" : "")
              + (option.hidden() ? ".asHidden()" : "");
      declaration.call(
          CodeBlock.of(
              ".option($L, $L)$L",
              Escapes.literal(option.key().value()),
              Escapes.literal(option.label().value()),
              marks),
          marks.isEmpty() ? 3 : 6);
    }
    return declaration;
  }

  private Declaration chart(ChartModel chart) {
    Declaration declaration =
        Objects.requireNonNullElseGet(
            tabular.declare(chart),
            () ->
                new Declaration(
                    ShapeCalls.chart(
                        names.page(),
                        Escapes.literal(chart.key().name()),
                        Escapes.literal(chart.title().value()),
                        chart.shape()),
                    6,
                    Api.CHART_BUILDER));
    widget(chart.widget(), declaration);
    return declaration;
  }

  private static void widget(Widget widget, Declaration declaration) {
    if (!widget.component().isEmpty()) {
      declaration.call("component", widget.component());
    }
    if (widget.componentClass() != null) {
      declaration.call(CodeBlock.of(".componentClass($T.class)", widget.componentClass()), 2);
    }
    widget.props().forEach(prop -> declaration.call("prop", prop.name().value(), prop.value()));
  }

  private Declaration method(MethodModel method) {
    CodeBlock lambda = Calls.lambda(method, page, names);
    List<String> keys = values(method.keys());
    CodeBlock call =
        switch (method.role()) {
          case PAGE_LOADER -> pageLoader(lambda);
          case CHART_LOADER -> forKey("chartLoader", keys, lambda);
          case SOURCE -> forKey("source", keys, lambda);
          case OPTIONS -> forKey("optionsFor", keys, lambda);
          case VALIDATOR -> forKey("validatorFor", keys, lambda);
          case DEFAULT -> forKey("defaultFor", keys, lambda);
          case TABLE -> forKey("tableFor", keys, lambda);
          case COMPUTED -> forKey("computed", keys, lambda);
          case BEFORE_SET -> hook("beforeSet", keys, lambda);
          case AFTER_SET -> hook("afterSet", keys, lambda);
          case BEFORE_LOAD -> hook("beforeLoadData", keys, lambda);
          case AFTER_LOAD -> hook("afterLoadData", keys, lambda);
          case GUARD ->
              hook(
                  method.result() == MethodModel.Result.NONE ? "beforeEnter" : "decideBeforeEnter",
                  keys,
                  lambda);
          case ACTION -> throw new IllegalArgumentException("The runtime does not call actions");
        };
    Declaration declaration =
        new Declaration(CodeBlock.of("$L.$L", names.page(), call), 3 + keys.size(), null);
    if (!method.keysByName().isEmpty()) {
      declaration.call("reads", method.keysByName());
    }
    if (method.takesFilters()) {
      declaration.call("readsFilters");
    }
    if (method.takesStore()
        && (method.role() == Role.PAGE_LOADER || method.role() == Role.VALIDATOR)) {
      declaration.call("readsStore");
    }
    return declaration;
  }

  private CodeBlock pageLoader(CodeBlock lambda) {
    ClassName charts = page.records().get(KeyKind.CHART);
    String toArray = names.toArray(KeyKind.CHART);
    // ecj checks a function's parameter by its canonical name, which an heir does not open.
    return page.inheritedCharts()
        ? CodeBlock.of(
            "pageLoader($1L,$W$2L -> $3L(($4T) $2L))", lambda, names.row(), toArray, charts)
        : CodeBlock.of(
            "<$T>pageLoader($L,$W$T::$L)", charts, lambda, page.output().name(), toArray);
  }

  private static CodeBlock forKey(String method, List<String> keys, CodeBlock lambda) {
    return CodeBlock.of("$L($L,$W$L)", method, Escapes.literal(keys.get(0)), lambda);
  }

  private static CodeBlock hook(String method, List<String> keys, CodeBlock lambda) {
    return CodeBlock.of("$L($L$L)", method, lambda, trailing(keys));
  }

  static CodeBlock trailing(List<String> texts) {
    return texts.isEmpty() ? CodeBlock.of("") : CodeBlock.of(",$W$L", Declaration.texts(texts));
  }

  private static List<String> values(List<Text> texts) {
    return texts.stream().map(Text::value).toList();
  }
}

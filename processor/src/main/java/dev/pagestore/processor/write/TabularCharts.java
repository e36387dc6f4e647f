package dev.pagestore.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.ChartModel;
import dev.pagestore.processor.model.PageModel;
import dev.pagestore.processor.model.Role;
import dev.pagestore.processor.model.ValueShape;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Declares the charts whose data is a list of records. Those of one type share a method, which
 * spares the reader and the compiler a copy of its columns for each.
 */
final class TabularCharts {
  private record Kind(ValueShape shape, ChartModel.Columns columns) {}

  private final PageModel page;
  private final StoreNames names;
  private final Map<Kind, MethodSpec> shared = new LinkedHashMap<>();

  TabularCharts(PageModel page, StoreNames names, FreeNames free) {
    this.page = page;
    this.names = names;
    Set<Kind> seen = new HashSet<>();
    for (ChartModel chart : page.charts()) {
      Kind kind = kindOf(chart);
      if (kind != null && !seen.add(kind) && !shared.containsKey(kind)) {
        shared.put(kind, method(kind, free));
      }
    }
  }

  Collection<MethodSpec> methods() {
    return shared.values();
  }

  /** The start of a chart's declaration, or null if it has no generated columns. */
  @Nullable Declaration declare(ChartModel chart) {
    Kind kind = kindOf(chart);
    if (kind == null) {
      return null;
    }
    String key = Escapes.literal(chart.key().name());
    String title = Escapes.literal(chart.title().value());
    MethodSpec method = shared.get(kind);
    return method == null
        ? new Declaration(
            call(kind, key, title), 8 + kind.columns().names().size(), Api.CHART_BUILDER)
        : new Declaration(
            CodeBlock.of("$L($L, $L,$W$L)", method.name(), names.page(), key, title),
            3,
            Api.CHART_BUILDER);
  }

  private @Nullable Kind kindOf(ChartModel chart) {
    ChartModel.Columns columns = chart.columns();
    return columns == null || page.method(Role.TABLE, chart.key()) != null
        ? null
        : new Kind(chart.shape(), columns);
  }

  private MethodSpec method(Kind kind, FreeNames free) {
    TypeName row = kind.columns().row();
    ClassName record =
        row instanceof ParameterizedTypeName generic ? generic.rawType() : (ClassName) row;
    return MethodSpec.methodBuilder(free.take("chartOf" + record.simpleName() + "s"))
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(Api.CHART_BUILDER)
        .addParameter(ParameterizedTypeName.get(Api.PAGE_BUILDER, page.instance()), names.page())
        .addParameter(String.class, "key")
        .addParameter(String.class, "title")
        .addStatement("return $L", call(kind, "key", "title"))
        .build();
  }

  private CodeBlock call(Kind kind, String key, String title) {
    ChartModel.Columns columns = kind.columns();
    // Compilers check a lambda's parameter by its canonical name, which an heir does not open.
    CodeBlock row =
        columns.inherited()
            ? CodeBlock.of("(($T) $L)", columns.row(), names.row())
            : CodeBlock.of("$L", names.row());
    return CodeBlock.of(
        "$L$Z.<$T>columns($L -> $L$L)",
        ShapeCalls.chart(names.page(), key, title, kind.shape()),
        columns.inherited() ? ClassName.OBJECT : columns.row(),
        names.row(),
        Calls.components(row, columns.names()),
        Declarations.trailing(columns.names()));
  }
}

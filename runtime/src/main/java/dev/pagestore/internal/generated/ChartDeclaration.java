package dev.pagestore.internal.generated;

import dev.pagestore.internal.definition.Outline;
import dev.pagestore.spi.ChartBuilder;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers what generated code says of a chart. */
public final class ChartDeclaration extends WidgetDeclaration<ChartBuilder>
    implements ChartBuilder {
  public final String title;
  Outline.@Nullable Columns columns;

  ChartDeclaration(String title) {
    this.title = title;
  }

  @Override
  ChartBuilder self() {
    return this;
  }

  @Override
  @SuppressWarnings("unchecked") // Applied only to elements of this chart's data.
  public <R> ChartBuilder columns(Function<R, @Nullable Object[]> cells, String... names) {
    this.columns =
        new Outline.Columns(List.of(names), (Function<Object, @Nullable Object[]>) cells);
    return this;
  }
}

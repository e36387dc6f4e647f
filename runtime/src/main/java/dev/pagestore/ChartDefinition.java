package dev.pagestore;

import dev.pagestore.internal.definition.Binding;
import dev.pagestore.internal.definition.Blueprint;
import dev.pagestore.internal.definition.ChartSpec;
import dev.pagestore.internal.generated.ChartDeclaration;
import java.util.Arrays;
import java.util.List;

/** What a page declares of a chart. */
public final class ChartDefinition extends Widget {
  private final ChartSpec spec;
  private final String title;
  private final List<String> dependsOn;
  private final boolean tableReadsFilters;

  ChartDefinition(Blueprint page, ChartSpec spec, ChartDeclaration declared) {
    super(declared);
    Binding table = spec.tableFor();
    this.spec = spec;
    this.title = declared.title;
    this.dependsOn = page.graph.dependsOn(spec.key());
    this.tableReadsFilters =
        table != null && Arrays.stream(table.reach).anyMatch(key -> key < page.filters.size());
  }

  /** {@return the chart's key} */
  public String key() {
    return spec.key().name;
  }

  /** {@return the title that people see} */
  public String title() {
    return title;
  }

  /**
   * {@return the filters that its loader takes, also through other inputs, in the page's order} A
   * loader that takes the store has all state listed too.
   */
  public List<String> dependsOn() {
    return dependsOn;
  }

  /** {@return whether the chart has a table, and so CSV} */
  public boolean hasTable() {
    return spec.tableFor() != null || spec.columns() != null;
  }

  /** {@return whether its table takes filters, and so may change while its data does not} */
  public boolean tableReadsFilters() {
    return tableReadsFilters;
  }

  @Override
  public String toString() {
    return spec.key().toString();
  }
}

package dev.pagestore.browser.pages;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.WidgetType;
import dev.pagestore.web.widgets.Card;
import dev.pagestore.web.widgets.Format;
import java.util.List;
import java.util.stream.IntStream;

/** Widgets whose scripts are in this module's {@code META-INF/pagestore/widgets}. */
@Page(title = "Own widgets", routePath = "own", loadOnChange = true)
public class OwnWidgetsPage {
  @WidgetType("meters")
  public @interface Meters {
    @WidgetType.Column
    String label();

    @WidgetType.Column(Number.class)
    String value();

    @WidgetType.FilterKey
    String onClick() default "";

    int max() default 100;
  }

  @WidgetType(value = "stepper", forFilters = Number.class)
  public @interface Stepper {}

  public record Load(String host, @Format(unit = "GB") int memory) {}

  public record Filters(
      @Filter(label = "Hosts", defaultValue = "2") @Stepper int hosts,
      @Filter(label = "Host") String host) {}

  public record Charts(
      @Chart(title = "Fragile", component = "fragile") @Card(width = 4) List<Load> fragile,
      @Chart(title = "Memory")
          @Card(width = 4)
          @Meters(label = "host", value = "memory", max = 4096, onClick = "host")
          List<Load> memory,
      @Chart(title = "Funnel", component = "funnel") @Card(width = 4) List<Load> funnel) {}

  @LoadData
  Charts load(int hosts) {
    List<Load> loads =
        IntStream.rangeClosed(1, hosts).mapToObj(i -> new Load("db" + i, 1024 * i)).toList();
    return new Charts(loads, loads, loads);
  }
}

package shop;

import dev.pagestore.ActionCall;
import dev.pagestore.annotations.AfterSet;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.Prop;
import java.util.List;

@Page(key = "examplePage", title = "Example Page")
public class ExamplePage {
  public record Row(String name, int count) {}

  public record Filters(
      @Filter(
              label = "Example Select",
              component = "select",
              options = {
                @Option(key = "exampleOption", label = "Example Option", isDefault = true),
                @Option(key = "exampleOption2", label = "Example Option 2")
              })
          String exampleSelect,
      @Filter(
              label = "Years",
              defaultValue = {"2023", "2024"})
          List<Integer> years) {}

  public record Charts(
      @Chart(
              title = "Example Chart #1",
              component = "bar",
              props = @Prop(name = "color", value = "red"))
          List<Row> exampleChart1) {}

  @LoadData
  Charts load(Filters filters) {
    return new Charts(List.of(new Row(filters.exampleSelect(), filters.years().size())));
  }

  @AfterSet("exampleSelect")
  void reload(ActionCall action, ExamplePageStore store) {
    store.loadData();
  }
}

package dev.pagestore.browser.pages;

import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.Page;
import dev.pagestore.web.widgets.Bar;
import dev.pagestore.web.widgets.Button;
import dev.pagestore.web.widgets.Card;
import dev.pagestore.web.widgets.DataTable;
import dev.pagestore.web.widgets.Figures;
import dev.pagestore.web.widgets.Format;
import java.util.List;

/** Markup wherever a page has text. */
@Page(title = MarkupPage.MARKUP, routePath = "markup", loadOnChange = true)
public class MarkupPage {
  public static final String MARKUP = "<i>{a}</i> & \"{{base}}\"";

  public record Row(
      @Format(label = MARKUP) String name, @Format(label = MARKUP, unit = MARKUP) int size) {}

  public record Filters(@Filter(label = MARKUP, options = @Option(key = MARKUP)) String choice) {}

  public record Charts(
      @Chart(title = MARKUP) @Bar(x = "name", series = "name") List<Row> bars,
      @Chart(title = MARKUP) @Figures List<Row> figures,
      @Chart(title = MARKUP) @Card(section = MARKUP) @DataTable List<Row> table) {}

  @LoadData
  Charts load(String choice) {
    List<Row> rows = List.of(new Row(choice, 1));
    return new Charts(rows, rows, rows);
  }

  @Action
  @Button(label = MARKUP, confirm = MARKUP)
  void act(MarkupPageStore store) {}
}

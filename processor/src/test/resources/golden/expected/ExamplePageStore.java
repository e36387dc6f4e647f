package shop;

import dev.pagestore.ChartHandle;
import dev.pagestore.FilterHandle;
import dev.pagestore.FilterOption;
import dev.pagestore.PageDefinition;
import dev.pagestore.PageStore;
import dev.pagestore.StoreOptions;
import dev.pagestore.annotations.Generated;
import dev.pagestore.spi.PageBuilder;
import dev.pagestore.spi.Values;
import java.lang.Integer;
import java.lang.Object;
import java.lang.String;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The store of the page "Example Page", generated from <code>ExamplePage</code>.
 */
@Generated
public final class ExamplePageStore extends PageStore {
  /**
   * What the page declares.
   */
  public static final PageDefinition DEFINITION = define();

  private final FilterHandle<String, String> exampleSelectFilter = engine
      .<String, String>filter("exampleSelect");

  private final FilterHandle<List<Integer>, Integer> yearsFilter = engine
      .<List<Integer>, Integer>filter("years");

  private final ChartHandle<List<ExamplePage.Row>> exampleChart1ChartData = engine
      .<List<ExamplePage.Row>>chart("exampleChart1");

  /**
   * Makes a store on a new page, with the default options.
   */
  public ExamplePageStore() {
    this(new ExamplePage());
  }

  /**
   * Makes a store with the default options.
   *
   * @param page the page whose methods the store calls
   */
  public ExamplePageStore(ExamplePage page) {
    this(page, StoreOptions.defaults());
  }

  /**
   * Makes a store.
   *
   * @param page the page whose methods the store calls
   * @param options its executors, plugins and other settings
   */
  public ExamplePageStore(ExamplePage page, StoreOptions options) {
    super(DEFINITION, page, options);
    engine.start();
  }

  /**
   * {@return the filter "Example Select"}
   * Default: "first".
   * Options: "first" (First) and "second" (Second).
   */
  public String getExampleSelectFilter() {
    return exampleSelectFilter.get();
  }

  /**
   * Sets the filter "Example Select".
   * The next load reloads the chart <code>exampleChart1</code>.
   *
   * @param value the new value.
   * Default: "first".
   * Options: "first" (First) and "second" (Second).
   */
  public void setExampleSelectFilter(String value) {
    exampleSelectFilter.set(value);
  }

  /**
   * {@return the options that the filter "Example Select" has now}
   */
  public List<FilterOption<String>> getExampleSelectOptions() {
    return exampleSelectFilter.options();
  }

  /**
   * Replaces the options of the filter "Example Select", and leaves its value alone.
   *
   * @param options the new options, with distinct keys
   */
  public void setExampleSelectOptions(List<FilterOption<String>> options) {
    exampleSelectFilter.setOptions(options);
  }

  /**
   * {@return the handle of the filter "Example Select", for a widget}
   */
  public FilterHandle<String, String> exampleSelectFilter() {
    return exampleSelectFilter;
  }

  /**
   * {@return the filter "Years"}
   * Default: "2023" and "2024".
   */
  public List<Integer> getYearsFilter() {
    return yearsFilter.get();
  }

  /**
   * Sets the filter "Years".
   * The next load reloads the chart <code>exampleChart1</code>.
   *
   * @param value the new value.
   * Default: "2023" and "2024".
   */
  public void setYearsFilter(List<Integer> value) {
    yearsFilter.set(value);
  }

  /**
   * {@return the options that the filter "Years" has now}
   */
  public List<FilterOption<Integer>> getYearsOptions() {
    return yearsFilter.options();
  }

  /**
   * Replaces the options of the filter "Years", and leaves its value alone.
   *
   * @param options the new options, with distinct keys
   */
  public void setYearsOptions(List<FilterOption<Integer>> options) {
    yearsFilter.setOptions(options);
  }

  /**
   * {@return the handle of the filter "Years", for a widget}
   */
  public FilterHandle<List<Integer>, Integer> yearsFilter() {
    return yearsFilter;
  }

  /**
   * {@return the data of the chart "Example Chart #1", or null until it is loaded}
   */
  public @Nullable List<ExamplePage.Row> getExampleChart1ChartData() {
    return exampleChart1ChartData.get();
  }

  /**
   * Sets the data of the chart "Example Chart #1".
   *
   * @param value the new data
   */
  public void setExampleChart1ChartData(List<ExamplePage.Row> value) {
    exampleChart1ChartData.set(value);
  }

  /**
   * {@return the handle of the chart "Example Chart #1", for a widget}
   */
  public ChartHandle<List<ExamplePage.Row>> exampleChart1Chart() {
    return exampleChart1ChartData;
  }

  /**
   * {@return the values of the filters, all from one moment}
   */
  public ExamplePage.Filters filters() {
    return engine.values().<ExamplePage.Filters>filters();
  }

  /**
   * Sets every filter, as one change.
   *
   * @param filters the new values
   */
  public void setFilters(ExamplePage.Filters filters) {
    engine.setFilters(filterValues(filters));
  }

  /**
   * {@return the data of the charts, each null until it is loaded, all from one moment}
   */
  public ExamplePage.Charts charts() {
    return chartsOf(engine.values());
  }

  /**
   * {@return all values of this store, from one moment}
   */
  public Snapshot snapshot() {
    Values v = engine.values();
    return new Snapshot(v.<ExamplePage.Filters>filters(), chartsOf(v));
  }

  /**
   * Sets all values, as one change that starts no load.
   *
   * @param snapshot the values
   */
  public void restore(Snapshot snapshot) {
    engine.restore(filterValues(snapshot.filters()), new Object[0], chartValues(snapshot.charts()));
  }

  private static @Nullable Object[] filterValues(ExamplePage.Filters r) {
    return new Object[] {r.exampleSelect(), r.years()};
  }

  private static ExamplePage.Charts chartsOf(Values v) {
    return new ExamplePage.Charts(v.<List<ExamplePage.Row>>get("exampleChart1"));
  }

  private static @Nullable Object[] chartValues(ExamplePage.Charts r) {
    return new Object[] {r.exampleChart1()};
  }

  private static PageDefinition define() {
    PageBuilder<ExamplePage> page = PageStore.<ExamplePage>declarePage("examplePage",
        "Example Page");
    page.singleFilter("exampleSelect", "Example Select", String.class).component("select")
        .option("first", "First").asDefault().option("second", "Second");
    page.listFilter("years", "Years", Integer.class).defaultValue("2023", "2024");
    page.listChart("exampleChart1", "Example Chart #1", ExamplePage.Row.class)
        .<ExamplePage.Row>columns(r -> new Object[] {r.name(), r.count()}, "name", "count")
        .component("bar").prop("color", "red");
    page.filtersRecord(v -> new ExamplePage.Filters(v.<String>get("exampleSelect"),
        v.<List<Integer>>get("years")));
    page.<ExamplePage.Charts>pageLoader((p, call) -> p.load(call.<ExamplePage.Filters>filters()),
        ExamplePageStore::chartValues).readsFilters();
    page.afterSet((p, call) -> p.reload(call.action(), (ExamplePageStore) call.store()),
        "exampleSelect");
    return page.build();
  }

  /**
   * The values of a store at one moment.
   *
   * @param filters the values of the filters
   * @param charts the data of the charts, each null until it is loaded
   */
  public record Snapshot(ExamplePage.Filters filters, ExamplePage.Charts charts) {
  }
}

package shop;

import dev.pagestore.ChartHandle;
import dev.pagestore.FilterHandle;
import dev.pagestore.FilterOption;
import dev.pagestore.PageDefinition;
import dev.pagestore.PageStore;
import dev.pagestore.StoreOptions;
import dev.pagestore.annotations.Generated;
import dev.pagestore.spi.PageBuilder;
import dev.pagestore.spi.Shape;
import dev.pagestore.spi.StateField;
import dev.pagestore.spi.Values;
import java.io.IOException;
import java.lang.Double;
import java.lang.Integer;
import java.lang.Object;
import java.lang.String;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The store of the page "Sales", generated from <code>SalesPage</code>.
 */
@Generated
public final class SalesPageStore extends PageStore {
  /**
   * What the page declares.
   */
  public static final PageDefinition DEFINITION = define();

  private final SalesPage page;

  private final FilterHandle<String, String> countryFilter = engine
      .<String, String>filter("country");

  private final FilterHandle<@Nullable String, String> cityFilter = engine
      .<@Nullable String, String>filter("city");

  private final FilterHandle<SalesPage.Grouping, SalesPage.Grouping> groupingFilter = engine
      .<SalesPage.Grouping, SalesPage.Grouping>filter("grouping");

  private final FilterHandle<LocalDate, LocalDate> fromFilter = engine
      .<LocalDate, LocalDate>filter("from");

  private final FilterHandle<Set<SalesPage.Sku>, SalesPage.Sku> productsFilter = engine
      .<Set<SalesPage.Sku>, SalesPage.Sku>filter("products");

  private final FilterHandle<Integer, Integer> topFilter = engine.<Integer, Integer>filter("top");

  private final ChartHandle<Map<String, Double>> revenueChartData = engine
      .<Map<String, Double>>chart("revenue");

  private final ChartHandle<List<SalesPage.Sku>> bestChartData = engine
      .<List<SalesPage.Sku>>chart("best");

  private final StateField<Integer> visitsState = engine.<Integer>state("visits");

  private final StateField<List<String>> notesState = engine.<List<String>>state("notes");

  /**
   * Makes a store with the default options.
   *
   * @param page the page whose methods the store calls
   */
  public SalesPageStore(SalesPage page) {
    this(page, StoreOptions.defaults());
  }

  /**
   * Makes a store.
   *
   * @param page the page whose methods the store calls
   * @param options its executors, plugins and other settings
   */
  public SalesPageStore(SalesPage page, StoreOptions options) {
    super(DEFINITION, page, options);
    this.page = page;
    engine.start();
  }

  /**
   * {@return the filter "Country"}
   * Where the buyer lives.
   * Default: "NO".
   * Options: "NO" and "SE".
   */
  public String getCountryFilter() {
    return countryFilter.get();
  }

  /**
   * Sets the filter "Country".
   * Where the buyer lives.
   * A change reloads the options of <code>city</code>, and the chart <code>revenue</code>.
   *
   * @param value the new value.
   * Default: "NO".
   * Options: "NO" and "SE".
   */
  public void setCountryFilter(String value) {
    countryFilter.set(value);
  }

  /**
   * {@return the options that the filter "Country" has now}
   */
  public List<FilterOption<String>> getCountryOptions() {
    return countryFilter.options();
  }

  /**
   * Replaces the options of the filter "Country", and leaves its value alone.
   *
   * @param options the new options, with distinct keys
   */
  public void setCountryOptions(List<FilterOption<String>> options) {
    countryFilter.setOptions(options);
  }

  /**
   * {@return the handle of the filter "Country", for a widget}
   */
  public FilterHandle<String, String> countryFilter() {
    return countryFilter;
  }

  /**
   * {@return the filter "City"}
   * Default: from its options.
   * Options: from <code>cities()</code>.
   */
  public @Nullable String getCityFilter() {
    return cityFilter.get();
  }

  /**
   * Sets the filter "City".
   * A change reloads the chart <code>revenue</code>.
   *
   * @param value the new value.
   * Default: from its options.
   * Options: from <code>cities()</code>.
   */
  public void setCityFilter(@Nullable String value) {
    cityFilter.set(value);
  }

  /**
   * {@return the options that the filter "City" has now}
   */
  public List<FilterOption<String>> getCityOptions() {
    return cityFilter.options();
  }

  /**
   * Replaces the options of the filter "City", and leaves its value alone.
   *
   * @param options the new options, with distinct keys
   */
  public void setCityOptions(List<FilterOption<String>> options) {
    cityFilter.setOptions(options);
  }

  /**
   * {@return the handle of the filter "City", for a widget}
   */
  public FilterHandle<@Nullable String, String> cityFilter() {
    return cityFilter;
  }

  /**
   * {@return the filter "Grouping"}
   * Default: "DAY".
   * Options: "DAY" and "MONTH".
   */
  public SalesPage.Grouping getGroupingFilter() {
    return groupingFilter.get();
  }

  /**
   * Sets the filter "Grouping".
   * A change reloads the chart <code>revenue</code>.
   *
   * @param value the new value.
   * Default: "DAY".
   * Options: "DAY" and "MONTH".
   */
  public void setGroupingFilter(SalesPage.Grouping value) {
    groupingFilter.set(value);
  }

  /**
   * {@return the options that the filter "Grouping" has now}
   */
  public List<FilterOption<SalesPage.Grouping>> getGroupingOptions() {
    return groupingFilter.options();
  }

  /**
   * Replaces the options of the filter "Grouping", and leaves its value alone.
   *
   * @param options the new options, with distinct keys
   */
  public void setGroupingOptions(List<FilterOption<SalesPage.Grouping>> options) {
    groupingFilter.setOptions(options);
  }

  /**
   * {@return the handle of the filter "Grouping", for a widget}
   */
  public FilterHandle<SalesPage.Grouping, SalesPage.Grouping> groupingFilter() {
    return groupingFilter;
  }

  /**
   * {@return the filter "From"}
   * Default: from <code>firstDay()</code>.
   */
  public LocalDate getFromFilter() {
    return fromFilter.get();
  }

  /**
   * Sets the filter "From".
   *
   * @param value the new value.
   * Default: from <code>firstDay()</code>.
   */
  public void setFromFilter(LocalDate value) {
    fromFilter.set(value);
  }

  /**
   * {@return the options that the filter "From" has now}
   */
  public List<FilterOption<LocalDate>> getFromOptions() {
    return fromFilter.options();
  }

  /**
   * Replaces the options of the filter "From", and leaves its value alone.
   *
   * @param options the new options, with distinct keys
   */
  public void setFromOptions(List<FilterOption<LocalDate>> options) {
    fromFilter.setOptions(options);
  }

  /**
   * {@return the handle of the filter "From", for a widget}
   */
  public FilterHandle<LocalDate, LocalDate> fromFilter() {
    return fromFilter;
  }

  /**
   * {@return the filter "Products"}
   * Default: empty.
   */
  public Set<SalesPage.Sku> getProductsFilter() {
    return productsFilter.get();
  }

  /**
   * Sets the filter "Products".
   * A change reloads the chart <code>best</code>.
   *
   * @param value the new value.
   * Default: empty.
   */
  public void setProductsFilter(Set<SalesPage.Sku> value) {
    productsFilter.set(value);
  }

  /**
   * {@return the options that the filter "Products" has now}
   */
  public List<FilterOption<SalesPage.Sku>> getProductsOptions() {
    return productsFilter.options();
  }

  /**
   * Replaces the options of the filter "Products", and leaves its value alone.
   *
   * @param options the new options, with distinct keys
   */
  public void setProductsOptions(List<FilterOption<SalesPage.Sku>> options) {
    productsFilter.setOptions(options);
  }

  /**
   * {@return the handle of the filter "Products", for a widget}
   */
  public FilterHandle<Set<SalesPage.Sku>, SalesPage.Sku> productsFilter() {
    return productsFilter;
  }

  /**
   * {@return the filter "Top"}
   * Default: "10".
   */
  public int getTopFilter() {
    return topFilter.get();
  }

  /**
   * Sets the filter "Top".
   * A change reloads the chart <code>best</code>.
   *
   * @param value the new value.
   * Default: "10".
   */
  public void setTopFilter(int value) {
    topFilter.set(value);
  }

  /**
   * {@return the options that the filter "Top" has now}
   */
  public List<FilterOption<Integer>> getTopOptions() {
    return topFilter.options();
  }

  /**
   * Replaces the options of the filter "Top", and leaves its value alone.
   *
   * @param options the new options, with distinct keys
   */
  public void setTopOptions(List<FilterOption<Integer>> options) {
    topFilter.setOptions(options);
  }

  /**
   * {@return the handle of the filter "Top", for a widget}
   */
  public FilterHandle<Integer, Integer> topFilter() {
    return topFilter;
  }

  /**
   * {@return the data of the chart "Revenue", or null until it is loaded}
   */
  public @Nullable Map<String, Double> getRevenueChartData() {
    return revenueChartData.get();
  }

  /**
   * Sets the data of the chart "Revenue".
   *
   * @param value the new data
   */
  public void setRevenueChartData(Map<String, Double> value) {
    revenueChartData.set(value);
  }

  /**
   * {@return the handle of the chart "Revenue", for a widget}
   */
  public ChartHandle<Map<String, Double>> revenueChart() {
    return revenueChartData;
  }

  /**
   * {@return the data of the chart "Best sellers", or null until it is loaded}
   */
  public @Nullable List<SalesPage.Sku> getBestChartData() {
    return bestChartData.get();
  }

  /**
   * Sets the data of the chart "Best sellers".
   *
   * @param value the new data
   */
  public void setBestChartData(List<SalesPage.Sku> value) {
    bestChartData.set(value);
  }

  /**
   * {@return the handle of the chart "Best sellers", for a widget}
   */
  public ChartHandle<List<SalesPage.Sku>> bestChart() {
    return bestChartData;
  }

  /**
   * {@return the state <code>visits</code>}
   * Default: 0.
   */
  public int getVisits() {
    return visitsState.get();
  }

  /**
   * Sets the state <code>visits</code>.
   *
   * @param value the new value.
   * Default: 0.
   */
  public void setVisits(int value) {
    visitsState.set(value);
  }

  /**
   * {@return the state <code>notes</code>}
   * Default: empty.
   */
  public List<String> getNotes() {
    return notesState.get();
  }

  /**
   * Sets the state <code>notes</code>.
   *
   * @param value the new value.
   * Default: empty.
   */
  public void setNotes(List<String> value) {
    notesState.set(value);
  }

  /**
   * {@return the computed value <code>noteCount</code>}
   * It is cached until a change of <code>notes</code>.
   */
  public int getNoteCount() {
    return engine.<Integer>computed("noteCount");
  }

  /**
   * Runs the action <code>note</code> as one change.
   * Keeps a note.
   * @param text what to remember
   * @return what the action returns
   * @throws IOException if the action does, which undoes the change
   */
  public int note(String text) throws IOException {
    return this.engine.<Integer>call("note", new Object[] {text}, () -> this.page.note(this, text));
  }

  /**
   * {@return the values of the filters, all from one moment}
   */
  public SalesPage.Filters filters() {
    return engine.values().<SalesPage.Filters>filters();
  }

  /**
   * Sets every filter, as one change.
   *
   * @param filters the new values
   */
  public void setFilters(SalesPage.Filters filters) {
    engine.setFilters(filterValues(filters));
  }

  /**
   * {@return the state, all from one moment}
   */
  public SalesPage.State state() {
    return stateOf(engine.values());
  }

  /**
   * {@return the data of the charts, each null until it is loaded, all from one moment}
   */
  public SalesPage.Charts charts() {
    return chartsOf(engine.values());
  }

  /**
   * {@return all values of this store, from one moment}
   */
  public Snapshot snapshot() {
    Values v = engine.values();
    return new Snapshot(v.<SalesPage.Filters>filters(), stateOf(v), chartsOf(v));
  }

  /**
   * Sets all values, as one change that starts no load.
   *
   * @param snapshot the values
   */
  public void restore(Snapshot snapshot) {
    engine.restore(filterValues(snapshot.filters()), stateValues(snapshot.state()), chartValues(snapshot.charts()));
  }

  private static @Nullable Object[] filterValues(SalesPage.Filters r) {
    return new Object[] {r.country(), r.city(), r.grouping(), r.from(), r.products(), r.top()};
  }

  private static SalesPage.State stateOf(Values v) {
    return new SalesPage.State((int) v.<Integer>get("visits"), v.<List<String>>get("notes"));
  }

  private static @Nullable Object[] stateValues(SalesPage.State r) {
    return new Object[] {r.visits(), r.notes()};
  }

  private static SalesPage.Charts chartsOf(Values v) {
    return new SalesPage.Charts(v.<Map<String, Double>>get("revenue"),
        v.<List<SalesPage.Sku>>get("best"));
  }

  private static @Nullable Object[] chartValues(SalesPage.Charts r) {
    return new Object[] {r.revenue(), r.best()};
  }

  private static PageDefinition define() {
    PageBuilder<SalesPage> page = PageStore.<SalesPage>declarePage("sales", "Sales");
    page.route("reports/sales", "sales").loadOnChange();
    page.singleFilter("country", "Country", String.class).strict().option("NO", "NO")
        .option("SE", "SE").asDisabled();
    page.singleFilter("city", "City", String.class).formerly("town");
    page.filter("grouping", "Grouping",
        Shape.ofEnum(SalesPage.Grouping.class, SalesPage.Grouping.values()));
    page.singleFilter("from", "From", LocalDate.class);
    page.filter("products", "Products", Shape.set(Shape.of(SalesPage.Sku.class)))
        .codec(SalesPage.SkuCodec::new);
    page.singleFilter("top", "Top", int.class).defaultValue("10").notInUrl();
    page.chart("revenue", "Revenue", Shape.map(Shape.of(String.class), Shape.of(Double.class)));
    page.listChart("best", "Best sellers", SalesPage.Sku.class)
        .<SalesPage.Sku>columns(r -> new Object[] {r.code()}, "code");
    page.state("visits", Shape.of(int.class));
    page.state("notes", Shape.list(Shape.of(String.class)));
    page.filtersRecord(v -> new SalesPage.Filters(v.<String>get("country"),
        v.<@Nullable String>get("city"), v.<SalesPage.Grouping>get("grouping"),
        v.<LocalDate>get("from"), v.<Set<SalesPage.Sku>>get("products"),
        (int) v.<Integer>get("top")));
    page.defaultFor("from", (p, call) -> SalesPage.firstDay());
    page.optionsFor("city", (p, call) -> p.cities(call.<String>get("country"))).reads("country");
    page.validatorFor("top", (p, call) -> p.checkTop(call.<Integer>get("top"))).reads("top");
    page.chartLoader("revenue", (p, call) -> (Object) p.revenue(call.<String>get("city"),
        call.<SalesPage.Grouping>get("grouping"), call.cache())).reads("city", "grouping");
    page.chartLoader("best", (p, call) -> p.best(call.<Set<SalesPage.Sku>>get("products"),
        call.<Integer>get("top"), call.context())).reads("products", "top");
    page.tableFor("revenue", (p, call) -> p.revenueTable(call.<Map<String, Double>>get("revenue")))
        .reads("revenue");
    page.computed("noteCount", (p, call) -> p.noteCount(call.<List<String>>get("notes")))
        .reads("notes");
    page.beforeEnter((p, call) -> p.count((SalesPageStore) call.store(), call.to(), call.from()));
    page.actions("note");
    return page.build();
  }

  /**
   * The values of a store at one moment.
   *
   * @param filters the values of the filters
   * @param state the state
   * @param charts the data of the charts, each null until it is loaded
   */
  public record Snapshot(SalesPage.Filters filters, SalesPage.State state,
      SalesPage.Charts charts) {
  }
}

package shop;

import dev.pagestore.*;
import java.io.IOException;
import java.util.*;
import java.util.concurrent.Callable;

/** Uses the stores with nothing but the released API, and tells what it saw. */
public final class Tour implements Callable<List<String>> {
  private final List<String> said = new ArrayList<>();

  @Override
  public List<String> call() throws IOException {
    var options =
        StoreOptions.builder().executor(Runnable::run).onError(e -> say("error", e)).build();
    try (var stores = new ShopStores(new SalesPage(said), new StockPage(said), options)) {
      stores.pages().forEach(this::describe);
      filters(stores.sales());
      actions(stores.sales());
      routes(stores);
    }
    return said;
  }

  private void describe(PageDefinition page) {
    say(page.key(), page.title(), page.routePath(), page.component(), page.props(), page.actions());
    for (FilterDefinition filter : page.filters()) {
      say(filter.key(), filter.label(), filter.valueType(), filter.component(), filter.formerly());
      say(filter.isStrict(), filter.isInUrl(), filter.isMultiple(), filter.dependsOn());
    }
    for (ChartDefinition chart : page.charts()) {
      say(chart.key(), chart.title(), chart.componentClass(), chart.hasTable(), chart.dependsOn());
    }
  }

  private void filters(SalesPageStore sales) {
    sales.loadData().join();
    say(sales.snapshot(), sales.getCountryOptions());
    say("city", sales.getCityFilter());
    try (Subscription heard =
        sales.subscribe(change -> say("heard", new TreeSet<>(change.keys())))) {
      sales.setCountryFilter("SE");
      sales.setGroupingFilter(SalesPage.Grouping.MONTH);
    }
    say("city", sales.getCityFilter());
    say(sales.applyQuery("town=Bergen&products=a1&years=2020"), sales.filters(), sales.charts());
    say(sales.revenueChart().toCsv(), sales.bestChart().toCsv());
    sales.setTopFilter(0);
    say(sales.topFilter().error(), sales.areFiltersValid(), sales.getDirtyFilters());
  }

  private void actions(SalesPageStore sales) throws IOException {
    SalesPageStore.Snapshot before = sales.snapshot();
    sales.refresh();
    say("notes", sales.note("call back"));
    try {
      sales.note("");
    } catch (IOException e) {
      say(e.getMessage(), sales.state());
    }
    sales.restore(before);
    say(sales.snapshot());
    sales.reset();
  }

  private void routes(ShopStores stores) {
    say("route", stores.router().navigate("/stock").join().pageKey());
    say(stores.stock().charts(), stores.stock().highChart().toCsv());
    stores.stock().setFilters(new StockPage.Filters(true));
    stores.router().navigate("/reports/sales?country=SE").join();
    say("route", stores.router().navigate("/stock").join().pageKey());
    say(stores.sales().snapshot());
  }

  private void say(Object... things) {
    said.add(String.join(" ", Arrays.stream(things).map(String::valueOf).toList()));
  }
}

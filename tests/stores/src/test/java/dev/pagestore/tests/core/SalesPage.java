package dev.pagestore.tests.core;

import dev.pagestore.ActionCall;
import dev.pagestore.LoadContext;
import dev.pagestore.RequestCache;
import dev.pagestore.annotations.AfterLoadData;
import dev.pagestore.annotations.AfterSet;
import dev.pagestore.annotations.BeforeLoadData;
import dev.pagestore.annotations.BeforeSet;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.Prop;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A page with a whole-page loader, whose methods each test fills in. */
@Page(title = "Sales", component = "grid", props = @Prop(name = "columns", value = "2"))
class SalesPage {
  record Filters(
      @Filter(
              label = "Region",
              component = "select",
              componentClass = StringBuilder.class,
              options = {
                @Option(key = "north", label = "North"),
                @Option(key = "south", label = "South", isDefault = true),
                @Option(key = "west")
              })
          String region,
      @Filter(label = "City") String city,
      @Filter(label = "Limit", defaultValue = "10") int limit,
      @Filter(
              label = "Years",
              defaultValue = {"2023", "2024"})
          List<Integer> years) {}

  record Charts(@Chart(title = "Totals") List<String> totals, @Chart(title = "Note") String note) {}

  record State(int visits) {}

  interface Loader {
    CompletionStage<Charts> load(
        Filters filters, SalesPageStore store, RequestCache cache, LoadContext context)
        throws Exception;
  }

  final List<String> log = new CopyOnWriteArrayList<>();
  final List<Filters> loaded = new CopyOnWriteArrayList<>();
  Loader loader = (filters, store, cache, context) -> done(filters.region());
  Consumer<SalesPageStore> beforeRegion = store -> {};
  Consumer<SalesPageStore> afterRegion = store -> {};
  Consumer<SalesPageStore> afterAny = store -> {};
  Consumer<SalesPageStore> afterNote = store -> {};
  Consumer<SalesPageStore> beforeLoad = store -> {};
  Consumer<SalesPageStore> afterLoad = store -> {};

  static Charts charts(String note) {
    return new Charts(List.of(note), note);
  }

  static CompletionStage<Charts> done(String note) {
    return CompletableFuture.completedFuture(charts(note));
  }

  @LoadData
  CompletionStage<Charts> load(
      LoadContext context, Filters filters, RequestCache cache, SalesPageStore store)
      throws Exception {
    loaded.add(filters);
    return loader.load(filters, store, cache, context);
  }

  @BeforeSet("region")
  void beforeRegion(ActionCall call, SalesPageStore store) {
    log.add("before " + call + " at " + store.getRegionFilter());
    beforeRegion.accept(store);
  }

  @AfterSet("region")
  void afterRegion(SalesPageStore store) {
    log.add("after at " + store.getRegionFilter());
    afterRegion.accept(store);
  }

  @AfterSet({"region", "city", "limit"})
  void afterAny(SalesPageStore store) {
    afterAny.accept(store);
  }

  @AfterSet("note")
  void afterNote(SalesPageStore store) {
    afterNote.accept(store);
  }

  @BeforeLoadData
  void beforeLoad(SalesPageStore store) {
    beforeLoad.accept(store);
  }

  @AfterLoadData
  void afterLoad(SalesPageStore store) {
    afterLoad.accept(store);
  }
}

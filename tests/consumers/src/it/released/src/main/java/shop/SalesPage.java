package shop;

import dev.pagestore.*;
import dev.pagestore.annotations.*;
import java.io.IOException;
import java.time.LocalDate;
import java.util.*;
import java.util.concurrent.CompletableFuture;

/** Has a loader for each chart, and every kind of filter and method. */
@Page(
    key = "sales",
    title = "Sales",
    routePath = "reports/sales",
    loadOnChange = true,
    component = "grid",
    props = @Prop(name = "gap", value = "2"))
public class SalesPage {
  public enum Grouping {
    DAY,
    MONTH
  }

  public record Sku(String code) {}

  public static final class SkuCodec implements FilterCodec<Sku> {
    @Override
    public String encode(Sku sku) {
      return sku.code();
    }

    @Override
    public Sku decode(String text) {
      return new Sku(text);
    }
  }

  public record Filters(
      @Filter(
              label = "Country",
              strict = true,
              component = "select",
              options = {
                @Option(key = "DK", disabled = true),
                @Option(key = "NO", isDefault = true),
                @Option(key = "SE"),
                @Option(key = "FI", hidden = true)
              })
          String country,
      @Filter(label = "City", formerly = "town") String city,
      @Filter(label = "Grouping") Grouping grouping,
      @Filter(label = "From") LocalDate from,
      @Filter(label = "Products", codec = SkuCodec.class) Set<Sku> products,
      @Filter(
              label = "Years",
              defaultValue = {"2023", "2024"})
          List<Integer> years,
      @Filter(label = "Top", defaultValue = "10", inUrl = false) int top) {}

  public record Charts(
      @Chart(title = "Revenue", componentClass = Sku.class) Map<String, Double> revenue,
      @Chart(title = "Best sellers") List<Sku> best) {}

  public record State(int visits, Collection<String> notes) {}

  private final List<String> said;

  public SalesPage(List<String> said) {
    this.said = said;
  }

  @DefaultFor("from")
  static LocalDate firstDay() {
    return LocalDate.of(2024, 1, 1);
  }

  @OptionsFor("city")
  List<String> cities(String country) {
    return country.equals("NO") ? List.of("Oslo", "Bergen") : List.of("Malmo");
  }

  @ValidatorFor("top")
  Optional<String> checkTop(int top, SalesPageStore store) {
    return top > store.getVisits() ? Optional.empty() : Optional.of("Show more");
  }

  @LoadData("revenue")
  CompletableFuture<Map<String, Double>> revenue(
      String city, Grouping grouping, RequestCache cache) {
    double amount = cache.get(city, () -> city.length() * 1.5);
    return CompletableFuture.completedFuture(Map.of(city + " " + grouping, amount));
  }

  @LoadData("best")
  List<Sku> best(Set<Sku> products, int top, LoadContext context) {
    said.add("best loads, cancelled " + context.isCancelled());
    return products.stream().limit(top).toList();
  }

  @TableFor("revenue")
  Table revenueTable(Map<String, Double> revenue) {
    return Table.of(List.of("total"), List.of(List.copyOf(revenue.values())));
  }

  @Computed
  int noteCount(Collection<String> notes) {
    return notes.size();
  }

  @BeforeSet("grouping")
  void beforeGrouping(ActionCall call, SalesPageStore store) {
    said.add("before " + call.name() + " " + store.getGroupingFilter());
  }

  @AfterSet("grouping")
  void afterGrouping(SalesPageStore store) {
    said.add("after " + store.getGroupingFilter());
  }

  @Action
  int note(SalesPageStore store, String text) throws IOException {
    store.setNotes(List.of(text));
    if (text.isEmpty()) {
      throw new IOException("An empty note");
    }
    return store.getNoteCount();
  }

  /** A likely name for an action, which the store must leave free. */
  @Action
  void refresh(SalesPageStore store) {
    store.setTopFilter(3);
  }

  @BeforeEnter
  void count(SalesPageStore store, Route to, Route from) {
    store.setVisits(store.getVisits() + 1);
    said.add("from " + from.path() + " to " + to.path());
  }
}

package shop;

import dev.pagestore.FilterCodec;
import dev.pagestore.LoadContext;
import dev.pagestore.Route;
import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.AfterSet;
import dev.pagestore.annotations.BeforeEnter;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Computed;
import dev.pagestore.annotations.DefaultFor;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.Prop;
import dev.pagestore.annotations.ValidatorFor;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Uses many features, so that Error Prone sees many kinds of generated code. */
@Page(key = "sales", title = "Sales", props = @Prop(name = "width", value = "2"))
public final class SalesPage {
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

  /**
   * What to show.
   *
   * @param country where the <b>buyer</b> lives
   */
  public record Filters(
      @Filter(
              label = "Country",
              strict = true,
              options = {
                @Option(key = "NO"),
                @Option(key = "SE"),
                @Option(key = "DK", disabled = true)
              })
          String country,
      @Filter(label = "City", formerly = "town") @Nullable String city,
      @Filter(label = "Grouping") Grouping grouping,
      @Filter(label = "From", defaultValue = "2024-01-01") LocalDate from,
      @Filter(label = "At least", defaultValue = "0.50") BigDecimal atLeast,
      @Filter(label = "Returns", defaultValue = "false") boolean returns,
      @Filter(label = "Products", codec = SkuCodec.class) Set<Sku> products,
      @Filter(label = "Top", inUrl = false) long top) {}

  public record Charts(
      @Chart(title = "Revenue") Map<String, Double> revenue,
      @Chart(title = "Best sellers") List<Sku> best) {}

  public record State(int visits, List<String> notes) {}

  @DefaultFor("top")
  static long top() {
    return 10;
  }

  @OptionsFor("city")
  CompletableFuture<List<String>> cities(String country) {
    return CompletableFuture.completedFuture(List.of(country.equals("NO") ? "Oslo" : "Lund"));
  }

  @ValidatorFor("top")
  Optional<String> checkTop(long top) {
    return top > 0 ? Optional.empty() : Optional.of("Show at least one");
  }

  @LoadData("revenue")
  CompletableFuture<Map<String, Double>> revenue(String city, BigDecimal atLeast) {
    return CompletableFuture.completedFuture(Map.of(city, atLeast.doubleValue()));
  }

  @LoadData("best")
  List<Sku> best(Set<Sku> products, long top, LoadContext context) throws IOException {
    return products.stream().limit(top).toList();
  }

  @AfterSet("country")
  void reload(SalesPageStore store) {
    store.loadData();
  }

  @Computed
  int noteCount(List<String> notes) {
    return notes.size();
  }

  @Action
  int note(SalesPageStore store, String text) throws IOException {
    List<String> notes = new ArrayList<>(store.getNotes());
    notes.add(text);
    store.setNotes(notes);
    return store.getNoteCount();
  }

  @Action
  CompletableFuture<Void> refresh(SalesPageStore store) {
    return store.loadData();
  }

  @BeforeEnter
  void count(SalesPageStore store, Route to) {
    store.setVisits(store.getVisits() + 1);
  }
}

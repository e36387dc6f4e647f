package shop;

import dev.pagestore.RequestCache;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.FilterGroup;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.web.widgets.DataTable;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Component;

@Component
@Page(title = "Orders", routePath = "orders", loadOnChange = true)
class OrdersPage {
  record Filters(
      @FilterGroup(shared = true) Where where,
      @Filter(label = "Depot") String depot,
      @Filter(label = "Least units") int least) {}

  record Charts(
      @Chart(title = "Your orders") @DataTable List<Ledger.Order> own,
      @Chart(title = "All sellers") @DataTable List<Ledger.Amount> sellers) {}

  private final Ledger ledger;

  OrdersPage(Ledger ledger) {
    this.ledger = ledger;
  }

  @OptionsFor("depot")
  CompletionStage<List<String>> depots(String region, RequestCache cache) {
    return cache.get(List.of("depots", region), () -> ledger.depots(region));
  }

  /** It takes the depot, and so starts only when the stage above has completed. */
  @LoadData("own")
  List<Ledger.Order> own(String region, String depot, int least, RequestCache cache) {
    String user = SecurityContextHolder.getContext().getAuthentication().getName();
    return cache.get(List.of("own", user, region, least), () -> ledger.ownOrders(region, least));
  }

  @LoadData("sellers")
  List<Ledger.Amount> sellers(String region, String depot) {
    return ledger.unitsBySeller(region);
  }
}

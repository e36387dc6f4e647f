package shop;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.stereotype.Repository;

@Repository
class Ledger {
  record Order(String seller, String region, String product, int units) {}

  record Amount(String name, int amount) {}

  private final JdbcClient database;

  Ledger(JdbcClient database) {
    this.database = database;
  }

  /** The orders of whoever is signed in on this thread. */
  @PreAuthorize("hasRole('SALES')")
  List<Order> ownOrders(String region, int least) {
    return database
        .sql("select * from orders where seller = ? and region = ? and units >= ? order by units")
        .params(SecurityContextHolder.getContext().getAuthentication().getName(), region, least)
        .query(Order.class)
        .list();
  }

  @PreAuthorize("hasRole('MANAGER')")
  List<Amount> unitsBySeller(String region) {
    return database
        .sql(
            "select seller name, sum(units) amount from all_orders where region = ?"
                + " group by seller order by seller")
        .param(region)
        .query(Amount.class)
        .list();
  }

  /** The same for everyone, and answered on a thread where nobody is signed in. */
  CompletableFuture<List<String>> depots(String region) {
    return CompletableFuture.supplyAsync(
        () ->
            database
                .sql("select name from depots where region = ? order by name")
                .param(region)
                .query(String.class)
                .list());
  }
}

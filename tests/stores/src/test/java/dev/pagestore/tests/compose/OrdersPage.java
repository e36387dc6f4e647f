package dev.pagestore.tests.compose;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Computed;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.FilterGroup;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.LoadSource;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.ValidatorFor;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** Sources that feed charts, options and each other. It notes each run, and fails when told to. */
@Page(key = "orders", title = "Orders", loadOnChange = true)
class OrdersPage {
  record Where(
      @Filter(label = "Region", defaultValue = "north") String region,
      @Filter(label = "Year", defaultValue = "2024") int year) {}

  record Filters(
      @FilterGroup Where where,
      @Filter(label = "Group by", defaultValue = "day") String groupBy,
      @Filter(label = "Product") String product) {}

  record State(int minimum, int zoom, String note) {}

  record Charts(
      @Chart(title = "Total") String total,
      @Chart(title = "By group") String byGroup,
      @Chart(title = "Best") String best,
      @Chart(title = "Map") String map) {}

  record Selection(Where where, boolean large) {}

  final List<String> runs = new ArrayList<>();
  final Set<String> failing = new HashSet<>();
  int edition = 1;

  private void run(String name) throws SQLException {
    runs.add(name);
    if (failing.contains(name)) {
      throw new SQLException(name + " is down");
    }
  }

  @ValidatorFor("year")
  boolean isYear(int year) {
    return year > 0;
  }

  @Computed
  Selection selection(Where where, int minimum) {
    return new Selection(where, minimum >= 100);
  }

  @LoadSource
  List<String> sales(Selection selection) throws SQLException {
    run("sales");
    return new ArrayList<>(List.of(selection.where().region() + edition));
  }

  @LoadSource
  CompletionStage<String> ranked(List<String> sales) throws SQLException {
    run("ranked");
    return CompletableFuture.completedFuture("top of " + sales);
  }

  @LoadSource
  List<String> catalogue() throws SQLException {
    run("catalogue");
    return List.of("tea", "jam");
  }

  @OptionsFor("product")
  List<String> products(List<String> catalogue) throws SQLException {
    run("product");
    return catalogue;
  }

  @LoadData("total")
  String total(List<String> sales) throws SQLException {
    run("total");
    return "total of " + sales;
  }

  @LoadData("byGroup")
  String byGroup(List<String> sales, String groupBy) throws SQLException {
    run("byGroup");
    return sales + " by " + groupBy;
  }

  @LoadData("best")
  String best(String ranked) throws SQLException {
    run("best");
    return ranked;
  }

  @LoadData("map")
  String map(int zoom) throws SQLException {
    run("map");
    return "zoom " + zoom;
  }
}

package dev.pagestore.spring;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.LoadSource;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.IntSupplier;

/** One loader of each kind, whose outcome a test decides. */
@Page(title = "Timed")
class TimedPage {
  record Filters(@Filter(label = "Region") String region) {}

  record Charts(@Chart(title = "Total") Integer total) {}

  CompletableFuture<Integer> sales = new CompletableFuture<>();
  IntSupplier factor = () -> 2;

  @OptionsFor("region")
  List<String> regions() {
    return List.of("North", "South");
  }

  @LoadSource
  CompletionStage<Integer> sales(String region) {
    return sales;
  }

  @LoadData("total")
  Integer total(Integer sales) {
    return sales * factor.getAsInt();
  }
}

package dev.pagestore.browser.pages;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.ValidatorFor;
import dev.pagestore.web.widgets.Card;
import dev.pagestore.web.widgets.DataTable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/** One chart whose load the test ends, or fails, and one that depends on nothing. */
@Page(title = "Status", routePath = "status", loadOnChange = true)
public class StatusPage {
  public record Count(int count) {}

  public record Filters(@Filter(label = "Rows", defaultValue = "1") int rows) {}

  public record Charts(
      @Chart(title = "Asked") @Card(width = 6) @DataTable List<Count> asked,
      @Chart(title = "Steady") @Card(width = 6) Count steady) {}

  public final AtomicReference<CompletableFuture<Void>> database =
      new AtomicReference<>(CompletableFuture.completedFuture(null));

  @ValidatorFor("rows")
  Optional<String> check(int rows) {
    return rows < 0 ? Optional.of("Rows cannot be negative.") : Optional.empty();
  }

  @LoadData("asked")
  CompletableFuture<List<Count>> asked(int rows) {
    return database
        .get()
        .thenApply(unused -> IntStream.rangeClosed(1, rows).mapToObj(Count::new).toList());
  }

  @LoadData("steady")
  Count steady() {
    return new Count(42);
  }
}

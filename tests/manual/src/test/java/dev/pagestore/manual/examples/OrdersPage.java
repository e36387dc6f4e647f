package dev.pagestore.manual.examples;

import dev.pagestore.annotations.DefaultFor;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.ValidatorFor;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;

@Page(title = "Orders", routePath = "reports/orders")
class OrdersPage {
  record Filters(
      @Filter(
              label = "Status",
              strict = true,
              options = {
                @Option(key = "open", label = "Open", isDefault = true),
                @Option(key = "sent", label = "Sent")
              })
          Set<String> status,
      @Filter(label = "From", defaultValue = "2024-01-01", formerly = "since") LocalDate from,
      @Filter(label = "To") LocalDate to,
      @Filter(label = "Price", codec = Band.Codec.class, defaultValue = "0..100") Band price) {}

  private final Clock clock;

  OrdersPage(Clock clock) {
    this.clock = clock;
  }

  @DefaultFor("to")
  LocalDate today() {
    return LocalDate.now(clock);
  }

  @ValidatorFor("to")
  Optional<String> inOrder(LocalDate from, LocalDate to) {
    return from != null && to != null && to.isBefore(from)
        ? Optional.of("The range ends before it starts.")
        : Optional.empty();
  }
}

package dev.pagestore.benchmarks;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A table of a million rows, and a filter of 50,000 options. */
@Page(key = "lengthy", title = "Long", loadOnChange = true)
final class LongPage {
  record Order(String reference, String customer, LocalDate day, BigDecimal total) {}

  record Filters(@Filter(label = "Customer") String customer) {}

  record Charts(@Chart(title = "Orders") List<Order> orders) {}

  private final List<String> customers =
      IntStream.range(0, 50_000).mapToObj(i -> "Customer " + i).toList();

  @OptionsFor("customer")
  List<String> customers() {
    return customers;
  }

  @LoadData("orders")
  List<Order> orders() {
    Random random = new Random(1);
    return IntStream.range(0, 1_000_000)
        .mapToObj(
            i ->
                new Order(
                    Long.toHexString(random.nextLong()),
                    customers.get(random.nextInt(customers.size())),
                    LocalDate.ofEpochDay(19_000 + random.nextInt(1_000)),
                    BigDecimal.valueOf(random.nextInt(10_000_000), 2)))
        .toList();
  }
}

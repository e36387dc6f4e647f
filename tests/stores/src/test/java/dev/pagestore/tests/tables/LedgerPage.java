package dev.pagestore.tests.tables;

import dev.pagestore.Table;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Page;
import dev.pagestore.annotations.TableFor;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

@Page(key = "ledger", title = "Ledger")
class LedgerPage {
  record Entry(String text, int count, BigDecimal amount, LocalDate day) {}

  record Range(int from, int to) {}

  record Filters(@Filter(label = "Unit", defaultValue = "EUR") String unit) {}

  record Charts(
      @Chart(title = "Entries") List<Entry> entries,
      @Chart(title = "Totals") Map<String, Integer> totals,
      @Chart(title = "Range") Range range,
      @Chart(title = "Headline") String headline) {}

  @TableFor("totals")
  Table totalsTable(Map<String, Integer> totals, Filters filters) {
    return Table.of(
        List.of("Account", "Total, " + filters.unit()),
        List.copyOf(totals.entrySet()),
        total -> List.of(total.getKey(), total.getValue()));
  }

  @TableFor("range")
  Table rangeTable(Range range) {
    if (range.from() > range.to()) {
      throw new IllegalArgumentException("Backwards.");
    }
    return Table.of(List.of("from", "to"), List.of(List.of(range.from(), range.to())));
  }
}

package dev.pagestore.browser.pages;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import dev.pagestore.web.widgets.DataTable;
import dev.pagestore.web.widgets.Format;
import java.util.List;
import java.util.stream.IntStream;

@Page(title = "Ledger", routePath = "ledger")
public class LedgerPage {
  public record Entry(@Format(plain = true) int number, String account) {}

  public record Charts(@Chart(title = "Entries") @DataTable(pageSize = 3) List<Entry> entries) {}

  @LoadData("entries")
  List<Entry> entries() {
    return IntStream.rangeClosed(1, 1_000_000)
        .mapToObj(i -> new Entry(i, i % 250_000 == 0 ? "Café" : "Rent"))
        .toList();
  }
}

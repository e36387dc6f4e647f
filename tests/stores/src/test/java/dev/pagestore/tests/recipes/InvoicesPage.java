package dev.pagestore.tests.recipes;

import dev.pagestore.RequestCache;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.LoadSource;
import dev.pagestore.annotations.Page;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.springframework.stereotype.Component;

@Component
@Page(title = "Invoices")
class InvoicesPage {
  interface Accounts {
    /** The same for everyone. */
    CompletionStage<Integer> rate(String currency);

    /** Of whoever is signed in on this thread. */
    String owed(int rate);
  }

  record Filters(@Filter(label = "Currency", defaultValue = "EUR") String currency) {}

  record Charts(@Chart(title = "Owed") String owed) {}

  private final Accounts accounts;

  InvoicesPage(Accounts accounts) {
    this.accounts = accounts;
  }

  @LoadSource
  CompletionStage<Integer> rate(String currency, RequestCache cache) {
    return cache.get(List.of("rate", currency), () -> accounts.rate(currency));
  }

  @LoadData("owed")
  String owed(Integer rate) {
    return accounts.owed(rate);
  }
}

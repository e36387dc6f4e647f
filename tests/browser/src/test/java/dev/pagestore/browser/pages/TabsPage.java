package dev.pagestore.browser.pages;

import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import dev.pagestore.web.widgets.Bar;
import dev.pagestore.web.widgets.Button;
import dev.pagestore.web.widgets.Card;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Sections, buttons and a timer, over a count that the test shares. */
@Page(title = "Tabs", routePath = "tabs", loadOnChange = true)
public class TabsPage {
  public record Count(int count) {}

  public record Filters(@Filter(label = "Factor", defaultValue = "1") int factor) {}

  public record Charts(
      @Chart(title = "Stock") @Card(section = "Now") Count stock,
      @Chart(title = "Archive") @Card(section = "Past") @Bar List<PlotsPage.Named> archive,
      @Chart(title = "Ticker") @Card(section = "Live", refreshSeconds = 1) Count ticker) {}

  public final AtomicInteger stock = new AtomicInteger(7);
  public final AtomicInteger archiveLoads = new AtomicInteger();
  public final AtomicInteger tickerLoads = new AtomicInteger();

  @LoadData("stock")
  Count stock(int factor) {
    return new Count(stock.get() * factor);
  }

  @LoadData("archive")
  List<PlotsPage.Named> archive(int factor) {
    archiveLoads.incrementAndGet();
    return List.of(new PlotsPage.Named("Sold", 100.0 * factor));
  }

  @LoadData("ticker")
  Count ticker() {
    tickerLoads.incrementAndGet();
    return new Count(stock.get());
  }

  @Action
  @Button(label = "Restock")
  void restock(TabsPageStore store) {
    stock.addAndGet(10);
    store.loadData();
  }

  @Action
  @Button(label = "Write off", confirm = "Write off all stock?")
  void writeOff(TabsPageStore store) {
    stock.set(0);
    store.loadData();
  }

  @Action
  @Button(label = "Order")
  void order(TabsPageStore store) {
    throw new IllegalStateException("The supplier is closed.");
  }

  @Action
  void audit(TabsPageStore store) {
    stock.set(-1);
  }
}

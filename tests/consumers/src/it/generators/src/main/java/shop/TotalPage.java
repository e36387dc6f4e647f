package shop;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import lombok.RequiredArgsConstructor;
import lombok.Value;

/** Loses its constructor without parameters to Lombok, so its store must not call one. */
@Page(title = "Total")
@RequiredArgsConstructor
public class TotalPage {
  @Value
  public static class Total {
    int amount;
  }

  public record Charts(@Chart(title = "Total") Total total) {}

  private final int amount;

  @LoadData
  Charts load() {
    return new Charts(new Total(amount));
  }
}

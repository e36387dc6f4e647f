package shop;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import java.util.List;
import lombok.RequiredArgsConstructor;

/** Waits for a type that another processor writes. */
@Page(key = "sales", title = "Sales")
@RequiredArgsConstructor
public class SalesPage {
  public record Filters(@Filter(label = "Region", defaultValue = "north") String region) {}

  public record Charts(@Chart(title = "Rows") List<ImmutableRow> rows) {}

  private final String prefix;

  @LoadData
  Charts load(String region) {
    return new Charts(List.of(ImmutableRow.builder().name(prefix + region).build()));
  }
}

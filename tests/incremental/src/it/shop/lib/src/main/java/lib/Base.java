package lib;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Computed;
import java.util.List;

public abstract class Base {
  public record Charts(@Chart(title = "Rows") @Gauge("count") List<Row> rows) {}

  @Computed
  public String pick(String a) {
    return a;
  }
}

package shop;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Computed;
import java.util.List;

interface Rostered {
  record Charts(@Chart(title = "Shifts") List<Shift> shifts) {}

  @Computed
  String heading(String region);
}

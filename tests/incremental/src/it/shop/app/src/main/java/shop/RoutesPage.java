package shop;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.FilterGroup;
import dev.pagestore.annotations.Page;
import java.util.List;
import lib.Gauge;
import lib.Stop;
import lib.Where;

@Page(title = "Routes")
class RoutesPage {
  record Filters(@FilterGroup(shared = true) Where where) {}

  record Charts(@Chart(title = "Stops") @Gauge("minutes") List<Stop> stops) {}
}

package dev.pagestore.manual.examples;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Page;
import java.util.List;

@Page(title = "Hosts")
class HostsPage {
  record Reading(String host, @Unit("%") double busy) {}

  record Filters(@Filter(label = "Host") String host) {}

  record Charts(
      @Chart(title = "Load") @Gauge(value = "busy", onClick = "host") List<Reading> load) {}
}

package dev.pagestore.manual.examples;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.FilterGroup;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Manifest;
import dev.pagestore.annotations.Page;

@Manifest({Travel.Trains.class, Travel.Flights.class})
interface Travel {
  @Page(title = "Trains", loadOnChange = true)
  class Trains {
    record Filters(@FilterGroup(shared = true) Journey journey) {}

    record Charts(@Chart(title = "Next") String next) {}

    @LoadData("next")
    String next(String to) {
      return "Train to " + to;
    }
  }

  @Page(title = "Flights", loadOnChange = true)
  class Flights {
    record Filters(
        @FilterGroup(shared = true) Journey journey, @Filter(label = "Direct") boolean direct) {}

    record Charts(@Chart(title = "Next") String next) {}

    @LoadData("next")
    String next(String to, boolean direct) {
      return (direct ? "Direct flight to " : "Flight to ") + to;
    }
  }
}

package dev.pagestore.manual.examples;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.FilterGroup;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;

@Page(title = "Fares")
class FaresPage {
  record Filters(@FilterGroup Journey journey, @Filter(label = "Seats") int seats) {}

  record Charts(@Chart(title = "Offer") String offer) {}

  @LoadData("offer")
  String offer(Journey journey, int seats) {
    return seats + " from " + journey.from() + " to " + journey.to();
  }
}

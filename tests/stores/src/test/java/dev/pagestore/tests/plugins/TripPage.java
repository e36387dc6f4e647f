package dev.pagestore.tests.plugins;

import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.AfterSet;
import dev.pagestore.annotations.BeforeSet;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import java.util.List;

/** A cascade of country, city and street, beside plain filters and state. */
@Page(key = "trip", title = "Trip", loadOnChange = true)
class TripPage {
  record Filters(
      @Filter(label = "Country", defaultValue = "no") String country,
      @Filter(label = "City") String city,
      @Filter(label = "Street") String street,
      @Filter(label = "Nights", defaultValue = "1") int nights,
      @Filter(label = "Tags", defaultValue = "sea") List<String> tags,
      @Filter(label = "Note", inUrl = false) String note) {}

  record State(int edits, String mood) {}

  record Charts(@Chart(title = "Price") String price) {}

  @OptionsFor("city")
  List<String> cities(String country) {
    return List.of(country + "1", country + "2", country + "3");
  }

  @OptionsFor("street")
  List<String> streets(String city) {
    return List.of(city + "a", city + "b");
  }

  @LoadData("price")
  String price(String street, int nights) {
    return street + "*" + nights;
  }

  @BeforeSet("nights")
  void countEdit(TripPageStore store) {
    store.setEdits(store.getEdits() + 1);
  }

  @AfterSet("nights")
  void refuseBadLuck(TripPageStore store) {
    if (store.getNightsFilter() == 13) {
      throw new IllegalStateException("Not 13.");
    }
  }

  @Action
  void plan(TripPageStore store, String mood, int nights) {
    store.setMood(mood);
    store.setNightsFilter(nights);
  }
}

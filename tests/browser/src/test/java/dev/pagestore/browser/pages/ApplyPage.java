package dev.pagestore.browser.pages;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import java.util.List;

/** Loads only on Apply, with a filter whose options follow another. */
@Page(title = "Apply", routePath = "apply")
public class ApplyPage {
  public record Place(String town) {}

  public record Filters(
      @Filter(
              label = "Country",
              options = {@Option(key = "Norway"), @Option(key = "Peru")})
          String country,
      @Filter(label = "Town") String town,
      @Filter(label = "Street") String street) {}

  public record Charts(@Chart(title = "Place") Place place) {}

  @OptionsFor("town")
  List<String> towns(String country) {
    return country.equals("Peru") ? List.of("Lima", "Cusco") : List.of("Oslo");
  }

  @LoadData("place")
  Place place(String town, String street) {
    return new Place(street == null ? town : street + ", " + town);
  }
}

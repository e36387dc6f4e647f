package dev.pagestore.manual.examples;

import dev.pagestore.RequestCache;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletionStage;

@Page(title = "Weather", loadOnChange = true)
class WeatherPage {
  record Filters(
      @Filter(label = "Country", defaultValue = "Norway") String country,
      @Filter(label = "City") String city,
      @Filter(label = "Year", defaultValue = "2024") int year) {}

  record Charts(
      @Chart(title = "Rain") List<Integer> rain, @Chart(title = "Forecast") String forecast) {}

  @OptionsFor("city")
  List<String> cities(String country) {
    return service.cities(country);
  }

  @LoadData("rain")
  List<Integer> rain(String city, int year, RequestCache cache) {
    return cache.get(List.of("rain", city, year), () -> service.rain(city, year));
  }

  @LoadData("forecast")
  CompletionStage<String> forecast(String city) {
    return service.forecast(city);
  }

  interface Service {
    List<String> cities(String country);

    List<Integer> rain(String city, int year) throws IOException;

    CompletionStage<String> forecast(String city);
  }

  private final Service service;

  WeatherPage(Service service) {
    this.service = service;
  }
}

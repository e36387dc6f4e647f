package dev.pagestore.browser.pages;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.annotations.Page;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.ranges.Range;
import dev.pagestore.web.widgets.Checkboxes;
import dev.pagestore.web.widgets.Radio;
import dev.pagestore.web.widgets.Select;
import dev.pagestore.web.widgets.Slider;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every control, and a table of the values that its loader was given. */
@Page(title = "Controls", routePath = "controls", loadOnChange = true)
public class ControlsPage {
  public enum Size {
    SMALL,
    MEDIUM,
    LARGE
  }

  public record Given(String filter, String value) {}

  public record Filters(
      @Filter(
              label = "Town",
              defaultValue = {})
          String town,
      @Filter(
              label = "Stops",
              defaultValue = {})
          @Select
          List<String> stops,
      @Filter(label = "Size") @Radio Size size,
      @Filter(
              label = "Sizes",
              defaultValue = {})
          @Checkboxes
          List<Size> sizes,
      @Filter(label = "Share", defaultValue = "50") @Slider(max = 100, step = 5) int share,
      @Filter(label = "Ages") @Slider(max = 100) Range<Integer> ages,
      @Filter(label = "Prices") Range<Double> prices,
      @Filter(label = "Period") DateRange period,
      @Filter(label = "Since") LocalDate since,
      @Filter(label = "Least cost") Long cost,
      @Filter(label = "Remark") String remark,
      @Filter(label = "Tags") List<String> tags,
      @Filter(label = "Open only") boolean open) {}

  public record Charts(@Chart(title = "Given") List<Given> given) {}

  private static final List<String> TOWNS =
      Stream.concat(
              IntStream.rangeClosed(1, 49_997).mapToObj(i -> "Town " + i),
              Stream.of("New Haven", "New York", "Zürich"))
          .toList();

  @OptionsFor("town")
  List<String> towns() {
    return TOWNS;
  }

  @OptionsFor("stops")
  List<String> stops() {
    return TOWNS;
  }

  @LoadData("given")
  List<Given> given(Filters filters) {
    DateRange period = filters.period();
    return List.of(
        given("town", filters.town()),
        given("stops", filters.stops()),
        given("size", filters.size()),
        given("sizes", filters.sizes()),
        given("share", filters.share()),
        given(
            "ages",
            filters.ages() == null ? null : filters.ages().from() + " to " + filters.ages().to()),
        given(
            "prices",
            filters.prices() == null
                ? null
                : filters.prices().from() + " to " + filters.prices().to()),
        given("period", period == null ? null : period.from() + " to " + period.to()),
        given("since", filters.since()),
        given("cost", filters.cost()),
        given("remark", filters.remark()),
        given("tags", filters.tags()),
        given("open", filters.open()));
  }

  private static Given given(String filter, Object value) {
    return new Given(filter, String.valueOf(value));
  }
}

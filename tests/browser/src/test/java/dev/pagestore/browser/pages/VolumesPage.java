package dev.pagestore.browser.pages;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import dev.pagestore.web.widgets.Line;
import dev.pagestore.web.widgets.Scatter;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Plots of many rows. */
@Page(title = "Volumes", routePath = "volumes")
public class VolumesPage {
  public record Daily(LocalDate day, int units) {}

  public record Point(double weight, double price) {}

  public record Charts(
      @Chart(title = "Three years") @Line List<Daily> days,
      @Chart(title = "Cloud") @Scatter List<Point> cloud,
      @Chart(title = "Too many") @Line List<Daily> tooMany) {}

  @LoadData
  Charts load() {
    Random random = new Random(1);
    return new Charts(
        days(1_096),
        IntStream.rangeClosed(1, 5_000)
            .mapToObj(i -> new Point(i, i + random.nextInt(2_000)))
            .toList(),
        days(20_500));
  }

  private static List<Daily> days(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Daily(LocalDate.of(2022, 1, 1).plusDays(i), i))
        .toList();
  }
}

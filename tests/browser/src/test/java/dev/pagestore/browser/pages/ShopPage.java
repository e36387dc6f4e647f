package dev.pagestore.browser.pages;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingInt;

import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.Page;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.ranges.Range;
import dev.pagestore.web.widgets.Area;
import dev.pagestore.web.widgets.Bar;
import dev.pagestore.web.widgets.BoxPlot;
import dev.pagestore.web.widgets.Card;
import dev.pagestore.web.widgets.Checkboxes;
import dev.pagestore.web.widgets.DataTable;
import dev.pagestore.web.widgets.Figures;
import dev.pagestore.web.widgets.Format;
import dev.pagestore.web.widgets.Heatmap;
import dev.pagestore.web.widgets.Line;
import dev.pagestore.web.widgets.Pie;
import dev.pagestore.web.widgets.Scatter;
import dev.pagestore.web.widgets.Slider;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Every widget on one page, with seeded orders: what the screenshots and axe look at. */
@Page(title = "Sales", routePath = "sales", loadOnChange = true)
public class ShopPage {
  public enum Channel {
    WEB,
    SHOP
  }

  public record Order(
      @Format(plain = true) int number,
      LocalDate day,
      String region,
      String product,
      int units,
      @Format(currency = "USD") int revenue,
      @Format(unit = "km") double distance,
      Channel channel) {}

  public record Totals(
      @Format(currency = "USD") int revenue,
      int orders,
      @Format(label = "Sold on the web", percent = true) double web,
      @Format(label = "Mean distance", unit = "km", decimals = 1) double distance,
      int revenueBefore,
      int ordersBefore) {}

  public record Monthly(YearMonth month, String region, @Format(currency = "USD") int revenue) {}

  public record Share(String name, @Format(currency = "USD") int revenue) {}

  public record Tile(String weekday, String region, @Format(currency = "USD") int revenue) {}

  public record Spread(
      String region,
      double least,
      double lower,
      @Format(unit = "km") double median,
      double upper,
      double most) {}

  public record Filters(
      @Filter(label = "Dates") DateRange dates,
      @Filter(
              label = "Regions",
              defaultValue = {},
              options = {
                @Option(key = "North"),
                @Option(key = "East"),
                @Option(key = "South"),
                @Option(key = "West")
              })
          List<String> regions,
      @Filter(
              label = "Product",
              defaultValue = {},
              options = {
                @Option(key = "Touring skis"),
                @Option(key = "Trail running shoes"),
                @Option(key = "Tents"),
                @Option(key = "Sleeping bags"),
                @Option(key = "Head torches")
              })
          String product,
      @Filter(label = "Units") @Slider(min = 1, max = 12) Range<Integer> units,
      @Filter(
              label = "Channels",
              defaultValue = {})
          @Checkboxes
          Set<Channel> channels) {}

  public record Charts(
      @Chart(title = "Totals") @Figures(earlier = {"revenueBefore", "ordersBefore"}) Totals totals,
      @Chart(title = "Revenue by month") @Card(width = 8) @Line(x = "month", series = "region")
          List<Monthly> trend,
      @Chart(title = "Regions") @Card(width = 4) @Pie(donut = true, onClick = "regions")
          List<Share> byRegion,
      @Chart(title = "Products") @Card(width = 4) @Bar(horizontal = true, onClick = "product")
          List<Share> byProduct,
      @Chart(title = "Revenue, stacked")
          @Card(width = 8)
          @Bar(x = "month", series = "region", stacked = true, onClick = "dates")
          List<Monthly> stacked,
      @Chart(title = "Weekdays")
          @Card(width = 6)
          @Heatmap(x = "weekday", y = "region", value = "revenue")
          List<Tile> weekdays,
      @Chart(title = "Distance to the customer")
          @Card(width = 6)
          @BoxPlot(
              x = "region",
              min = "least",
              lower = "lower",
              median = "median",
              upper = "upper",
              max = "most")
          List<Spread> spread,
      @Chart(title = "Distance and revenue")
          @Card(width = 6)
          @Scatter(x = "distance", y = "revenue", series = "region")
          List<Order> cloud,
      @Chart(title = "Revenue, as areas")
          @Card(width = 6)
          @Area(x = "month", series = "region", stacked = true)
          List<Monthly> areas,
      @Chart(title = "Orders") @DataTable(pageSize = 10, onClick = "product") List<Order> orders) {}

  private static final List<Order> ORDERS = seededOrders();

  private static List<Order> seededOrders() {
    List<String> regions =
        List.of("North", "North", "North", "East", "East", "South", "South", "West");
    List<String> products =
        List.of("Touring skis", "Trail running shoes", "Tents", "Sleeping bags", "Head torches");
    Random random = new Random(1);
    List<Order> orders = new ArrayList<>();
    for (int i = 0; i < 900; i++) {
      int product = random.nextInt(products.size());
      int units = 1 + random.nextInt(12);
      orders.add(
          new Order(
              10_001 + i,
              LocalDate.of(2023, 1, 1).plusDays((long) (Math.pow(i / 900.0, 0.8) * 731)),
              regions.get(random.nextInt(regions.size())),
              products.get(product),
              units,
              units * (420 - 90 * product + random.nextInt(40)),
              Math.round(Math.abs(random.nextGaussian() * 300 + 500)) / 10.0,
              random.nextInt(3) == 0 ? Channel.SHOP : Channel.WEB));
    }
    return orders;
  }

  @LoadData
  Charts load(Filters where) {
    List<Order> orders =
        ORDERS.stream()
            .filter(order -> where.dates() == null || where.dates().contains(order.day()))
            .filter(order -> where.regions().isEmpty() || where.regions().contains(order.region()))
            .filter(order -> where.product() == null || where.product().equals(order.product()))
            .filter(order -> where.units() == null || where.units().contains(order.units()))
            .filter(
                order -> where.channels().isEmpty() || where.channels().contains(order.channel()))
            .toList();
    List<Monthly> monthly =
        revenue(
            orders,
            order -> new Monthly(YearMonth.from(order.day()), order.region(), 0),
            (key, sum) -> new Monthly(key.month(), key.region(), sum));
    List<Order> byWeekday =
        orders.stream().sorted(Comparator.comparing(order -> order.day().getDayOfWeek())).toList();
    return new Charts(
        orders.isEmpty() ? null : totals(orders),
        monthly,
        revenue(orders, Order::region, Share::new),
        revenue(orders, Order::product, Share::new).stream()
            .sorted(Comparator.comparing(Share::revenue).reversed())
            .toList(),
        monthly,
        revenue(
            byWeekday,
            order -> new Tile(shortName(order.day().getDayOfWeek()), order.region(), 0),
            (key, sum) -> new Tile(key.weekday(), key.region(), sum)),
        orders.stream()
            .map(Order::region)
            .distinct()
            .map(region -> spread(region, orders))
            .toList(),
        orders.stream().limit(200).toList(),
        monthly,
        orders);
  }

  private static String shortName(DayOfWeek day) {
    return day.getDisplayName(TextStyle.SHORT, Locale.US);
  }

  private static <K, R> List<R> revenue(
      List<Order> orders, Function<Order, K> key, BiFunction<K, Integer, R> row) {
    return orders.stream()
        .collect(groupingBy(key, LinkedHashMap::new, summingInt(Order::revenue)))
        .entrySet()
        .stream()
        .map(sum -> row.apply(sum.getKey(), sum.getValue()))
        .toList();
  }

  private static Totals totals(List<Order> orders) {
    return new Totals(
        orders.stream().mapToInt(Order::revenue).sum(),
        orders.size(),
        orders.stream().filter(order -> order.channel() == Channel.WEB).count()
            / (double) orders.size(),
        orders.stream().mapToDouble(Order::distance).average().orElseThrow(),
        1_400_000,
        925);
  }

  private static Spread spread(String region, List<Order> orders) {
    double[] all =
        orders.stream()
            .filter(order -> order.region().equals(region))
            .mapToDouble(Order::distance)
            .sorted()
            .toArray();
    int last = all.length - 1;
    return new Spread(region, all[0], all[last / 4], all[last / 2], all[3 * last / 4], all[last]);
  }
}

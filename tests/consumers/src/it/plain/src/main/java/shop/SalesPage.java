package shop;

import dev.pagestore.RequestCache;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

@Page(title = "Sales")
public class SalesPage {
  private static final Pattern SALE = Pattern.compile("\\[\"(\\w+)\", \"(\\w+)\", (\\d+)]");

  public enum GroupBy {
    REGION,
    MONTH
  }

  public record Filters(
      @Filter(label = "Data source", defaultValue = "web") String dataSource,
      @Filter(label = "Group by") GroupBy groupBy) {}

  public record Charts(
      @Chart(title = "Over time") Map<String, Integer> timeseries,
      @Chart(title = "Shares") Map<String, Integer> pieChart) {}

  private record Sale(String month, String region, int amount) {}

  private final URI server;

  public SalesPage(URI server) {
    this.server = server;
  }

  @LoadData
  Charts load(String dataSource, GroupBy groupBy, RequestCache cache) throws Exception {
    List<Sale> sales = cache.get(List.of("sales", dataSource), () -> fetch(dataSource));
    return new Charts(
        totals(sales, Sale::month),
        totals(sales, groupBy == GroupBy.REGION ? Sale::region : Sale::month));
  }

  private List<Sale> fetch(String source) throws IOException {
    try (InputStream json =
        server.resolve(source).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      return SALE.matcher(new String(json.readAllBytes(), StandardCharsets.UTF_8))
          .results()
          .map(row -> new Sale(row.group(1), row.group(2), Integer.parseInt(row.group(3))))
          .toList();
    }
  }

  private static Map<String, Integer> totals(List<Sale> sales, Function<Sale, String> group) {
    return sales.stream()
        .collect(Collectors.groupingBy(group, TreeMap::new, Collectors.summingInt(Sale::amount)));
  }
}

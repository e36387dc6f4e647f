package shop;

import dev.pagestore.annotations.Chart;
import java.util.List;

public record TripCharts(@Chart(title = "Hotels") List<String> hotels) {}

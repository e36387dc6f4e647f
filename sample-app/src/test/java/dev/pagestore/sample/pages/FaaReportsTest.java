package dev.pagestore.sample.pages;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.StoreOptions;
import dev.pagestore.sample.csv.StrikeFile;
import dev.pagestore.sample.data.Strike;
import dev.pagestore.sample.data.StrikeRepository;
import dev.pagestore.sample.data.StrikeRepository.YearCount;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(
    named = "PAGESTORE_BIRDSTRIKES",
    matches = ".+",
    disabledReason = "PAGESTORE_BIRDSTRIKES does not name vega-datasets' birdstrikes.csv")
class FaaReportsTest {
  @Test
  void thePagesGiveTheKnownAnswers() throws Exception {
    List<Strike> reports =
        StrikeFile.read(Path.of(System.getenv("PAGESTORE_BIRDSTRIKES")), null, null);
    assertThat(reports.stream().filter(report -> report.speed() != null).count()).isEqualTo(7_164);

    try (var repository = new StrikeRepository(reports);
        var stores = Dashboard.stores(repository, StoreOptions.defaults())) {
      StrikesPageStore strikes = stores.strikes();
      stores.router().navigate("/strikes").join();
      assertThat(strikes.getStateOptions()).hasSize(29);
      assertThat(strikes.getAirportOptions()).hasSize(50);
      assertThat(strikes.getTotalsChartData().get(0).strikes()).isEqualTo(10_000);
      assertThat(strikes.getTotalsChartData().get(0).totalCost()).isEqualTo(40_545_276);

      stores.router().navigate("/strikes?state=Texas").join();
      assertThat(strikes.getAirportOptions()).hasSize(5);
      assertThat(strikes.getByYearChartData().stream().mapToLong(YearCount::strikes).sum())
          .isEqualTo(1_495);

      stores.router().navigate("/costs?state").join();
      assertThat(stores.costs().getSummaryChartData().get(0).totalCost()).isEqualTo(40_545_276);
    }
  }
}

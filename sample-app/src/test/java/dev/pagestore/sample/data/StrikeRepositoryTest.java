package dev.pagestore.sample.data;

import static com.google.common.truth.Truth.assertThat;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StrikeRepositoryTest {
  private static Strike on(String day) {
    return new Strike(LocalDate.parse(day), "", "", "", "", "", "", "", "", "", 0, null);
  }

  @Test
  void daysBeyondTheDriversRangeStillLieBeforeOrAfterEveryStrike() throws SQLException {
    List<Strike> strikes =
        Stream.of("0001-01-01", "2020-03-04", "9999-12-31").map(StrikeRepositoryTest::on).toList();
    try (StrikeRepository repository = new StrikeRepository(strikes)) {
      assertThat(repository.latest(Selection.ALL.between(LocalDate.of(-2021, 1, 1), null)))
          .hasSize(3);
      for (int year : List.of(10_000, 5_881_580, 5_881_581, 11_761_191, 999_999_999)) {
        LocalDate late = LocalDate.of(year, 1, 1);
        LocalDate early = LocalDate.of(-year, 1, 1);
        assertThat(repository.latest(Selection.ALL.between(late, null))).isEmpty();
        assertThat(repository.latest(Selection.ALL.between(null, early))).isEmpty();
        assertThat(repository.latest(Selection.ALL.between(early, late))).hasSize(3);
      }
    }
  }
}

package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Page;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The compiler checks literals and the runtime reads them, each with a parser of its own. */
class LiteralsTest {
  @Page(title = "Literals")
  static class Literals {
    record Filters(
        @Filter(label = "a", defaultValue = "-9223372036854775808") long big,
        @Filter(label = "a", defaultValue = "-1.5e3") double ratio,
        @Filter(label = "a", defaultValue = "-12.50") BigDecimal money,
        @Filter(label = "a", defaultValue = "00000000-0000-0001-0000-00000000000A") UUID id,
        @Filter(label = "a", defaultValue = "14:30:05.5") LocalTime time,
        @Filter(label = "a", defaultValue = "2024-02-29T14:30") LocalDateTime local,
        @Filter(label = "a", defaultValue = "1970-01-01T01:00:01+01:00") Instant instant,
        @Filter(label = "a", defaultValue = "2024-02") YearMonth month,
        @Filter(label = "a", defaultValue = "0987") Year year) {}
  }

  @Test
  void whatTheCompilerAcceptsTheRuntimeReads() {
    assertThat(new LiteralsTest_LiteralsStore().filters())
        .isEqualTo(
            new Literals.Filters(
                Long.MIN_VALUE,
                -1500,
                new BigDecimal("-12.50"),
                new UUID(1, 10),
                LocalTime.of(14, 30, 5, 500_000_000),
                LocalDateTime.of(2024, 2, 29, 14, 30),
                Instant.ofEpochSecond(1),
                YearMonth.of(2024, 2),
                Year.of(987)));
  }
}

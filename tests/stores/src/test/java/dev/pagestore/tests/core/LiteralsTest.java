package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Page;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.ranges.Range;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;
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

  @Page(title = "Ranges")
  static class Ranges {
    record Filters(
        @Filter(
                label = "a",
                defaultValue = {"-2147483648..-007", "10..", "..50", ".."})
            List<Range<Integer>> whole,
        @Filter(label = "a", defaultValue = "9223372036854775807..9223372036854775807")
            Range<Long> big,
        @Filter(
                label = "a",
                defaultValue = {"-1.5e3..2E-1", "0.0..-0.0"})
            List<Range<Double>> ratios,
        @Filter(label = "a", defaultValue = "1.50..1.5") Range<BigDecimal> money,
        @Filter(
                label = "a",
                defaultValue = {"2024-02-29..2024-02-29", "..2024-01-31", ".."})
            List<DateRange> fixed,
        @Filter(
                label = "a",
                defaultValue = {
                  "today",
                  "yesterday",
                  "last-1-days",
                  "last-999999999-days",
                  "this-week",
                  "this-month",
                  "this-quarter",
                  "this-year",
                  "previous-week",
                  "previous-month",
                  "previous-quarter",
                  "previous-year"
                })
            List<DateRange> relative) {}
  }

  @Test
  void aRangeThatTheCompilerAcceptsIsReadAndValid() {
    LiteralsTest_RangesStore store = new LiteralsTest_RangesStore();
    LocalDate leap = LocalDate.of(2024, 2, 29);

    assertThat(store.getWholeFilter())
        .containsExactly(
            new Range<>(Integer.MIN_VALUE, -7),
            new Range<>(10, null),
            new Range<>(null, 50),
            new Range<Integer>(null, null));
    assertThat(store.getBigFilter()).isEqualTo(new Range<>(Long.MAX_VALUE, Long.MAX_VALUE));
    assertThat(store.getRatiosFilter().get(0)).isEqualTo(new Range<>(-1500.0, 0.2));
    assertThat(store.getMoneyFilter())
        .isEqualTo(new Range<>(new BigDecimal("1.50"), new BigDecimal("1.5")));
    assertThat(store.getFixedFilter())
        .containsExactly(
            DateRange.of(leap, leap),
            DateRange.of(null, LocalDate.of(2024, 1, 31)),
            DateRange.of(null, null));
    assertThat(store.getRelativeFilter().stream().filter(DateRange::relative).count())
        .isEqualTo(12);
    assertThat(store.areFiltersValid()).isTrue();
  }
}

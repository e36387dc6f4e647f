package dev.pagestore.tests.compose;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.ChartHandle;
import dev.pagestore.StoreOptions;
import dev.pagestore.annotations.AfterSet;
import dev.pagestore.annotations.Chart;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.LoadData;
import dev.pagestore.annotations.Page;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.testing.TestBench;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;

class RelativeDaysTest {
  @Page(key = "days", title = "Days", loadOnChange = true)
  static class Days {
    record Filters(@Filter(label = "Dates", defaultValue = "last-7-days") DateRange dates) {}

    record Charts(@Chart(title = "First day") LocalDate first) {}

    int hooks;

    @AfterSet("dates")
    void count() {
      hooks++;
    }

    @LoadData("first")
    LocalDate first(DateRange dates) {
      return dates.from();
    }
  }

  private Instant now = Instant.parse("2024-03-10T22:30:00Z");
  private final Clock oslo =
      new Clock() {
        @Override
        public Instant instant() {
          return now;
        }

        @Override
        public ZoneId getZone() {
          return ZoneId.of("Europe/Oslo");
        }

        @Override
        public Clock withZone(ZoneId zone) {
          return Clock.fixed(now, zone);
        }
      };
  private final TestBench bench = new TestBench(StoreOptions.builder().clock(oslo).build());
  private final Days page = new Days();
  private final RelativeDaysTest_DaysStore store =
      new RelativeDaysTest_DaysStore(page, bench.options());

  private void passMidnight() {
    now = now.plus(Duration.ofHours(1));
  }

  @Test
  void aRangeThatIsSetTakesItsDaysFromTheStoresClockAndStaysRelativeInLinks() {
    store.setDatesFilter(DateRange.parse("yesterday"));
    assertThat(store.getDatesFilter().from()).isEqualTo(LocalDate.of(2024, 3, 9));
    assertThat(store.toQuery()).isEqualTo("dates=yesterday");
  }

  @Test
  void afterMidnightLoadChangedReloadsWithoutAHookOrDirt() {
    store.loadData();
    bench.runLoads();
    assertThat(store.getFirstChartData()).isEqualTo(LocalDate.of(2024, 3, 4));
    passMidnight();
    store.loadChanged();
    bench.runLoads();
    assertThat(store.getFirstChartData()).isEqualTo(LocalDate.of(2024, 3, 5));
    assertThat(page.hooks).isEqualTo(0);
    assertThat(store.datesFilter().isDirty()).isFalse();
    assertThat(store.toQuery()).isEmpty();
  }

  @Test
  void settingTheSameSpellingOnANewDayStartsNoLoad() {
    passMidnight();
    store.setDatesFilter(DateRange.parse("last-7-days"));
    assertThat(store.getDatesFilter().to()).isEqualTo(LocalDate.of(2024, 3, 11));
    assertThat(bench.pendingLoads()).isEmpty();
    assertThat(page.hooks).isEqualTo(0);
  }

  @Test
  void aRangeThatEndsBeforeItStartsIsInvalidAndLoadsNothing() {
    store.applyQuery("dates=2024-02-01..2024-01-01");
    assertThat(store.datesFilter().error().orElseThrow()).contains("before");
    assertThat(store.firstChart().status()).isEqualTo(ChartHandle.Status.WAITING);
  }
}

package dev.pagestore.ranges;

import static com.google.common.truth.Truth.assertThat;
import static java.time.temporal.ChronoUnit.DAYS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateRangeTest {
  private static final LocalDate SUNDAY = LocalDate.of(2024, 3, 31);

  private final Random random = new Random(20240331);

  private static Clock on(LocalDate day) {
    return Clock.fixed(day.atStartOfDay().toInstant(ZoneOffset.UTC), ZoneOffset.UTC);
  }

  @ParameterizedTest
  @CsvSource({
    "Today,               today,            2024-03-31, 2024-03-31",
    "' YESTERDAY ',       yesterday,        2024-03-30, 2024-03-30",
    "Last 7 days,         last-7-days,      2024-03-25, 2024-03-31",
    "last\u00A001  day,   last-1-days,      2024-03-31, 2024-03-31",
    "THIS_WEEK,           this-week,        2024-03-25, 2024-03-31",
    "previous week,       previous-week,    2024-03-18, 2024-03-24",
    "this-month,          this-month,       2024-03-01, 2024-03-31",
    "previous-month,      previous-month,   2024-02-01, 2024-02-29",
    "this-quarter,        this-quarter,     2024-01-01, 2024-03-31",
    "previous-quarter,    previous-quarter, 2023-10-01, 2023-12-31",
    "this-year,           this-year,        2024-01-01, 2024-12-31",
    "previous-year,       previous-year,    2023-01-01, 2023-12-31",
    "2024/1/2 .. 2024-2-3, 2024-01-02..2024-02-03, 2024-01-02, 2024-02-03",
    "2024-01-02..,        2024-01-02..,     2024-01-02,",
    ".. 2024-01-02,       ..2024-01-02,     ,           2024-01-02"
  })
  void whatPeopleTypeHasOneSpellingAndItsDays(
      String typed, String spelling, LocalDate from, LocalDate to) {
    DateRange range = DateRange.parse(typed, on(SUNDAY));
    assertThat(Arrays.asList(range.spelling(), range.from(), range.to()))
        .containsExactly(spelling, from, to)
        .inOrder();
    assertThat(range.relative()).isEqualTo(Character.isLetter(spelling.charAt(0)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "last month",
        "last-0-days",
        "last--7-days",
        "last -7 days",
        "last-9999999999-days",
        "tomorrow",
        "2024-01-01",
        "2024-02-30..",
        "01/02/2024..",
        "today..",
        "2024-01-01...2024-02-01"
      })
  void anythingElseIsRefusedWithTheExpectedForms(String text) {
    assertThat(assertThrows(IllegalArgumentException.class, () -> DateRange.parse(text)))
        .hasMessageThat()
        .contains("such as 2024-01-01..2024-03-31");
  }

  @Test
  void anyFixedRangeComesBackFromItsSpelling() {
    for (int i = 0; i < 2_000; i++) {
      DateRange range = DateRange.of(anyEnd(), anyEnd());
      assertThat(DateRange.parse(range.spelling())).isEqualTo(range);
    }
  }

  private LocalDate anyEnd() {
    LocalDate day = LocalDate.ofEpochDay(random.nextInt(-1_200_000, 4_000_000));
    return Arrays.asList(null, LocalDate.MIN, LocalDate.MAX, day, day, day).get(random.nextInt(6));
  }

  @Test
  void onAnyDayAPeriodHoldsTodayAndFollowsThePreviousOneWithoutAGap() {
    for (int i = 0; i < 500; i++) {
      LocalDate today = LocalDate.ofEpochDay(random.nextInt(50_000));
      for (String unit : List.of("week", "month", "quarter", "year")) {
        DateRange now = DateRange.parse("this-" + unit, on(today));
        DateRange before = DateRange.parse("previous-" + unit, on(today));
        assertThat(now.contains(today)).isTrue();
        assertThat(before.to().plusDays(1)).isEqualTo(now.from());
        assertThat(DateRange.parse(now.spelling(), on(before.to())).from())
            .isEqualTo(before.from());
      }
      int days = random.nextInt(1, 1_000_000_000);
      DateRange last = DateRange.parse("last-" + days + "-days", on(today));
      assertThat(DAYS.between(last.from(), today) + 1).isEqualTo(days);
      assertThat(DateRange.parse(last.spelling(), on(today))).isEqualTo(last);
    }
  }

  @Test
  void todayIsTheDayInTheClocksZone() {
    Clock clock = Clock.fixed(Instant.parse("2024-03-31T23:30:00Z"), ZoneId.of("Europe/Oslo"));
    assertThat(DateRange.parse("today", clock).from()).isEqualTo(LocalDate.of(2024, 4, 1));
  }

  @Test
  void aSpellingCannotContradictItsFixedDays() {
    assertThrows(IllegalArgumentException.class, () -> new DateRange("2024-01-01..", SUNDAY, null));
    assertThrows(IllegalArgumentException.class, () -> new DateRange("soon", null, null));
  }
}

package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.pagestore.QueryProblem;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class LinkPropertyTest {
  private static final List<String> PIECES =
      List.of(
          "&", "=", "%", "+", " ", "?", "#", "%2", "%C3", "%A9", "%00", "é", "😀", "\n", "-", "/",
          ":", ".", "T", "Z", "e", "0", "1", "9", "2024", "true", "..", "NaN", "\"", "<b>");

  private final Random random = new Random(20240131);

  @Test
  void anyFiltersComeBackFromTheirLink() {
    var writer = new EveryTypePageStore();
    var reader = new EveryTypePageStore();
    for (int i = 0; i < 2_000; i++) {
      writer.setFilters(anyFilters());
      writer.initializeDefaults(pick(writer.getFilterKeys()), pick(writer.getFilterKeys()));
      String link = writer.toQuery();
      assertWithMessage(link).that(reader.applyQuery(link)).isEmpty();
      assertWithMessage(link).that(reader.filters()).isEqualTo(writer.filters());
    }
  }

  @Test
  void anyTextGivesValuesOrNamedProblems() {
    var store = new EveryTypePageStore();
    var second = new EveryTypePageStore();
    int problems = 0;
    for (int i = 0; i < 2_500; i++) {
      String query =
          String.join(
              "&",
              some(
                  () ->
                      pick(store.getFilterKeys()) + pick(List.of("=", "=", "=", "")) + anyText()));
      for (QueryProblem problem : store.applyQuery(query)) {
        assertWithMessage(query).that(store.isFilterDirty(problem.key())).isFalse();
        problems++;
      }
      assertWithMessage(query).that(second.applyQuery(store.toQuery())).isEmpty();
      assertWithMessage(query).that(second.filters()).isEqualTo(store.filters());
    }
    assertThat(problems).isGreaterThan(1_000);
  }

  /** At this size quadratic work would take hours, far beyond the class's guard against hangs. */
  @Test
  void theLongestRunsOfOneThingAreReadAndQuotedShort() {
    var store = new EveryTypePageStore();
    for (String key : store.getFilterKeys()) {
      for (String piece : List.of("9", "+", "%", "%41", "1-", "&" + key + "=1")) {
        for (QueryProblem problem :
            store.applyQuery(key + "=" + piece.repeat(250_000 / piece.length()) + "x")) {
          assertThat(problem.key()).isEqualTo(key);
          assertThat(problem.value().length()).isAtMost(200);
        }
      }
    }
  }

  private EveryTypePage.Filters anyFilters() {
    return new EveryTypePage.Filters(
        orNull(anyText()),
        random.nextBoolean(),
        orNull(random.nextBoolean()),
        random.nextInt(),
        orNull(random.nextLong()),
        pick(
            List.of(
                Double.longBitsToDouble(random.nextLong()),
                -0.0,
                Double.NaN,
                Double.NEGATIVE_INFINITY,
                random.nextDouble())),
        orNull(
            new BigDecimal(
                new BigInteger(90, random).subtract(BigInteger.TWO.pow(89)),
                random.nextInt(-40, 40))),
        orNull(new UUID(random.nextLong(), random.nextLong())),
        orNull(anyDay()),
        orNull(anyTime()),
        orNull(anyDay().atTime(anyTime())),
        orNull(
            pick(
                List.of(
                    Instant.MIN,
                    Instant.MAX,
                    Instant.ofEpochSecond(random.nextInt(), random.nextInt(999_999_999))))),
        orNull(YearMonth.from(anyDay())),
        orNull(Year.from(anyDay())),
        orNull(pick(List.of(EveryTypePage.Kind.values()))),
        some(this::anyText),
        new HashSet<>(some(random::nextInt)),
        orNull(anySpan()),
        some(this::anySpan),
        null);
  }

  private EveryTypePage.Span anySpan() {
    return new EveryTypePage.Span(random.nextInt(), random.nextInt());
  }

  private LocalDate anyDay() {
    return pick(
        List.of(
            LocalDate.MIN,
            LocalDate.MAX,
            LocalDate.ofEpochDay(random.nextInt(-1_200_000, 4_000_000))));
  }

  private LocalTime anyTime() {
    return LocalTime.ofSecondOfDay(random.nextInt(1440) * 60L)
        .plusNanos(pick(List.of(0L, 1L, 5_000_000_000L)));
  }

  private String anyText() {
    return String.join("", some(() -> pick(PIECES)));
  }

  private <T> List<T> some(Supplier<T> element) {
    return Stream.generate(element).limit(random.nextInt(6)).toList();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private <T> T orNull(T value) {
    return random.nextInt(5) == 0 ? null : value;
  }
}

package dev.pagestore.ranges;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.FilterCodec;
import dev.pagestore.internal.text.RangeText;
import dev.pagestore.internal.text.Spellings;
import dev.pagestore.spi.Shape;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RangeTest {
  private final Random random = new Random(10_50);

  private static FilterCodec<Object> codecOf(Class<?> ends) {
    return Spellings.of(Shape.range(Shape.of(ends)));
  }

  @Test
  void anyRangeComesBackFromItsSpelling() {
    comesBack(Integer.class, random::nextInt);
    comesBack(Long.class, random::nextLong);
    comesBack(
        BigDecimal.class, () -> BigDecimal.valueOf(random.nextLong(), random.nextInt(-40, 40)));
    comesBack(Double.class, () -> Math.scalb(random.nextGaussian(), random.nextInt(-1100, 1100)));
  }

  private <T extends Comparable<T>> void comesBack(Class<T> type, Supplier<T> end) {
    FilterCodec<Object> codec = codecOf(type);
    for (int i = 0; i < 1_000; i++) {
      Range<T> range = new Range<>(i % 5 == 0 ? null : end.get(), i % 7 == 0 ? null : end.get());
      assertThat(codec.decode(codec.encode(range))).isEqualTo(range);
    }
  }

  @Test
  void whatPeopleTypeIsRead() {
    FilterCodec<Object> codec = codecOf(Integer.class);
    for (String text : List.of("10..50", "10 .. 50", " +10..\u00A0050 ")) {
      assertThat(codec.encode(codec.decode(text))).isEqualTo("10..50");
    }
    assertThat(codec.decode("-5.. ")).isEqualTo(new Range<>(-5, null));
    assertThat(codec.decode("..-5")).isEqualTo(new Range<>(null, -5));
    assertThat(codecOf(Double.class).decode(".5..1e3")).isEqualTo(new Range<>(0.5, 1000.0));
  }

  @Test
  void anythingElseIsRefused() {
    for (String text :
        List.of("", "10", "10-50", "1...5", "1..2..3", "1,5..2", "a..b", "NaN..1", "1. .2")) {
      assertThrows(IllegalArgumentException.class, () -> codecOf(Double.class).decode(text), text);
    }
    assertThrows(IllegalArgumentException.class, () -> codecOf(Integer.class).decode("1.5..2"));
    assertThat(codecOf(Integer.class).expected())
        .isEqualTo("a range of whole numbers such as 10..50, 10.. or ..50");
  }

  @Test
  void bothEndsAreIncludedAndNumbersCountBySize() {
    Range<Integer> range = new Range<>(10, 50);
    assertThat(List.of(9, 10, 50, 51).stream().filter(range::contains)).containsExactly(10, 50);
    assertThat(range.contains(null)).isFalse();
    assertThat(new Range<>(0.0, null).contains(-0.0)).isTrue();
    assertThat(new Range<Double>(null, null).contains(Double.NaN)).isFalse();
    assertThat(new Range<>(null, new BigDecimal("7.5")).contains(new BigDecimal("7.50"))).isTrue();
  }

  @Test
  void onlyARangeThatEndsBeforeItStartsDrawsAComplaint() {
    assertThat(RangeText.complaint(new Range<>(50, 10)))
        .isEqualTo("The range 50..10 ends before it starts.");
    assertThat(RangeText.complaint(DateRange.parse("2024-01-02..2024-01-01"))).isNotNull();
    assertThat(RangeText.complaint(new Range<>(0.0, -0.0))).isNull();
    assertThat(RangeText.complaint(new Range<>(50, null))).isNull();
  }
}

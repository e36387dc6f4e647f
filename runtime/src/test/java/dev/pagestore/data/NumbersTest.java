package dev.pagestore.data;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NumbersTest {
  record Sale(String region, Integer amount) {}

  private static Numbers of(Number... values) {
    return Numbers.of(Arrays.asList(values));
  }

  @Test
  void aColumnIsSummedUp() {
    List<Sale> sales = List.of(new Sale("west", 2), new Sale("east", 6), new Sale("west", 4));

    Numbers amounts = Numbers.of(sales, Sale::amount);
    assertThat(amounts.sum()).hasValue(12);
    assertThat(amounts.quartiles()).hasValue(new Quartiles(2, 4, 6));
    assertThat(amounts.meanGrowthPercent().orElseThrow()).isWithin(0.005).of(41.42);
    assertThat(amounts.count()).isEqualTo(3);
    assertThat(amounts.min()).hasValue(2);
    assertThat(amounts.max()).hasValue(6);
    assertThat(amounts.mean()).hasValue(4);
    assertThat(amounts.median()).hasValue(4);
  }

  @Test
  void nullRowsNullsNanAndInfinitiesAreSkipped() {
    Numbers mixed =
        of(null, 1, Double.NaN, 2.5f, Float.POSITIVE_INFINITY, new BigDecimal("3"), -1 / 0.0, 0L);
    assertThat(mixed.count()).isEqualTo(4);
    assertThat(mixed.sum()).hasValue(6.5);
    assertThat(mixed.min()).hasValue(0);

    List<Sale> sales = Arrays.asList(null, new Sale("west", null), new Sale("east", 5));
    assertThat(Numbers.of(sales, Sale::amount).mean()).hasValue(5);
  }

  @Test
  void withoutNumbersEveryFigureIsEmpty() {
    for (Numbers none : List.of(of(), of(null, Double.NaN))) {
      assertThat(none.count()).isEqualTo(0);
      assertThat(none.min()).isEmpty();
      assertThat(none.max()).isEmpty();
      assertThat(none.sum()).isEmpty();
      assertThat(none.mean()).isEmpty();
      assertThat(none.median()).isEmpty();
      assertThat(none.meanGrowthPercent()).isEmpty();
      assertThat(none.quartiles()).isEmpty();
    }
  }

  @Test
  void quartilesAverageWhereAQuarterEndsBetweenTwoNumbers() {
    assertThat(of(10, 9, 8, 7, 6, 5, 4, 3, 2, 1).quartiles()).hasValue(new Quartiles(3, 5.5, 8));
    assertThat(of(1, 2, 3, 4).quartiles()).hasValue(new Quartiles(1.5, 2.5, 3.5));
    assertThat(of(1, 2, 3, 4, 5).quartiles()).hasValue(new Quartiles(2, 3, 4));
    assertThat(of(1, 2).quartiles()).hasValue(new Quartiles(1, 1.5, 2));
    assertThat(of(7).quartiles()).hasValue(new Quartiles(7, 7, 7));
  }

  @Test
  void quartilesAreTheMiddleOfTheNumbersThatSplitTheSeries() {
    Random random = new Random(2);
    for (int round = 0; round < 500; round++) {
      List<Integer> values = random.ints(1 + random.nextInt(30), -10, 10).boxed().toList();
      assertWithMessage("%s", values)
          .that(Numbers.of(values).quartiles().orElseThrow())
          .isEqualTo(new Quartiles(split(values, 1), split(values, 2), split(values, 3)));
    }
  }

  /** The definition itself, by counting rather than sorting. */
  private static double split(List<Integer> values, int quarters) {
    int n = values.size();
    var splitters =
        values.stream()
            .filter(x -> 4 * values.stream().filter(v -> v <= x).count() >= (long) quarters * n)
            .filter(x -> 4 * values.stream().filter(v -> v >= x).count() >= (4L - quarters) * n)
            .toList();
    return (Collections.min(splitters) + Collections.max(splitters)) / 2.0;
  }

  @Test
  void neitherTheInputNorTheSeriesIsReordered() {
    List<Integer> input = new ArrayList<>(List.of(2, 6, 4));
    Numbers numbers = Numbers.of(input);
    assertThat(numbers.median()).hasValue(4);
    assertThat(input).containsExactly(2, 6, 4).inOrder();

    input.clear();
    assertThat(numbers.meanGrowthPercent().orElseThrow()).isWithin(0.005).of(41.42);
  }

  @Test
  void growthIsEmptyWhereNoRateLeadsFromTheFirstNumberToTheLast() {
    assertThat(of(5).meanGrowthPercent()).isEmpty();
    assertThat(of(0, 5).meanGrowthPercent()).isEmpty();
    assertThat(of(-1, 5).meanGrowthPercent()).isEmpty();
    assertThat(of(5, -1).meanGrowthPercent()).isEmpty();
    assertThat(of(5, 0).meanGrowthPercent()).hasValue(-100);
    assertThat(of(5, 9, 5).meanGrowthPercent()).hasValue(0);
    assertThat(of(100, 150).meanGrowthPercent()).hasValue(50);
    assertThat(of(100, 50, 25).meanGrowthPercent()).hasValue(-50);
  }

  @Test
  void sumsNeitherDriftNorOverflowOnTheWay() {
    assertThat(Numbers.of(Collections.nCopies(1_000_000, 0.1)).sum()).hasValue(100_000);
    assertThat(of(Integer.MAX_VALUE, Integer.MAX_VALUE).sum()).hasValue(4_294_967_294.0);
    double most = Double.MAX_VALUE;
    assertThat(of(most, most, -most).sum()).hasValue(most);
    assertThat(of(most, most).mean()).hasValue(most);
    assertThat(of(-most, most).median()).hasValue(0);
  }

  @Test
  @SuppressWarnings("JdkObsolete") // Reading it by index would take quadratic time.
  void aMillionValuesNeedNeitherDeepStackNorQuadraticTime() {
    List<Integer> values = new ArrayList<>(IntStream.rangeClosed(1, 1_000_000).boxed().toList());
    Collections.shuffle(values, new Random(1));
    Numbers numbers = Numbers.of(new LinkedList<>(values));

    assertThat(numbers.max()).hasValue(1_000_000);
    assertThat(numbers.sum()).hasValue(500_000_500_000.0);
    assertThat(numbers.quartiles()).hasValue(new Quartiles(250_000.5, 500_000.5, 750_000.5));
  }

  @Test
  void anOutlierLiesOnOrBeyondAFence() {
    Quartiles quartiles = new Quartiles(2, 3, 4);
    assertThat(quartiles.lowerFence()).isEqualTo(-1);
    assertThat(quartiles.upperFence()).isEqualTo(7);
    assertThat(
            Arrays.stream(new double[] {-2, -1, -0.99, 3, 6.99, 7, 8, Double.NaN, 1 / 0.0})
                .filter(quartiles::isOutlier)
                .toArray())
        .isEqualTo(new double[] {-2, -1, 7, 8});
  }

  @Test
  void aDecimalOnTheFenceIsNotLostToRounding() {
    assertThat(new Quartiles(0.2, 0.3, 0.4).isOutlier(0.7)).isTrue();
    assertThat(new Quartiles(0.2, 0.3, 0.4).isOutlier(-0.1)).isTrue();
  }

  @Test
  void whereTheQuartilesAreEqualOnlyOtherNumbersAreOutliers() {
    Quartiles flat = new Quartiles(5, 5, 5);
    assertThat(flat.isOutlier(5)).isFalse();
    assertThat(flat.isOutlier(5.01)).isTrue();
    assertThat(flat.isOutlier(4.99)).isTrue();
  }

  @Test
  void quartilesOutOfOrderAreRefused() {
    assertThat(assertThrows(IllegalArgumentException.class, () -> new Quartiles(3, 2, 4)))
        .hasMessageThat()
        .contains("3.0, 2.0, 4.0");
    assertThrows(IllegalArgumentException.class, () -> new Quartiles(1, Double.NaN, 4));
  }

  @Test
  void theInterquartileRangeIsFreeOfBinaryNoise() {
    assertThat(Numbers.of(List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10)).interquartileRange()).hasValue(5);
    assertThat(new Quartiles(0.1, 0.2, 0.3).interquartileRange()).isEqualTo(0.2);
    assertThat(Numbers.of(List.of()).interquartileRange()).isEmpty();
  }
}

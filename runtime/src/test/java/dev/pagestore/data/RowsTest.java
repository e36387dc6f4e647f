package dev.pagestore.data;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Matching needs a generated store, and is tested in tests/stores. */
class RowsTest {
  record Sale(String region, Double amount) {}

  @Test
  void distinctValuesComeInTheOrderOfTheirFirstRows() {
    List<Sale> sales =
        Arrays.asList(
            new Sale("west", 2.0),
            null,
            new Sale(null, Double.NaN),
            new Sale("east", null),
            new Sale("west", Double.NEGATIVE_INFINITY),
            new Sale("", 1.0));

    assertThat(Rows.distinct(sales, Sale::region)).containsExactly("west", "east", "").inOrder();
    assertThat(Rows.distinct(sales, Sale::amount)).containsExactly(2.0, 1.0).inOrder();
  }

  @Test
  void halfAMillionDistinctValuesTakeNoQuadraticTime() {
    List<Integer> rows = IntStream.range(0, 1_000_000).boxed().toList();
    assertThat(Rows.distinct(rows, row -> row / 2).equals(rows.subList(0, 500_000))).isTrue();
  }

  @Test
  void outliersAreTheRowsThemselvesInTheirOrder() {
    List<Sale> sales = new ArrayList<>();
    for (Double amount : Arrays.asList(90.0, 3.0, null, 4.0, 5.0, 1 / 0.0, 6.0, 7.0, -40.0, 5.0)) {
      sales.add(new Sale("west", amount));
    }
    sales.add(null);

    assertThat(Rows.outliers(sales, Sale::amount))
        .containsExactly(new Sale("west", 90.0), new Sale("west", -40.0))
        .inOrder();
  }

  @Test
  void equalNumbersAndNoNumbersHaveNoOutliers() {
    assertThat(Rows.outliers(List.of(5, 5, 5), n -> n)).isEmpty();
    assertThat(Rows.outliers(List.of(new Sale("west", null)), Sale::amount)).isEmpty();
    assertThat(Rows.outliers(List.of(5, 5, 5, 5, 5, 5, 6), n -> n)).containsExactly(6);
  }

  @Test
  void outliersAreFoundAmongAMillionRows() {
    List<Integer> rows =
        IntStream.range(0, 1_000_000).map(i -> i == 7 ? -3_000_000 : i).boxed().toList();
    assertThat(Rows.outliers(rows, n -> n)).containsExactly(-3_000_000);
  }

  @Test
  void sortedDistinctValuesAreInTheirNaturalOrderOrAGivenOne() {
    List<Sale> sales =
        Arrays.asList(
            new Sale("b", 10.0),
            null,
            new Sale("B", 9.0),
            new Sale("a", null),
            new Sale(null, 10.0));
    assertThat(Rows.sortedDistinct(sales, Sale::amount)).containsExactly(9.0, 10.0).inOrder();
    assertThat(Rows.sortedDistinct(sales, Sale::region, String.CASE_INSENSITIVE_ORDER))
        .containsExactly("a", "b", "B")
        .inOrder();
  }

  @Test
  void rowsWithoutOutliersAreAllTheOthers() {
    List<Double> amounts =
        Arrays.asList(90.0, 3.0, 4.0, Double.NaN, 5.0, 6.0, null, 7.0, -40.0, 5.0);
    assertThat(Rows.withoutOutliers(amounts, n -> n))
        .containsExactly(3.0, 4.0, Double.NaN, 5.0, 6.0, 7.0, 5.0)
        .inOrder();
    assertThat(Rows.withoutOutliers(List.of(new Sale("west", null)), Sale::amount)).hasSize(1);
  }
}

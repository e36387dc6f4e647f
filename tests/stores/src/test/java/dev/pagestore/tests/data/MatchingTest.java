package dev.pagestore.tests.data;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Page;
import dev.pagestore.data.Rows;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatchingTest {
  record Sale(String region, int year) {}

  @Page(title = "Sales")
  static class Sales {
    record Filters(
        @Filter(label = "Region") String region,
        @Filter(label = "Regions") Set<String> regions,
        @Filter(label = "Years") List<Integer> years) {}
  }

  private static final Sale WEST = new Sale("west", 2023);
  private static final Sale EAST = new Sale("east", 2024);
  private static final Sale NOWHERE = new Sale(null, 2025);

  private final List<Sale> sales = Arrays.asList(WEST, null, EAST, NOWHERE);
  private final MatchingTest_SalesStore store = new MatchingTest_SalesStore();

  @Test
  void aSingleFilterKeepsTheRowsWithItsValue() {
    store.setRegionFilter("west");
    List<Sale> shown = Rows.matching(sales, Sale::region, store.regionFilter(), "all");
    assertThat(shown).containsExactly(WEST);
    assertThat(Rows.matching(sales, Sale::region, store.filter("region"))).containsExactly(WEST);
  }

  @Test
  void aMultipleFilterKeepsRowsInTheirOwnOrder() {
    store.setYearsFilter(List.of(2025, 2023, 1999));
    assertThat(Rows.matching(sales, Sale::year, store.yearsFilter()))
        .containsExactly(WEST, NOWHERE)
        .inOrder();
  }

  @Test
  void noChoiceKeepsEveryRow() {
    assertThat(Rows.matching(sales, Sale::region, store.regionFilter()))
        .containsExactly(WEST, EAST, NOWHERE);
    assertThat(Rows.matching(sales, Sale::year, store.yearsFilter())).hasSize(3);
  }

  @Test
  void theKeyForAllKeepsEveryRowOnlyWhereItIsGiven() {
    store.setRegionFilter("all");
    store.setRegionsFilter(Set.of("west", "all"));
    assertThat(Rows.matching(sales, Sale::region, store.regionFilter(), "all")).hasSize(3);
    assertThat(Rows.matching(sales, Sale::region, store.regionsFilter(), "all")).hasSize(3);
    assertThat(Rows.matching(sales, Sale::region, store.regionFilter())).isEmpty();
  }

  @Test
  void aMillionRowsAgainstManyChoicesTakeNoQuadraticTime() {
    store.setYearsFilter(IntStream.range(0, 200_000).map(i -> i * 5).boxed().toList());
    List<Integer> rows = IntStream.range(0, 1_000_000).boxed().toList();
    assertThat(Rows.matching(rows, row -> row, store.yearsFilter()).size()).isEqualTo(200_000);
  }
}

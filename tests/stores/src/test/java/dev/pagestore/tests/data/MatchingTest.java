package dev.pagestore.tests.data;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Page;
import dev.pagestore.data.Rows;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.ranges.Range;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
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

  @Test
  void aLoaderMatchesByTheValueThatItWasGiven() {
    List<Integer> years = List.of(2023, 2025);
    List<Sale> shown = Rows.matching(sales, Sale::year, years);
    assertThat(shown).containsExactly(WEST, NOWHERE);
    assertThat(Rows.matching(sales, sale -> sale.region(), "east")).containsExactly(EAST);
    assertThat(Rows.matching(sales, Sale::region, (String) null)).hasSize(3);
    assertThat(Rows.matching(sales, Sale::region, Set.of())).hasSize(3);
    assertThat(Rows.matching(sales, Sale::region, "all", "all")).hasSize(3);
    assertThat(Rows.matching(sales, Sale::region, List.of("east"), "all")).containsExactly(EAST);
  }

  @Test
  void numbersOfOneSizeMatchWhateverTheirTypes() {
    List<List<Number>> sizes =
        List.of(
            List.of(
                70,
                70L,
                (short) 70,
                (byte) 70,
                70.0,
                70f,
                new BigDecimal("70.00"),
                BigInteger.valueOf(70)),
            List.of(0, -0.0, new BigDecimal("0.0")),
            List.of(0.1, 0.1f, new BigDecimal("0.10")),
            List.of(Long.MAX_VALUE, BigDecimal.valueOf(Long.MAX_VALUE)),
            List.of(Long.MAX_VALUE - 1),
            List.of(new BigDecimal("1E+999999999")),
            List.of(Double.POSITIVE_INFINITY, Float.POSITIVE_INFINITY));
    List<Number> all = sizes.stream().flatMap(List::stream).toList();
    for (List<Number> size : sizes) {
      size.forEach(chosen -> assertThat(Rows.matching(all, n -> n, chosen)).isEqualTo(size));
    }
    store.setYearsFilter(List.of(2024));
    assertThat(Rows.matching(sales, sale -> (long) sale.year(), store.filter("years")))
        .containsExactly(EAST);
    assertThat(Rows.matching(List.of(2024L), Long::longValue, store.yearsFilter())).hasSize(1);
  }

  @Test
  void anAccentMatchesHoweverItIsEncoded() {
    assertThat(Rows.matching(List.of("Zürich", "Zurich"), city -> city, "Zu\u0308rich"))
        .containsExactly("Zürich");
  }

  @Test
  void aRangeMatchesWhatItContains() {
    assertThat(Rows.matching(sales, Sale::year, new Range<>(2023.5, null)))
        .containsExactly(EAST, NOWHERE);
    assertThat(
            Rows.matching(
                sales, sale -> LocalDate.of(sale.year(), 1, 1), DateRange.parse("..2024-01-01")))
        .containsExactly(WEST, EAST);
    assertThat(Rows.matching(List.of(Double.NaN, 1.0), n -> n, new Range<Long>(null, null)))
        .containsExactly(1.0);
  }
}

package dev.pagestore.web.internal.chart;

import static com.google.common.truth.Truth.assertThat;

import dev.pagestore.Table;
import dev.pagestore.web.internal.text.Folding;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowOrderTest {
  private static List<Object> sorted(Locale locale, boolean descending, Object... cells) {
    Table table =
        Table.of(List.of("cell"), Arrays.asList(cells), cell -> Arrays.asList(new Object[] {cell}));
    return Arrays.stream(RowOrder.of(table, 0, descending, locale))
        .mapToObj(row -> cells[row])
        .toList();
  }

  @Test
  void textIsInTheOrderOfTheVisitorsAlphabet() {
    Object[] towns = {"Zug", "Ängelholm", "Newark", "New York", "aachen"};
    assertThat(sorted(Locale.GERMANY, false, towns))
        .containsExactly("aachen", "Ängelholm", "New York", "Newark", "Zug")
        .inOrder();
    assertThat(sorted(Locale.forLanguageTag("sv"), false, towns).get(4)).isEqualTo("Ängelholm");
  }

  @Test
  void numbersThatADoubleCannotTellApartAreInOrder() {
    long big = 9007199254740992L;
    assertThat(
            sorted(
                Locale.US,
                false,
                Double.POSITIVE_INFINITY,
                big + 1,
                big,
                2,
                new BigDecimal("-1.5")))
        .containsExactly(new BigDecimal("-1.5"), 2, big, big + 1, Double.POSITIVE_INFINITY)
        .inOrder();
  }

  @Test
  void emptyCellsComeLastInEitherDirection() {
    assertThat(sorted(Locale.US, true, null, 1.0, Double.NaN, 2.0))
        .containsExactly(2.0, 1.0, null, Double.NaN)
        .inOrder();
    assertThat(sorted(Locale.US, true, null, "a", "b")).containsExactly("b", "a", null).inOrder();
    assertThat(sorted(Locale.US, false, null, null)).containsExactly(null, null);
  }

  @Test
  void cellsOfMixedTypesAreComparedAsText() {
    assertThat(sorted(Locale.US, false, "n/a", 5, LocalDate.of(2024, 1, 1)))
        .containsExactly(LocalDate.of(2024, 1, 1), 5, "n/a")
        .inOrder();
  }

  @Test
  void theOrderIsThatOfAStableSort() {
    Random random = new Random(1);
    List<Function<Integer, Object>> kinds =
        List.of(
            n -> n - 20,
            n -> (n - 20) * 1e-9 - 1,
            n -> (n - 20) * 1e-9 + 1,
            n -> BigDecimal.valueOf(n - 20, 2),
            n -> LocalDate.ofEpochDay(n),
            n -> Long.MAX_VALUE - 50 + n,
            n -> "t" + (100 + n));
    for (int run = 0; run < 200; run++) {
      List<Integer> values = random.ints(random.nextInt(60), 0, 40).boxed().toList();
      boolean descending = random.nextBoolean();
      Function<Integer, Object> kind = kinds.get(run % kinds.size());
      Table table = Table.of(List.of("cell"), values, value -> List.of(kind.apply(value)));
      Comparator<Integer> byValue = Comparator.comparing(values::get);
      List<Integer> expected =
          IntStream.range(0, values.size())
              .boxed()
              .sorted(descending ? byValue.reversed() : byValue)
              .toList();
      assertThat(RowOrder.of(table, 0, descending, Locale.US)).asList().isEqualTo(expected);
    }
  }

  @Test
  void tooManyTextsToCollateAreInOrderWithoutCaseAndAccents() {
    Random random = new Random(1);
    List<String> prefixes = List.of("", "Ä", "a", "https://example.com/", "語", "\uFF71");
    List<String> texts =
        IntStream.range(0, 80_000)
            .mapToObj(i -> prefixes.get(random.nextInt(prefixes.size())) + random.nextInt(100_000))
            .toList();
    Table table = Table.of(List.of("cell"), texts, List::of);
    List<String> folded = texts.stream().map(Folding::fold).toList();
    Comparator<Integer> byText = Comparator.comparing(folded::get);
    for (boolean descending : List.of(false, true)) {
      int[] expected =
          IntStream.range(0, texts.size())
              .boxed()
              .sorted(descending ? byText.reversed() : byText)
              .mapToInt(row -> row)
              .toArray();
      assertThat(Arrays.mismatch(RowOrder.of(table, 0, descending, Locale.US), expected))
          .isEqualTo(-1);
    }
  }
}

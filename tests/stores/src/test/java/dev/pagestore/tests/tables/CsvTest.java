package dev.pagestore.tests.tables;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.Table;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;

/** Apache Commons CSV is the independent reader. */
class CsvTest {
  private static final List<String> PIECES =
      List.of(
          "\"", ",", ";", "\r", "\n", "\r\n", "\t", " ", "=", "+", "-", "@", "'", "\\", "#", "5",
          "a", "é", "😀", "\u2028", "\0");

  /** It passes over blank lines, as many readers do. */
  private static List<List<String>> readBack(Table table) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setIgnoreEmptyLines(true).get();
    try (CSVParser parser = CSVParser.parse(table.toCsv(), format)) {
      return parser.stream().map(CSVRecord::toList).toList();
    }
  }

  private static String cell(Object value) throws IOException {
    return readBack(Table.of(List.of("x"), List.of(Arrays.asList(value)))).get(1).get(0);
  }

  @Test
  void quotesFormulasNumbersAndCommasReadBackAsTheyWereMeant() throws IOException {
    Table table = Table.of(List.of("a, b", "=c", "d"), List.of(List.of("say \"hi\"", "=1+1", -5)));
    assertThat(table.toCsv()).isEqualTo("\"a, b\",'=c,d\r\n\"say \"\"hi\"\"\",'=1+1,-5\r\n");
    assertThat(readBack(table))
        .containsExactly(List.of("a, b", "'=c", "d"), List.of("say \"hi\"", "'=1+1", "-5"))
        .inOrder();
  }

  @Test
  void whateverIsNoNumberCannotStartAFormula() throws IOException {
    for (String text : List.of("=x", "+x", "-5", "@x", "\tx", "\rx")) {
      assertThat(cell(text)).isEqualTo("'" + text);
      assertThat(cell(CharBuffer.wrap(text))).isEqualTo("'" + text);
    }
    assertThat(cell('=')).isEqualTo("'=");
    assertThat(cell(Double.NEGATIVE_INFINITY)).isEqualTo("'-Infinity");
  }

  @Test
  void numbersAreSpeltAlikeInEveryLocale() throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(cell(-1234.5)).isEqualTo("-1234.5");
      assertThat(cell(new BigDecimal("-1E+3"))).isEqualTo("-1000");
      assertThat(cell(new BigDecimal("-1E+999999999"))).isEqualTo("-1E+999999999");
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void anyTableReadsBackCellForCell() throws IOException {
    for (int seed = 0; seed < 2000; seed++) {
      Random random = new Random(seed);
      int width = 1 + random.nextInt(4);
      List<String> header = Stream.generate(() -> text(random)).limit(width).toList();
      List<List<Object>> rows =
          Stream.generate(() -> Stream.generate(() -> value(random)).limit(width).toList())
              .limit(random.nextInt(5))
              .toList();
      List<List<?>> written = new ArrayList<>(List.of(header));
      written.addAll(rows);

      List<List<String>> read = readBack(Table.of(header, rows));

      assertWithMessage("seed %s", seed).that(read).hasSize(written.size());
      for (int row = 0; row < read.size(); row++) {
        assertWithMessage("seed %s", seed).that(read.get(row)).hasSize(width);
        for (int column = 0; column < width; column++) {
          checkCell(seed, written.get(row).get(column), read.get(row).get(column));
        }
      }
    }
  }

  private static void checkCell(int seed, Object written, String read) {
    var check = assertWithMessage("seed %s", seed);
    if (written instanceof Double number) {
      check.that(Double.valueOf(read)).isEqualTo(number);
    } else if (written instanceof Float number) {
      check.that(Float.valueOf(read)).isEqualTo(number);
    } else if (written instanceof Number) {
      check.that(new BigDecimal(read)).isEqualToIgnoringScale(written.toString());
    } else if (written instanceof String text) {
      check.that(read).isEqualTo(text.matches("(?s)[-=+@\t\r].*") ? "'" + text : text);
    } else {
      check.that(read).isEmpty();
    }
  }

  private static String text(Random random) {
    return String.join(
        "", random.ints(random.nextInt(6), 0, PIECES.size()).mapToObj(PIECES::get).toList());
  }

  private static Object value(Random random) {
    return switch (random.nextInt(10)) {
      case 0 -> null;
      case 1 -> random.nextLong();
      case 2 -> random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      case 3 -> new BigDecimal(BigInteger.valueOf(random.nextInt()), random.nextInt(300) - 150);
      case 4 -> random.nextFloat() - 0.5f;
      default -> text(random);
    };
  }

  @Test
  void aRowOfTheWrongWidthIsRefusedByItsNumber() {
    Table table = Table.of(List.of("a", "b"), List.of(List.of(1, 2), List.of(3)));
    assertThat(assertThrows(IllegalStateException.class, table::toCsv))
        .hasMessageThat()
        .isEqualTo("Row 1 has 1 cells, but the columns are [a, b].");
  }

  @Test
  void aWriterThatFailsStopsTheExport() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    assertThrows(IOException.class, () -> Table.of(List.of("a"), List.of()).writeCsv(closed));
  }

  @Test
  @SuppressWarnings("JdkObsolete") // Reading it by index would take quadratic time.
  void aLinkedListOfAMillionRowsIsReadOnce() {
    List<Integer> source = new LinkedList<>(Collections.nCopies(1_000_000, 7));
    assertThat(Table.of(List.of("n"), source, List::of).toCsv().length()).isEqualTo(3_000_003);
  }

  @Test
  void aRowCanBeReadByItsIndex() {
    Table table = Table.of(List.of("n"), List.of(List.of(1), List.of(2)));
    assertThat(table.rows().get(1)).containsExactly(2);
  }

  @Test
  void aFloatingNumberHasNoExponentUnlessItWouldBeMostlyZeros() throws IOException {
    assertThat(cell(12345678.9)).isEqualTo("12345678.9");
    assertThat(cell(-1e7)).isEqualTo("-10000000");
    assertThat(cell(0.00001)).isEqualTo("0.00001");
    assertThat(cell(1.5e10f)).isEqualTo("15000000000");
    assertThat(cell(2e23)).isEqualTo("2" + "0".repeat(23));
    assertThat(cell(-0.0)).isEqualTo("0.0");
    assertThat(cell(-1.5e300)).isEqualTo("-1.5E+300");
  }

  @Test
  void anOptionalIsWhatItHolds() throws IOException {
    assertThat(cell(Optional.of("=x"))).isEqualTo("'=x");
    assertThat(cell(Optional.of(-5))).isEqualTo("-5");
    assertThat(cell(OptionalInt.of(-5))).isEqualTo("-5");
    assertThat(cell(OptionalLong.of(5))).isEqualTo("5");
    assertThat(cell(OptionalDouble.of(-12345678.9))).isEqualTo("-12345678.9");
    for (Object none :
        List.of(
            Optional.empty(), OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty())) {
      assertThat(cell(none)).isEmpty();
    }
  }

  @Test
  void arraysCollectionsAndMapsAreListsOfTheirElements() throws IOException {
    for (Object pair :
        List.of(
            new int[] {1, 2},
            new long[] {1, 2},
            new short[] {1, 2},
            new byte[] {1, 2},
            new char[] {'1', '2'},
            new String[] {"1", "2"},
            List.of(1, Optional.of(2)))) {
      assertThat(cell(pair)).isEqualTo("1, 2");
    }
    assertThat(cell(new double[] {1e7, 0.5})).isEqualTo("10000000, 0.5");
    assertThat(cell(new float[] {0.1f})).isEqualTo("0.1");
    assertThat(cell(new boolean[] {true})).isEqualTo("true");
    assertThat(cell(new int[][] {{1, 2}, {3}})).isEqualTo("[1, 2], [3]");
    assertThat(cell(Map.of("a", List.of(1e7)))).isEqualTo("a: [10000000]");
    assertThat(cell(List.of("=1+1", "b"))).isEqualTo("'=1+1, b");
    assertThat(cell(List.of())).isEmpty();
  }

  @Test
  void anArrayThatHoldsItselfIsWrittenOnce() throws IOException {
    Object[] loop = {"a", null};
    loop[1] = loop;
    assertThat(cell(loop)).isEqualTo("a, ...");
  }
}

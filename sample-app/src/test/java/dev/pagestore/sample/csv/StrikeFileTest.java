package dev.pagestore.sample.csv;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Named.named;

import dev.pagestore.sample.data.Strike;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrikeFileTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String HEADER =
      "Airport Name,Aircraft Make Model,Effect Amount of damage,Flight Date,"
          + "Aircraft Airline Operator,Origin State,Phase of flight,Wildlife Size,Wildlife Species,"
          + "Time of day,Cost Other,Cost Repair,Cost Total $,Speed IAS in knots\n";
  private static final String ROWS =
      """
      Cañon Field,B-737,Minor,2020-03-04,Demo Air,Colorado,Climb,Large,Goose,Day,0,9,12500,140
      Elm Field,A-320,None,2021-11-25,Demo Air,Ohio,Taxi,Small,Dove,,0,0,0,
      """;
  private static final String FILE = HEADER + ROWS;
  private static final List<Strike> STRIKES =
      List.of(
          new Strike(
              LocalDate.of(2020, 3, 4),
              "Colorado",
              "Cañon Field",
              "Demo Air",
              "B-737",
              "Climb",
              "Day",
              "Goose",
              "Large",
              "Minor",
              12500,
              140),
          new Strike(
              LocalDate.of(2021, 11, 25),
              "Ohio",
              "Elm Field",
              "Demo Air",
              "A-320",
              "Taxi",
              "Unknown",
              "Dove",
              "Small",
              "None",
              0,
              null));

  @TempDir Path folder;

  static Stream<Named<String>> savedOtherwise() {
    return Stream.of(
        named("as it is", FILE),
        named("CRLF", FILE.replace("\n", "\r\n")),
        named("CR", FILE.replace("\n", "\r")),
        named("no last line break", FILE.strip()),
        named("semicolons", FILE.replace(',', ';')),
        named("Excel's sep line", "sep=;\n" + FILE.replace(',', ';')),
        named("tabs", FILE.replace(',', '\t')),
        named("spaces around cells", FILE.replace(",", " ,\u00A0")),
        named("all quoted", FILE.replace(",", "\",\"").replaceAll("(?m)^(.+)$", "\"$1\"")),
        named("header in capitals", HEADER.toUpperCase(Locale.ROOT) + ROWS),
        named("header with underscores", HEADER.replace(' ', '_') + ROWS),
        named("a line break in a heading", FILE.replace("Flight Date", "\"Flight\r\nDate\"")),
        named("one in a heading that is not read", FILE.replace("Cost Other", "\"Cost\n\nOther\"")),
        named(
            "every heading wrapped",
            HEADER.replaceAll("[^,\n]+", "\"$0\"").replace(' ', '\n') + ROWS),
        named("a title of two lines", "\"Strikes\nof 2020\",,\n" + FILE),
        named("a title with a stray quote", "\"Strikes\n" + FILE),
        named("blank rows", "\n" + FILE.replace("\n", "\n\n,,,\n")),
        named("a title", "\"Strikes\" by Origin State, 2020;\n\n" + FILE),
        named("another column first", FILE.replaceAll("(?m)^(?=.)", "x,")),
        named("a comma after every row", HEADER + ROWS.replace("\n", ",\n")),
        named("combining accents", FILE.replace("ñ", "n\u0303")),
        named("NA for a missing speed", FILE.replace("0,\n", "0,NA\n")),
        named("a value in capitals", FILE.replace("Demo Air,Ohio", "DEMO AIR.,Ohio")),
        named("US dates", dated("3/4/2020", "11/25/2021")),
        named("European dates", dated("04.03.2020", "25.11.2021")),
        named("times", dated("2020/03/04 00:00", "2021-11-25T10:00:00Z")),
        named("month names", dated("4-Mar-2020", "\"November 25, 2021\"")));
  }

  @ParameterizedTest
  @MethodSource("savedOtherwise")
  void theSameRowsSavedOtherwiseGiveTheSameStrikes(String text) throws Exception {
    assertThat(read(text)).isEqualTo(STRIKES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkNamesTheEncodingWhateverIsDeclared(Charset charset) throws Exception {
    assertThat(StrikeFile.read(save("\uFEFF" + FILE, charset), WINDOWS, null)).isEqualTo(STRIKES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16NeedsNoMark(Charset charset) throws Exception {
    assertThat(StrikeFile.read(save(FILE, charset), null, null)).isEqualTo(STRIKES);
  }

  @Test
  void aCodePageIsReadOnlyOnceItIsNamed() throws Exception {
    Path file = save(FILE, WINDOWS);

    assertThat(refusal(file)).matches("line 2: the text is not UTF-8.*--encoding windows-1252.*");
    assertThat(StrikeFile.read(file, WINDOWS, null)).isEqualTo(STRIKES);
  }

  @Test
  void datesThatDoNotShowTheirOrderAreReadOnlyOnceItIsNamed() throws Exception {
    Path file = save(dated("01/02/2020", "03/04/2020"), UTF_8);

    assertThat(refusal(file)).matches("line 2: Flight Date \"01/02/2020\".*--date-order.*");
    assertThat(StrikeFile.read(file, null, DateOrder.DMY).get(0).date().getMonthValue())
        .isEqualTo(2);
    assertThat(StrikeFile.read(file, null, DateOrder.MDY).get(0).date().getMonthValue())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"12,500", "$12,500.00", "12500.0", "12 500", "12.500,00", "12'500"})
  void aCostMayBeFormatted(String cost) throws Exception {
    assertThat(read(FILE.replace("12500", '"' + cost + '"'))).isEqualTo(STRIKES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12500        | 12.500        | line 2: Cost Total $ "12.500" may have a decimal mark
          12500        | 12500.75      | line 2: Cost Total $ "12500.75" is no whole number
          12500        | -5            | line 2: Cost Total $ "-5" is no whole number
          12500        | 1.25E+04      | line 2: Cost Total $ "1.25E+04" is no whole number
          140          | 99999999999   | line 2: Speed IAS in knots "99999999999" is above the limit
          2021-11-25   | 2021-02-30    | line 3: Flight Date "2021-02-30" is no day of the calendar
          2021-11-25   | ''            | line 3: Flight Date "" is empty
          2021-11-25   | 11/25/21      | line 3: Flight Date "11/25/21" is no date with a full year
          Elm Field    | Elm, Field, 2 | line 3: the header has 14 cells, but this row has 16
          Elm Field    | Elm, Field    | line 3:
          ,0,9,12500   | ,0            | line 2: the header has 14 cells, but this row has 12
          Elm Field    | "Elm Field    | line 3: a quoted cell does not end
          Origin State | Region        | line 1: the header lacks "Origin State"
          Cost Other   | origin state  | line 1: the header has "Origin State" twice
          """)
  void whatCannotBeReadIsNamedWithItsLine(String good, String bad, String message)
      throws Exception {
    assertThat(refusal(save(FILE.replace(good, bad), UTF_8))).startsWith(message);
  }

  @Test
  void linesAreCountedThroughTitlesBlankRowsAndQuotedBreaks() throws Exception {
    String text = FILE.replace("Cañon Field", "\n\"Cañon\nField\"").replace("2021-11-25", "soon");

    assertThat(refusal(save("Title\n" + text, UTF_8))).startsWith("line 6: Flight Date \"soon\"");
  }

  @Test
  void whatIsNoTableOfStrikesIsRefused() throws Exception {
    assertThat(refusal(save("", UTF_8))).contains("empty");
    assertThat(refusal(save(HEADER, UTF_8))).contains("no rows");
    assertThat(refusal(save(ROWS, UTF_8))).contains("is a header");
    assertThat(refusal(save("PK\3\4", UTF_8))).contains("workbook");
    assertThat(refusal(folder)).contains("folder");
    assertThat(refusal(folder.resolve("absent.csv"))).contains("no such file");
  }

  private static String dated(String first, String second) {
    return FILE.replace("2020-03-04", first).replace("2021-11-25", second);
  }

  private List<Strike> read(String text) throws Exception {
    return StrikeFile.read(save(text, UTF_8), null, null);
  }

  private Path save(String text, Charset charset) throws IOException {
    return Files.write(folder.resolve("strikes.csv"), text.getBytes(charset));
  }

  private static String refusal(Path file) {
    return assertThrows(DataFileException.class, () -> StrikeFile.read(file, null, null))
        .getMessage();
  }

  @Test
  void linesAreCountedRightBelowAHeaderOfSeveral() {
    String text = FILE.replace("Flight Date", "\"Flight\nDate\"").replace("2021-11-25", "soon");
    assertThat(assertThrows(DataFileException.class, () -> read(text)))
        .hasMessageThat()
        .contains("line 4");
  }

  @Test
  void theYearZeroIsRefusedRatherThanTakenForTheYearOne() {
    assertThat(assertThrows(DataFileException.class, () -> read(FILE.replace("2021-", "0000-"))))
        .hasMessageThat()
        .contains("is no day of the calendar");
  }
}

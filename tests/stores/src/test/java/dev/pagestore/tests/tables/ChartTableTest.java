package dev.pagestore.tests.tables;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.Table;
import dev.pagestore.tests.tables.LedgerPage.Entry;
import dev.pagestore.tests.tables.LedgerPage.Range;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ChartTableTest {
  private static final Entry RENT =
      new Entry("rent", 1, new BigDecimal("-9.50"), LocalDate.of(2024, 1, 31));

  private final LedgerPageStore store = new LedgerPageStore();

  @Test
  void aListOfRecordsHasAColumnForEachComponent(@TempDir Path directory) throws IOException {
    store.setEntriesChartData(List.of(RENT));
    Path file = directory.resolve("entries.csv");

    Table table = store.entriesChart().table();
    try (Writer out = Files.newBufferedWriter(file)) {
      store.entriesChart().writeCsv(out);
    }

    assertThat(table.columns()).containsExactly("text", "count", "amount", "day").inOrder();
    assertThat(table.rows()).containsExactly(List.of("rent", 1, RENT.amount(), RENT.day()));
    assertThat(Files.readString(file))
        .isEqualTo("text,count,amount,day\r\nrent,1,-9.50,2024-01-31\r\n");
  }

  @Test
  void nullsAreEmptyCells() {
    store.setEntriesChartData(Arrays.asList(new Entry(null, 0, null, null), null));
    assertThat(store.chart("entries").toCsv()).endsWith("day\r\n,0,,\r\n,,,\r\n");
  }

  @Test
  void noRowsAreTheHeaderAlone() {
    assertThat(store.entriesChart().toCsv()).isEqualTo("text,count,amount,day\r\n");
    store.setEntriesChartData(List.of());
    assertThat(store.entriesChart().toCsv()).isEqualTo("text,count,amount,day\r\n");
    assertThat(store.totalsChart().toCsv()).isEqualTo("Account,\"Total, EUR\"\r\n");
    assertThat(store.rangeChart().toCsv()).isEmpty();
  }

  @Test
  void aTableForMethodGetsTheDataAndTheFilters() {
    store.setTotalsChartData(Map.of("cash", -5));
    store.setUnitFilter("NOK");
    assertThat(store.totalsChart().toCsv()).isEqualTo("Account,\"Total, NOK\"\r\ncash,-5\r\n");
  }

  @Test
  void aTableKeepsTheDataThatItWasTakenFrom() {
    store.setEntriesChartData(List.of(RENT));
    Table table = store.entriesChart().table();
    store.clearData();
    assertThat(table.rows()).hasSize(1);
    assertThrows(UnsupportedOperationException.class, () -> table.rows().get(0).set(0, "x"));
  }

  @Test
  void aChartWithoutATableSaysHowToGetOne() {
    assertThat(store.getChartDefinition("headline").hasTable()).isFalse();
    assertThat(store.getChartDefinition("range").hasTable()).isTrue();
    assertThat(assertThrows(IllegalStateException.class, store.headlineChart()::toCsv))
        .hasMessageThat()
        .contains("@TableFor(\"headline\")");
  }

  @Test
  void whatATableForMethodThrowsReachesTheCallerAndNamesTheChart() {
    store.setRangeChartData(new Range(2, 1));
    var thrown = assertThrows(IllegalArgumentException.class, store.rangeChart()::table);
    assertThat(thrown.getSuppressed()[0]).hasMessageThat().containsMatch("ledger.*range");
  }

  /** Exports a million rows, which exist only while they are read, to a file. */
  static final class Export {
    public static void main(String[] args) throws IOException {
      LedgerPageStore store = new LedgerPageStore();
      store.setEntriesChartData(
          new AbstractList<>() {
            @Override
            public int size() {
              return 1_000_000;
            }

            @Override
            public Entry get(int index) {
              return new Entry("entry, number " + index, index, RENT.amount(), RENT.day());
            }
          });
      try (Writer out = Files.newBufferedWriter(Path.of(args[0]))) {
        store.entriesChart().writeCsv(out);
      }
    }
  }

  @Test
  @Timeout(300)
  void aMillionRowsAreExportedInAHeapOf8Megabytes(@TempDir Path directory) throws Exception {
    Path csv = directory.resolve("million.csv");
    Path log = directory.resolve("log");
    Process export =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx8m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Export.class.getName(),
                csv.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      int status = export.waitFor();
      assertWithMessage("%s", Files.readString(log)).that(status).isEqualTo(0);
    } finally {
      export.destroyForcibly();
    }
    assertThat(Files.size(csv)).isGreaterThan(40_000_000);
    try (Stream<String> lines = Files.lines(csv)) {
      assertThat(lines.skip(1_000_000).toList())
          .containsExactly("\"entry, number 999999\",999999,-9.50,2024-01-31");
    }
  }
}

package dev.pagestore.sample;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.Comparator.reverseOrder;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.pagestore.sample.data.SyntheticStrikes;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120)
class LinksTest {
  @AutoClose private static final Served SITE = new Served(SyntheticStrikes.generate(10_000));

  static Stream<Arguments> releasedAnswers() throws IOException {
    String recorded = Files.readString(Path.of("src/test/resources/released-links.txt"));
    return Stream.of(recorded.split("\\R\\R"))
        .filter(entry -> entry.startsWith("/"))
        .map(entry -> (entry.strip() + "\n").split("\\s+", 3))
        .map(parts -> arguments(parts[0], Integer.parseInt(parts[1]), parts[2]));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("releasedAnswers")
  void aLinkMeansWhatItMeantInTheRelease(String link, int status, String csv) throws Exception {
    HttpResponse<String> response = SITE.get(link);

    assertWithMessage("%s", response.body()).that(response.statusCode()).isEqualTo(status);
    if (status == 200) {
      assertThat(response.body()).isEqualTo(csv.replace("\n", "\r\n"));
    }
  }

  @ParameterizedTest
  @CsvSource({"/,200", "/strikes,200", "/costs/,200", "/strikes?from=soon,200", "/nowhere,404"})
  void thePagesAreWhereTheyWere(String link, int status) throws Exception {
    HttpResponse<String> response = SITE.get(link);

    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.body()).contains("<title>Wildlife strikes");
  }

  @ParameterizedTest
  @CsvSource({
    "from=5881581-01-01, 0",
    "to=-5881581-01-01, 0",
    "to=5881581-01-01, 10000",
    "from=-2021-01-01, 10000"
  })
  void aFarYearLiesBeforeOrAfterEveryStrike(String query, int rows) throws Exception {
    HttpResponse<String> response = SITE.get("/strikes/latest.csv?" + query);

    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(response.body().lines().skip(1).count()).isEqualTo(rows);
  }

  @Test
  void theLatestReportsAreAllOfThemNewestFirst() throws Exception {
    var days =
        SITE.get("/strikes/latest.csv")
            .body()
            .lines()
            .skip(1)
            .map(row -> row.substring(0, row.indexOf(',')))
            .toList();

    assertThat(days).hasSize(10_000);
    assertThat(days).isInOrder(reverseOrder());
  }
}

package dev.pagestore.tests.links;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.pagestore.QueryProblem;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What browsers, chat programs, HTML and people do to a link on its way. */
@Timeout(120)
class TravelTest {
  private static final List<String> PIECES =
      List.of(
          "a", ".", "?", ")", "*", "_", "-", " ", "!", "&", "&amp;", "#", "=", "null", "é", "\0",
          ">");

  private final LinkedPageStore store = new LinkedPageStore();
  private final Random random = new Random(2);

  /** Each line has a link and what release 0.1.0 made of it. It is never to be recorded again. */
  @Test
  void everyLinkOfVersionOneOpensAsItDidWhenItWasReleased() throws IOException {
    List<String> lines;
    try (InputStream in = getClass().getResourceAsStream("/links/version-1.tsv")) {
      lines = new String(in.readAllBytes(), UTF_8).lines().toList();
    }
    assertThat(lines.size()).isGreaterThan(100);
    for (String line : lines) {
      String[] cells = line.split("\t", 2);
      assertWithMessage(cells[0]).that(LinkedPage.outcome(store, cells[0])).isEqualTo(cells[1]);
    }
  }

  @Test
  void nullAndTheEmptyListAreWrittenApartFromTheEmptyString() {
    store.setQFilter(null);
    store.setTagsFilter(List.of());
    assertThat(store.toQuery()).isEqualTo("null=q&null=tags");
    store.setQFilter("");
    store.setTagsFilter(List.of(""));
    assertThat(store.toQuery()).isEqualTo("q=&tags=");
  }

  @Test
  void anyFiltersSurviveEveryWayOfTravelling() {
    Map<String, UnaryOperator<String>> ways =
        Map.of(
            "a browser's parser", TravelTest::reserialised,
            "a chat program", link -> link.replaceAll("[?!.,:;*_~)+-]+$", ""),
            "HTML", link -> link.replace("&", "&amp;"),
            "HTML, twice", link -> link.replace("&", "&amp;amp;"),
            "HTML, by number", link -> link.replace("&", "&#38;"),
            "HTML, then a parser", link -> reserialised(link.replace("&", "&amp;")),
            "a fragment", link -> link + "#top");
    try (var sender = new LinkedPage_SiteStores(new LinkedPage());
        var reader = new LinkedPage_SiteStores(new LinkedPage())) {
      sender.router().navigate("/linked").join();
      for (int i = 0; i < 500; i++) {
        sender.linked().initializeDefaults();
        if (random.nextInt(10) > 0) {
          sender.linked().setQFilter(random.nextInt(3) == 0 ? null : anyText());
          sender.linked().setTagsFilter(Stream.generate(this::anyText).limit(i % 3).toList());
          sender.linked().setYearFilter(random.nextInt(4) == 0 ? null : 2024);
        }
        String link = sender.router().link();
        ways.forEach(
            (way, travel) -> {
              String arrived = travel.apply(link);
              reader.linked().setCountFilter(1);
              assertThat(reader.router().navigate(arrived).join().problems()).isEmpty();
              assertThat(store.applyQuery("https://example.com/app" + arrived)).isEmpty();
              assertWithMessage("%s through %s", link, way)
                  .that(List.of(reader.linked().filters(), store.filters()))
                  .containsExactly(sender.linked().filters(), sender.linked().filters());
            });
      }
    }
  }

  /** WHATWG's parser, then its serialiser, which gives every key an equals sign. */
  private static String reserialised(String link) {
    String[] parts = link.split("\\?", 2);
    return Arrays.stream(parts[1].split("&", -1))
        .map(pair -> (pair.contains("=") ? pair : pair + "=").split("=", 2))
        .map(pair -> recoded(pair[0]) + "=" + recoded(pair[1]))
        .collect(joining("&", parts[0] + "?", ""));
  }

  private static String recoded(String text) {
    return URLEncoder.encode(URLDecoder.decode(text, UTF_8), UTF_8);
  }

  private String anyText() {
    return random
        .ints(random.nextInt(4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(joining());
  }

  @Test
  void onlyTheLastCharacterIsEscapedForChatPrograms() {
    store.setQFilter("a.b Inc.");
    assertThat(store.toQuery()).isEqualTo("q=a.b+Inc%2E");
    try (var stores = new LinkedPage_SiteStores(new LinkedPage())) {
      stores.router().navigate("/linked").join();
      assertThat(stores.router().link()).isEqualTo("/linked?all-defaults");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      count=1&amp;q=x                          | q=x&count=1
      tags=a&amp;tags=b&AMP;tags=c&#x26;tags=d | tags=a&tags=b&tags=c&tags=d
      tags[]=a&tags%5B%5D=b                    | tags=a&tags=b
      tags[10]=c&tags[0]=a&tags[2]=b           | tags=a&tags=b&tags=c
      tags[]                                   | null=tags
      q[0]=x                                   | q=x
      Q=x&COUNT=1&Tags[]=a                     | q=x&tags=a&count=1
      Search=x                                 | q=x
      q=x&Q=x                                  | q=x
      sortby[]=x                               | sortby=x
      count=1&?q=x                             | q=x&count=1
      /linked?q=x&count=1                      | q=x&count=1
      linked?q=x#top                           | q=x
      /linked%3Fq=x                            | q=x
      https://example.com/a;s=1?q=x?y#z        | q=x%3Fy
      https://example.com/#/linked?q=x         | q=x
      ' <https://example.com/linked?q=x> '     | q=x
      https://example.com/linked               | ''
      null=search&NULL=Tags                    | null=q&null=tags
      null=q&q=x                               | q=x
      """)
  void whatHasOneMeaningIsRead(String link, String meaning) {
    assertThat(store.applyQuery(link)).isEmpty();
    assertThat(store.toQuery()).isEqualTo(meaning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SORTBY=x        | sortBy | ''     | the key sortBy or sortby, in that letter case
      tags[a]=x       | tags   | ''     | tags= and then one text
      tags[0][1]=x    | tags   | ''     | tags= and then one text
      count%3D1       | count  | ''     | count= and then a whole number
      q[]=x&q[]=y     | q      | ''     | one text
      q=x&Q=y         | q      | q=x    | its key to be spelt in one way
      tags[]=b&tags=a | tags   | tags=a | its key to be spelt in one way
      Count=many      | count  | ''     | a whole number
      null=count      | count  | ''     | a whole number
      """)
  void whatHasNoneOrSeveralIsAProblem(String link, String key, String rest, String expected) {
    List<QueryProblem> problems = store.applyQuery(link);
    assertThat(problems.stream().map(QueryProblem::key)).containsExactly(key);
    assertThat(problems.get(0).expected()).startsWith(expected);
    assertThat(store.toQuery()).isEqualTo(rest);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "utm_source=q",
        "a=1&amp;utm_q=x",
        "filter[q]=x",
        "null",
        "null=undefined",
        "null=note",
        "Note=x",
        "note[]=x",
        "next=/linked?q=x"
      })
  void foreignKeysAndPrivateFiltersAreLeftAlone(String link) {
    store.setNoteFilter("mine");
    assertThat(store.applyQuery(link)).isEmpty();
    assertThat(store.getDirtyFilters()).containsExactly("note");
    assertThat(store.getNoteFilter()).isEqualTo("mine");
  }

  /** At this size a recursive pattern overflows the stack, and a quadratic one runs for minutes. */
  @ParameterizedTest
  @ValueSource(strings = {"amp;", "?", "#", "/", "[", "&#0", "0", "&q[x]", "&Q=1"})
  void theLongestKeysAreReadAndGiveAFilterOneProblemAtMost(String piece) {
    String run = piece.repeat(250_000 / piece.length());
    assertThat(store.applyQuery("/linked?count=1&" + run).size()).isAtMost(1);
    assertThat(store.getCountFilter()).isEqualTo(1);
    assertThat(store.applyQuery(run).size()).isAtMost(1);
  }
}

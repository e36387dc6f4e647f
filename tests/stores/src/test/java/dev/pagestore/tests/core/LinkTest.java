package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.FilterCodec;
import dev.pagestore.QueryProblem;
import dev.pagestore.annotations.DefaultFor;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Option;
import dev.pagestore.annotations.Page;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkTest {
  @Page(title = "Moving defaults")
  static class Moving {
    record Filters(
        @Filter(label = "a") Integer computed,
        @Filter(
                label = "a",
                options = {@Option(key = "x"), @Option(key = "y")})
            String listed) {}

    @DefaultFor("computed")
    Integer computed() {
      return 1;
    }
  }

  @Page(title = "Bad codec text")
  static class BadDefault {
    record Filters(
        @Filter(label = "a", codec = EveryTypePage.SpanCodec.class, defaultValue = "nonsense")
            EveryTypePage.Span span) {}
  }

  static class Commas implements FilterCodec<List<String>> {
    @Override
    public String encode(List<String> words) {
      return String.join(",", words);
    }

    @Override
    public List<String> decode(String text) {
      return List.of(text.split(",", -1));
    }
  }

  @Page(title = "A codec for the whole list")
  static class Joined {
    record Filters(@Filter(label = "a", codec = Commas.class) List<String> words) {}
  }

  private final EveryTypePageStore store = new EveryTypePageStore();

  /** People keep links: this text must open like this in every release. */
  @Test
  void versionOneOfTheFormatIsReadAndVersionTwoWrittenToTheLetter() {
    String link =
        "text=a+b%26c%3D%C3%A9%F0%9F%98%80&flag=true&maybe&count=-1&big=9007199254740993&ratio=1.0E-5"
            + "&money=12.50&id=123e4567-e89b-12d3-a456-426614174000&day=2024-01-31&time=13%3A30"
            + "&local=2024-01-31T13%3A30%3A05&instant=2024-01-31T13%3A30%3A00Z&month=2024-01&year=2024"
            + "&kind=Twin&tags=&tags=z&numbers&span=3..4&spans=1..1&spans=2..2";
    assertThat(store.applyQuery(link)).isEmpty();
    assertThat(store.filters())
        .isEqualTo(
            new EveryTypePage.Filters(
                "a b&c=é😀",
                true,
                null,
                -1,
                9007199254740993L,
                0.00001,
                new BigDecimal("12.50"),
                UUID.fromString("123e4567-e89b-12d3-a456-426614174000"),
                LocalDate.of(2024, 1, 31),
                LocalTime.of(13, 30),
                LocalDateTime.of(2024, 1, 31, 13, 30, 5),
                Instant.parse("2024-01-31T13:30:00Z"),
                YearMonth.of(2024, 1),
                Year.of(2024),
                EveryTypePage.Kind.Twin,
                List.of("", "z"),
                Set.of(),
                new EveryTypePage.Span(3, 4),
                List.of(new EveryTypePage.Span(1, 1), new EveryTypePage.Span(2, 2)),
                null));
    assertThat(store.toQuery())
        .isEqualTo(link.replace("&maybe&", "&null=maybe&").replace("&numbers&", "&null=numbers&"));
  }

  @Test
  void onlyADefaultThatTheAnnotationsFixIsLeftOut() {
    assertThat(store.toQuery()).isEmpty();
    var moving = new LinkTest_MovingStore();
    assertThat(moving.toQuery()).isEqualTo("computed=1");
    moving.listedFilter().hideOptions("y");
    assertThat(moving.toQuery()).isEqualTo("computed=1&listed=x");
  }

  @Test
  void filtersNotNamedTakeTheirDefaultsAndTheRestIsLeftAlone() {
    store.setCountFilter(1);
    store.setHiddenFilter(Locale.ROOT);
    assertThat(store.applyQuery("?utm_source=mail&hidden=x&&=&flag=1")).isEmpty();
    assertThat(store.getDirtyFilters()).containsExactly("flag", "hidden");
    assertThat(store.getHiddenFilter()).isEqualTo(Locale.ROOT);
    assertThat(store.toQuery()).isEqualTo("flag=true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      search=old              | text    | old
      q=old&text=new          | text    | new
      text=100%               | text    | 100%
      text=a=b?               | text    | a=b?
      text=+a+                | text    | ' a '
      text=                   | text    | ''
      text                    | text    | null
      big=                    | big     | null
      numbers=                | numbers | []
      count=+12%C2%A0         | count   | 12
      count=1&count=1         | count   | 1
      '+count+=3'             | count   | 3
      flag=ON                 | flag    | true
      maybe=Off               | maybe   | false
      maybe=0                 | maybe   | false
      ratio=.5                | ratio   | 0.5
      kind=+plain             | kind    | not the name
      day=2024/01/31          | day     | 2024-01-31
      day=2024-2-9            | day     | 2024-02-09
      month=2024/1            | month   | 2024-01
      time=9:30               | time    | 09:30
      local=2024/01/31 9:30   | local   | 2024-01-31T09:30
      instant=2024-01-31T14:30+01:00 | instant | 2024-01-31T13:30:00Z
      span=+3..4+             | span    | Span[from=3, to=4]
      """)
  void readsWhatPeopleType(String query, String key, String value) {
    assertThat(store.applyQuery(query)).isEmpty();
    assertThat(String.valueOf(store.getFilter(key))).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      day=01/02/2024           | 01/02/2024    | a date such as
      day=2023-02-29           | 2023-02-29    | a date such as
      count=1,234              | 1,234         | a whole number
      count=2147483648         | 2147483648    | a whole number
      count=١٢                 | ١٢            | a whole number
      count                    | ''            | a whole number
      count=1&count=2          | 1 and 2       | a whole number
      ratio=1,5                | 1,5           | a number
      ratio=1e999              | 1e999         | a number
      ratio=0x1p3              | 0x1p3         | a number
      ratio=1d                 | 1d            | a number
      money=1e999999999        | 1e999999999   | a number
      id=1-1-1-1-1             | 1-1-1-1-1     | a UUID
      flag=yes                 | yes           | true or false
      kind=twin                | twin          | one of PLAIN, Twin, TWIN
      instant=2024-01-31T13:30 | 2024-01-31T13:30  | an instant
      local=2024-01-31T13:30Z  | 2024-01-31T13:30Z | a date and time
      numbers=2&numbers=x      | x             | a whole number
      span=wide                | wide          | SpanCodec
      text=%FF                 | %FF           | in UTF-8
      """)
  void neverGuesses(String query, String value, String expected) {
    String key = query.split("=", -1)[0];
    List<QueryProblem> problems = store.applyQuery(query + "&year=1999");
    assertThat(problems).hasSize(1);
    assertThat(problems.get(0).key()).isEqualTo(key);
    assertThat(problems.get(0).value()).isEqualTo(value);
    assertThat(problems.get(0).message()).contains(expected);
    assertThat(store.getDirtyFilters()).containsExactly("year");
  }

  @Test
  void aQueryOverTheLimitIsRefusedAndChangesNothing() {
    assertThat(store.applyQuery("text=" + "x".repeat(256 * 1024 - 5))).isEmpty();
    for (String text : List.of("y".repeat(256 * 1024 - 4), "é".repeat(128 * 1024))) {
      assertThat(store.applyQuery("text=" + text).toString())
          .isEqualTo("[The query was refused: expected at most 256 KiB.]");
      assertThat(store.getTextFilter()).startsWith("x");
    }
  }

  @Test
  void aListThatItsCodecSpellsWholeIsOneValueAndStillCopied() {
    var joined = new LinkTest_JoinedStore();
    List<String> words = new ArrayList<>(List.of("a", "b"));
    joined.setWordsFilter(words);
    words.clear();
    assertThat(joined.toQuery()).isEqualTo("words=a%2Cb");
  }

  @Test
  void aCodecsLiteralsAreCheckedWhenTheStoreIsMade() {
    assertThat(assertThrows(IllegalArgumentException.class, LinkTest_BadDefaultStore::new))
        .hasMessageThat()
        .startsWith("badDefault: \"nonsense\" is no value for \"span\"");
  }

  @Test
  void anEscapeCutOffAtTheEndOfALinkStaysText() {
    var cut = new EveryTypePageStore();
    assertThat(cut.applyQuery("text=50%2")).isEmpty();
    assertThat(cut.getTextFilter()).isEqualTo("50%2");
  }
}

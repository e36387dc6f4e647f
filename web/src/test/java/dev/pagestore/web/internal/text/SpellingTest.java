package dev.pagestore.web.internal.text;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpellingTest {
  @Test
  void inEveryLocaleWhatIsShownReadsBack() {
    LocalDateTime moment = LocalDateTime.of(1995, 2, 3, 4, 5, 6);
    for (Locale locale : Locale.getAvailableLocales()) {
      LocalNumbers numbers = new LocalNumbers(locale);
      for (String number : List.of("-1234.567", "1.500", "0.001", "1000")) {
        assertWithMessage("%s", locale)
            .that(numbers.read(numbers.write(number)))
            .hasValue(new BigDecimal(number));
      }
      LocalDates dates = new LocalDates(locale);
      assertWithMessage("%s", locale)
          .that(dates.readDateTime(dates.write(moment)))
          .isEqualTo(moment);
    }
  }

  /** People keep such links, so this one must open in every later release. */
  @Test
  void aPackedLinkOpens() {
    String packed = "page.packed=eJwrSk3PzM-zzcsvKslQK0hMT9UrTk0uAQk55xeXFAMAwi8MHA";
    assertThat(Link.parse("sales?" + packed))
        .isEqualTo(new Link("sales", "region=north&page.section=Costs"));
    assertThat(Link.parse("sales#?" + packed + "&utm_source=mail").parameter(Link.SECTION))
        .hasValue("Costs");
  }

  @Test
  void aLinkOfAnyLengthIsShortEnoughToSendAndReadsBack() {
    Random random = new Random(1);
    for (int length = 1; length < Link.LONGEST_QUERY; length *= 3) {
      Link link = new Link("a b/c+ü", "q=" + new BigInteger(length * 5, random).toString(32));
      assertThat(link.address().split("#", 2)[0].length()).isLessThan(6_100);
      assertThat(Link.parse(link.address())).isEqualTo(link);
    }
  }

  @Test
  void aPackedLinkCannotSwellWithoutBound() {
    String address = new Link("", "q=" + "a".repeat(1_000_000)).address();
    assertThat(assertThrows(Mistake.class, () -> Link.parse(address)).words()).contains("256 KiB");
  }

  @Test
  void aWordIsFoundWhereTheFoldedTextHasIt() {
    Random random = new Random(1);
    String letters = "aAsSßäÄ 1ﬁf";
    for (int run = 0; run < 20_000; run++) {
      String text =
          random
              .ints(random.nextInt(6), 0, letters.length())
              .mapToObj(i -> letters.substring(i, i + 1))
              .collect(joining());
      for (String word : List.of("a", "ss", "as", "fi", "1a", "")) {
        assertWithMessage("%s in %s", word, text)
            .that(Folding.contains(text, word))
            .isEqualTo(Folding.fold(text).contains(word));
      }
    }
  }
}

package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.FilterOption;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What an error offers in place of a name that is not known. */
class SuggestionTest extends SalesFixture {
  private String refusalOf(String typed, List<String> known) {
    store.setCityOptions(known.stream().map(key -> FilterOption.of(key, key)).toList());
    return assertThrows(IllegalArgumentException.class, () -> store.cityFilter().hideOptions(typed))
        .getMessage();
  }

  private static List<String> numbers(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
  }

  @Test
  void whereNothingIsKnownTheErrorSaysSo() {
    assertThat(refusalOf("oslo", List.of())).endsWith("There are none.");
  }

  @Test
  void ofTwoEquallyNearNamesTheFirstIsSuggested() {
    assertThat(refusalOf("bern", List.of("born", "barn"))).endsWith("Did you mean \"born\"?");
  }

  @Test
  void aNameThatOnlyEndsAsTheTypedOneBeginsIsNotSuggested() {
    assertThat(refusalOf("lodz", List.of("oslo"))).endsWith("There are oslo.");
  }

  @Test
  void twentyNamesAreListedWholeAndMoreAreCutShort() {
    assertThat(refusalOf("nowhere", numbers(20))).endsWith("19, 20.");
    assertThat(refusalOf("nowhere", numbers(21))).contains("19, 20, ...");
  }
}

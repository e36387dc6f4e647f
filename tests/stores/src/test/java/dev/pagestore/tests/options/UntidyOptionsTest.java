package dev.pagestore.tests.options;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.FilterOption;
import dev.pagestore.testing.TestBench;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Options as a database gives them. */
class UntidyOptionsTest {
  private final TestBench bench = new TestBench();
  private final CustomersPageStore store =
      new CustomersPageStore(new CustomersPage(), bench.options());

  private void load(Object... options) {
    bench.stubOptions(store.customerFilter(), call -> Arrays.asList(options));
    store.loadData();
    bench.runLoads();
    assertThat(bench.errors()).isEmpty();
  }

  @Test
  void nullIsLeftOutAndARepeatedKeyKeepsItsFirstPlace() {
    load(null, "Bo", "Ada", null, "Bo");

    assertThat(store.getCustomerOptions().stream().map(FilterOption::key))
        .containsExactly("Bo", "Ada")
        .inOrder();
    assertThat(store.getOrdersChartData()).isEqualTo("Bo 2024");
  }

  @Test
  void ofTwoOptionsWithOneKeyTheFirstStaysWithItsLabelAndMarks() {
    FilterOption<String> ada = FilterOption.of("a", "Ada");
    FilterOption<String> bo = FilterOption.of("b", "Bo");
    load(ada, null, bo, FilterOption.of("b", "Bob").withDefault(true));

    assertThat(store.getCustomerOptions()).containsExactly(ada, bo).inOrder();
    assertThat(store.getCustomerFilter()).isEqualTo("a");
  }

  @Test
  void nothingButNullIsNoOptions() {
    load(null, null);

    assertThat(store.getCustomerOptions()).isEmpty();
    assertThat(store.getOrdersChartData()).isEqualTo("null 2024");
  }

  @Test
  void aProgramThatSetsAKeyTwiceIsStillTold() {
    FilterOption<String> ada = FilterOption.of("a", "Ada");
    var refusal =
        assertThrows(
            IllegalArgumentException.class, () -> store.setCustomerOptions(List.of(ada, ada)));

    assertThat(refusal).hasMessageThat().contains("\"a\" twice");
  }
}

package dev.pagestore.spring;

import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.joining;

import dev.pagestore.StoreOptions;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MockClock;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.simple.SimpleConfig;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MetersTest {
  private final MockClock clock = new MockClock();
  private final SimpleMeterRegistry registry = new SimpleMeterRegistry(SimpleConfig.DEFAULT, clock);
  private final TimedPage page = new TimedPage();
  private final TimedPageStore store =
      new TimedPageStore(
          page,
          StoreOptions.builder()
              .executor(Runnable::run)
              .onError(expected -> {})
              .plugin(new LoaderTimes(registry))
              .plugin(new ChartFailures(registry))
              .build());

  @AfterEach
  void close() {
    store.close();
  }

  @Test
  void eachKindOfLoaderIsTimedAndAStageUntilItCompletes() {
    store.loadData();
    clock.add(3, SECONDS);
    page.sales.complete(5);

    assertThat(store.getTotalChartData()).isEqualTo(10);
    assertThat(timers())
        .containsExactly(
            "timedPage options region success none 0",
            "timedPage source sales success none 3",
            "timedPage chart total success none 0");
  }

  @Test
  void aFailedStageIsCountedOnceUnderItsCause() {
    store.loadData();
    page.sales.completeExceptionally(new CompletionException(new SQLException()));

    assertThat(timers())
        .containsExactly(
            "timedPage options region success none 0",
            "timedPage source sales failure SQLException 0");
  }

  @Test
  void whatALoaderThrowsIsCountedAndStillFailsItsChart() {
    page.sales.complete(5);
    page.factor = () -> Math.toIntExact(Long.MAX_VALUE);
    store.loadData();

    assertThat(timers()).contains("timedPage chart total failure ArithmeticException 0");
    assertThat(store.chart("total").error().orElseThrow()).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aStageThatIsGivenUpIsStillCancelledAndIsNoFailure() {
    store.loadData();
    store.close();

    assertThat(page.sales.isCancelled()).isTrue();
    assertThat(timers()).contains("timedPage source sales cancelled CancellationException 0");
  }

  @Test
  void aChartFailsOnceForEachLoadThatItsSourceFails() {
    page.sales.completeExceptionally(new SQLException());
    store.loadData();
    store.loadData();

    assertThat(failures()).containsExactly("timedPage total SQLException 2");
  }

  @Test
  void aLoaderThatThrowsAfterItWasGivenUpFailsNoChart() {
    page.sales.complete(5);
    page.factor =
        () -> {
          store.close();
          throw new IllegalStateException("The statement was cancelled.");
        };
    store.loadData();

    assertThat(timers()).contains("timedPage chart total failure IllegalStateException 0");
    assertThat(failures()).isEmpty();
  }

  private List<String> failures() {
    return registry.find("pagestore.chart.failures").counters().stream()
        .map(counter -> tags(counter, "page", "chart", "exception") + " " + (int) counter.count())
        .toList();
  }

  /** Each timer's tags, and its seconds. */
  private List<String> timers() {
    return registry.find("pagestore.loader").timers().stream().map(MetersTest::line).toList();
  }

  private static String line(Timer timer) {
    return tags(timer, "page", "kind", "name", "outcome", "exception")
        + " "
        + (int) timer.totalTime(SECONDS);
  }

  private static String tags(Meter meter, String... names) {
    return Stream.of(names).map(meter.getId()::getTag).collect(joining(" "));
  }
}

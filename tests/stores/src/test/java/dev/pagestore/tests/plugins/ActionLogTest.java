package dev.pagestore.tests.plugins;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pagestore.FilterOption;
import dev.pagestore.StoreOptions;
import dev.pagestore.plugins.ActionLog;
import dev.pagestore.testing.TestBench;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ActionLogTest {
  private final Logger backend = Logger.getLogger("dev.pagestore.actions");
  private final List<String> lines = new ArrayList<>();
  private final TestBench bench =
      new TestBench(StoreOptions.builder().plugin(new ActionLog()).build());
  private final TripPageStore store = new TripPageStore(new TripPage(), bench.options());

  @BeforeEach
  void listen() {
    backend.setFilter(
        record -> {
          lines.add(record.getMessage().replaceAll("\\d+ ms", "N ms"));
          return false;
        });
  }

  @AfterEach
  void stopListening() {
    backend.setFilter(null);
    backend.setLevel(null);
  }

  @Test
  void aCallIsLoggedWithItsArgumentsWhenItEnds() {
    store.plan("calm {0}", 1);
    assertThat(lines)
        .containsExactly(
            "trip: setMood(\"calm {0}\") took N ms", "trip: plan(\"calm {0}\", 1) took N ms")
        .inOrder();
  }

  @Test
  void aLoadIsLoggedOnceItHasEnded() {
    store.loadData();
    assertThat(lines).isEmpty();
    bench.runLoads();
    assertThat(lines).contains("trip: loadData() took N ms");
  }

  @Test
  void aFailedCallIsLoggedWithItsCause() {
    assertThrows(IllegalStateException.class, () -> store.setNightsFilter(13));
    assertThat(lines)
        .contains(
            "trip: setNightsFilter(13) failed after N ms: java.lang.IllegalStateException: Not 13.");
  }

  @Test
  void textCannotForgeALine() {
    store.setMood("a\"\r\nINFO: b");
    assertThat(lines).containsExactly("trip: setMood(\"a\\\"\\u000d\\u000aINFO: b\") took N ms");
  }

  @Test
  void largeArgumentsAreCutShort() {
    store.setMood("x".repeat(1_000_000));
    store.setTagsFilter(Collections.nCopies(1000, "t"));
    store.setTagsOptions(List.of(FilterOption.of("t", "T")));
    assertThat(lines)
        .containsExactly(
            "trip: setMood(\"" + "x".repeat(100) + "...\") took N ms",
            "trip: setTagsFilter([" + "\"t\", ".repeat(8) + "and 992 more]) took N ms",
            "trip: setTagsOptions([FilterOption]) took N ms");
  }

  @Test
  void belowTheLoggersLevelNothingIsLogged() {
    var log = new ActionLog(System.getLogger(backend.getName()), System.Logger.Level.DEBUG);
    var quiet = new TripPageStore(new TripPage(), StoreOptions.builder().plugin(log).build());
    quiet.setMood("a");
    backend.setLevel(Level.FINE);
    quiet.setMood("b");
    assertThat(lines).containsExactly("trip: setMood(\"b\") took N ms");
  }
}

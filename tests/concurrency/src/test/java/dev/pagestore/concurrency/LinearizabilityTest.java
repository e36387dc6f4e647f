package dev.pagestore.concurrency;

import java.time.ZoneId;
import java.util.List;
import org.jetbrains.lincheck.datastructures.IntGen;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Options;
import org.jetbrains.lincheck.datastructures.Param;
import org.jetbrains.lincheck.datastructures.StressOptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Random concurrent calls must give results that some order of them gives on plain fields. */
class LinearizabilityTest {
  /**
   * A new store asks for the zone, and the model checker takes reading the JDK's file for a hang.
   */
  @BeforeAll
  static void loadTimeZones() {
    var unused = ZoneId.systemDefault();
  }

  @Test
  @EnabledIfSystemProperty(named = Effort.THOROUGH, matches = "true")
  void everyInterleavingThatTheModelCheckerTriesIsLinearizable() {
    check(new ModelCheckingOptions().iterations(15).invocationsPerIteration(100));
  }

  /** The model checker assumes sequential consistency; real threads do not. */
  @Test
  void everyRunOnRealThreadsIsLinearizable() {
    check(
        new StressOptions()
            .iterations(Effort.pick(20, 200))
            .invocationsPerIteration(Effort.pick(100, 2_000)));
  }

  private static void check(Options<?, ?> options) {
    options
        .invocationTimeout$lincheck(Effort.PATIENCE_MILLIS)
        .threads(2)
        .actorsPerThread(3)
        .actorsBefore(1)
        .actorsAfter(2)
        .sequentialSpecification(Fields.class)
        .check(Calls.class);
  }

  @Param(name = "value", gen = IntGen.class, conf = "1:" + PairPage.REFUSED)
  public static class Calls {
    private final PairPageStore store = new PairPageStore();

    @Operation
    public void setLeft(@Param(name = "value") int value) {
      store.setLeftFilter(value);
    }

    @Operation
    public void setBoth(@Param(name = "value") int value) {
      store.setFilters(new PairPage.Filters(value, value));
    }

    /** The inner change may roll back alone. */
    @Operation
    public void incrementAndTryBoth(@Param(name = "value") int value) {
      store.patch(
          () -> {
            store.increment();
            try {
              store.setBoth(value);
            } catch (Injected refused) {
              store.increment();
            }
          });
    }

    @Operation
    public int increment() {
      return store.increment();
    }

    @Operation
    public int left() {
      return store.getLeftFilter();
    }

    @Operation
    public int right() {
      return store.getRightFilter();
    }

    @Operation
    public int sum() {
      return store.getSum();
    }

    @Operation
    public List<Integer> snapshot() {
      PairPageStore.Snapshot seen = store.snapshot();
      return List.of(seen.filters().left(), seen.filters().right(), seen.state().count());
    }

    @Operation(runOnce = true)
    public void close() {
      store.close();
    }
  }

  /** What {@link Calls} must behave as. */
  public static class Fields {
    private int left;
    private int right;
    private int count;
    private boolean closed;

    public void setLeft(int value) {
      requireOpen();
      if (value == PairPage.REFUSED) {
        throw new Injected("hook");
      }
      left = value;
    }

    public void setBoth(int value) {
      setLeft(value);
      right = value;
    }

    public void incrementAndTryBoth(int value) {
      increment();
      if (value == PairPage.REFUSED) {
        increment();
      } else {
        setBoth(value);
      }
    }

    public int increment() {
      requireOpen();
      return ++count;
    }

    public int left() {
      return left;
    }

    public int right() {
      return right;
    }

    public int sum() {
      return left + right;
    }

    public List<Integer> snapshot() {
      return List.of(left, right, count);
    }

    public void close() {
      closed = true;
    }

    private void requireOpen() {
      if (closed) {
        throw new IllegalStateException("closed");
      }
    }
  }
}

package dev.pagestore.tests.core;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.pagestore.Stores;
import dev.pagestore.tests.core.RandomGraph.Pending;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Two random pages that share a filter, under random changes and loads, and random orders of
 * completion, failure and cancellation. {@code -Dmodel.seeds=N} tries more of them.
 */
@Timeout(600)
class SchedulerModelTest {
  private static final int MOST_STEPS_TO_REST = 2_000;

  @Test
  void wheneverItComesToRestEveryChartFitsItsInputsOrCarriesItsError() {
    int failedCharts = 0;
    for (long seed = 0; seed < Integer.getInteger("model.seeds", 600); seed++) {
      Run run = new Run(seed);
      for (int round = 0; round < 4; round++) {
        run.disturb();
        failedCharts += run.comeToRest();
      }
    }
    assertThat(failedCharts).isGreaterThan(100);
  }

  private static final class Run {
    final String seed;
    final Random random;
    final Rig rig = new Rig();
    final List<Pending> pending = new ArrayList<>();
    final List<RandomVisitor> visitors = new ArrayList<>();
    final Set<Throwable> injected = new HashSet<>();

    Run(long seed) {
      this.seed = "seed " + seed;
      random = new Random(new SplittableRandom(seed).nextLong());
      List<RandomGraph> graphs =
          Stream.of("one", "two")
              .limit(random.nextInt(1, 3))
              .map(key -> new RandomGraph(key, random, pending))
              .toList();
      Stores stores =
          RandomGraphStore.together(
              graphs, rig.builder().chartsWaitForAllOptions(random.nextBoolean()).build());
      graphs.forEach(g -> visitors.add(new RandomVisitor(seed, random, g, stores.get(g.key))));
    }

    void disturb() {
      for (int step = random.nextInt(40); step > 0; step--) {
        if (random.nextInt(5) < 2) {
          visitors.get(random.nextInt(visitors.size())).act();
        } else {
          crank();
        }
        visitors.forEach(RandomVisitor::checkStep);
        assertWithMessage(seed)
            .that(
                visitors.stream()
                    .map(v -> v.store.getFilter(RandomGraph.SHARED))
                    .distinct()
                    .count())
            .isEqualTo(1);
      }
    }

    /** Returns whether there was anything to do. */
    boolean crank() {
      int choices = rig.tasks.size() + pending.size();
      if (choices == 0) {
        return false;
      }
      int choice = random.nextInt(choices);
      if (choice < rig.tasks.size()) {
        rig.run(choice);
        return true;
      }
      Pending loader = pending.remove(choice - rig.tasks.size());
      if (random.nextInt(12) > 0) {
        loader.stage().complete(loader.answer());
      } else {
        Throwable failure = random.nextBoolean() ? new IOException() : new CancellationException();
        injected.add(failure);
        loader.stage().completeExceptionally(failure);
      }
      return true;
    }

    void drain() {
      for (int steps = 0; crank(); steps++) {
        assertWithMessage("%s never rests", seed).that(steps).isLessThan(MOST_STEPS_TO_REST);
        visitors.forEach(RandomVisitor::checkStep);
      }
    }

    /** Returns how many charts carry an error. */
    int comeToRest() {
      int failed = 0;
      drain();
      for (RandomVisitor visitor : visitors) {
        visitor.loadIfNeeded();
        drain();
        int own = visitor.checkRest(rig.errors);
        if (visitor.store.getLoadError().isEmpty()) {
          assertWithMessage("%s hides an error", seed).that(own).isEqualTo(0);
        }
        failed += own;
      }
      assertWithMessage(seed).that(rig.errors).containsNoDuplicates();
      assertWithMessage(seed).that(injected).containsAtLeastElementsIn(rig.errors);
      return failed;
    }
  }
}

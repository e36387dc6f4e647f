package dev.pagestore.concurrency;

import static com.google.common.truth.Truth.assertWithMessage;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.Options;
import org.jetbrains.lincheck.datastructures.StressOptions;
import org.jetbrains.lincheck.datastructures.Validate;
import org.jetbrains.lincheck.datastructures.verifier.EpsilonVerifier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Runs the races, or those that {@code -Dlincheck.race=TEXT} finds by name. They share a check
 * because each check takes seconds to instrument the classes.
 */
class RaceTest {
  private static final List<Race> ALL =
      Stream.<Race[]>of(
              ChangeRace.values(),
              SubscriberRace.values(),
              LoadRace.values(),
              StoresRace.values(),
              ComposedRace.values())
          .flatMap(Arrays::stream)
          .toList();

  /** The lock-free paths, which are also the races with the fewest steps. */
  private static final List<Race> CORE =
      List.of(
          ChangeRace.A_SNAPSHOT_HOLDS_ALL_OF_A_CHANGE_OR_NONE_OF_IT,
          ChangeRace.ONCE_ONE_GETTER_SHOWS_A_CHANGE_EVERY_GETTER_DOES,
          ChangeRace.A_VALUE_THAT_ITS_OWN_CHANGE_OVERWRITES_IS_NEVER_READ,
          ChangeRace.A_FILTER_THAT_GOES_FROM_ONE_FAULT_TO_ANOTHER_IS_NEVER_VALID,
          SubscriberRace.A_SUBSCRIBER_HEARS_EACH_CHANGE_ONCE_AND_IN_COMMIT_ORDER,
          SubscriberRace.WHOEVER_SUBSCRIBES_TO_A_HANDLE_AND_THEN_READS_MISSES_NO_VALUE);

  /**
   * A new store asks for the zone, and the model checker takes reading the JDK's file for a hang.
   */
  @BeforeAll
  static void loadTimeZones() {
    var unused = ZoneId.systemDefault();
  }

  @Test
  void racesEndWellWhereverTheModelCheckerSwitchesThreads() throws NoSuchMethodException {
    check(
        Effort.pick(CORE, ALL),
        new ModelCheckingOptions().invocationsPerIteration(Effort.pick(100, 200)));
  }

  /** The model checker assumes sequential consistency; real threads do not. */
  @Test
  void racesEndWellOnRealThreads() throws NoSuchMethodException {
    check(ALL, new StressOptions().invocationsPerIteration(Effort.pick(300, 20_000)));
  }

  private static void check(List<Race> races, Options<?, ?> options) throws NoSuchMethodException {
    String wanted = System.getProperty("lincheck.race", "");
    List<Race> chosen =
        (wanted.isEmpty() ? races : ALL)
            .stream().filter(race -> race.toString().contains(wanted)).toList();
    assertWithMessage("races with %s in their names", wanted).that(chosen).isNotEmpty();
    for (Race race : chosen) {
      Actor prepare =
          new Actor(
              Track.class.getMethod("prepare", int.class, String.class),
              List.of(ALL.indexOf(race), race.toString()));
      options.addCustomScenario(
          new ExecutionScenario(
              List.of(prepare),
              List.of(call("first"), call("second")),
              call("afterwards"),
              call("rethrow").get(0)));
    }
    options
        .iterations(0)
        .verifier(EpsilonVerifier.class)
        .minimizeFailedScenario(false)
        .invocationTimeout$lincheck(Effort.PATIENCE_MILLIS)
        .check(Track.class);
  }

  private static List<Actor> call(String method) throws NoSuchMethodException {
    return List.of(new Actor(Track.class.getMethod(method), List.of()));
  }

  /** One run of one race. Lincheck takes an exception for a result, so each is kept for the end. */
  public static class Track {
    /** Lincheck instruments the classes of what this object holds. */
    private final List<Race> races = ALL;

    private Race.Heat heat;
    private volatile Throwable failure;

    /** The name is for Lincheck's report. */
    public void prepare(int race, String name) {
      run(() -> heat = races.get(race).prepare());
    }

    public void first() {
      run(heat.first());
    }

    public void second() {
      run(heat.second());
    }

    public void afterwards() {
      run(heat.afterwards());
    }

    @Validate
    public void rethrow() {
      if (failure != null) {
        throw new AssertionError(failure);
      }
    }

    private void run(Runnable part) {
      try {
        part.run();
      } catch (Throwable thrown) {
        if (failure == null) {
          failure = thrown;
        }
      }
    }
  }
}

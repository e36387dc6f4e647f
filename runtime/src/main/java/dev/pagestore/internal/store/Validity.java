package dev.pagestore.internal.store;

import dev.pagestore.internal.change.Failures;
import dev.pagestore.internal.definition.Binding;
import dev.pagestore.internal.definition.Key;
import dev.pagestore.internal.text.RangeText;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Judges filters. Nothing is cached, so a verdict is current whatever a validator reads. */
public final class Validity {
  private record Question(Thread thread, Key filter) {}

  private final Frame frame;
  private final Cells cells;
  private final Readings readings;

  /** The validators now running, and whether each has been asked for its own verdict. */
  private final Map<Question, Boolean> running;

  public Validity(Frame frame, Cells cells, Readings readings) {
    this.frame = frame;
    this.cells = cells;
    this.readings = readings;
    this.running = frame.page.hasValidators ? new ConcurrentHashMap<>() : Map.of();
  }

  public Optional<String> complaint(FilterCell filter) {
    return frame.scope.consistently(() -> judge(filter));
  }

  /** Whether the filters among the given keys are all valid at one moment. */
  public boolean allValid(int[] keys) {
    return frame.scope.consistently(
        () -> {
          for (int key : keys) {
            if (cells.at(key) instanceof FilterCell filter && judge(filter).isPresent()) {
              return false;
            }
          }
          return true;
        });
  }

  private Optional<String> judge(FilterCell filter) {
    for (Object element : filter.spec.elementsOf(filter.value())) {
      String backwards = RangeText.complaint(element);
      if (backwards != null) {
        return Optional.of(backwards);
      }
    }
    Binding validator = filter.spec.validator;
    Optional<String> complaint = validator == null ? Optional.empty() : ask(filter, validator);
    if (complaint.isEmpty()
        && filter.spec.declared.strict
        && frame.listener().hasCurrentOptions(filter.key)
        && !filter.look(filter.rules::isOffered)) {
      return Optional.of(filter.settings().label() + " must be one of the options on offer.");
    }
    return complaint;
  }

  private Optional<String> ask(FilterCell filter, Binding validator) {
    Question question = new Question(Thread.currentThread(), filter.key);
    if (running.put(question, running.containsKey(question)) != null) {
      return unchecked(filter);
    }
    try {
      Object verdict = frame.code.call(validator.routine, readings.now(validator.reach));
      if (running.getOrDefault(question, false)) {
        throw new IllegalStateException(
            frame.about("the validator of " + filter.key + " asks for its own verdict."));
      }
      if (verdict instanceof Optional<?> complaint) {
        return complaint.map(String::valueOf);
      }
      if (verdict instanceof Boolean valid) {
        return valid ? Optional.empty() : Optional.of(filter.settings().label() + " is not valid.");
      }
      throw new IllegalStateException(
          frame.about("the validator of " + filter.key + " returned null."));
    } catch (Throwable failure) {
      String origin = frame.about("thrown by the validator of " + filter.key + ".");
      // Reported while the question stands, so an onError that asks it again starts no loop.
      frame.scope.report(Failures.from(origin, failure));
      return unchecked(filter);
    } finally {
      running.remove(question);
    }
  }

  private static Optional<String> unchecked(FilterCell filter) {
    return Optional.of(filter.settings().label() + " could not be checked.");
  }
}

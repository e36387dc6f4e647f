package dev.pagestore.internal.store;

import static java.util.Objects.requireNonNull;

import dev.pagestore.internal.change.Failures;
import dev.pagestore.internal.definition.Binding;
import dev.pagestore.internal.definition.Group;
import dev.pagestore.spi.Values;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Gives a page's methods what they take by name: keys, groups and computed values, all of one
 * moment.
 *
 * <p>A computed value is cached beside the inputs that gave it. An entry is checked on every read
 * and never invalidated, so neither a rollback nor another thread's change can leave it stale.
 */
public final class Readings {
  private record Entry(
      List<@Nullable Object> held, List<@Nullable Object> arguments, @Nullable Object value) {}

  private final Frame frame;
  private final Cells cells;
  private final AtomicReferenceArray<@Nullable Entry> entries;

  public Readings(Frame frame, Cells cells) {
    this.frame = frame;
    this.cells = cells;
    this.entries = new AtomicReferenceArray<>(frame.page.formulas.size());
  }

  /** The present values of the keys at the given indexes. */
  public Values now(int[] keys) {
    return of(cells.freeze(keys), Map.of());
  }

  /** Frozen values, and others by name that come before those. */
  public Values of(Frozen frozen, Map<String, @Nullable Object> named) {
    return new Reading(frozen, named);
  }

  public @Nullable Object computed(String name) {
    Binding.Formula formula = requireNonNull(frame.page.formulas.get(name), name);
    return evaluate(formula, cells.freeze(formula.binding().reach));
  }

  /** Throws what the page's method throws. */
  public @Nullable Object evaluate(Binding.Formula formula, Frozen frozen) {
    Binding binding = formula.binding();
    List<@Nullable Object> held = frozen.pick(binding.reach);
    Entry cached = entries.get(formula.index());
    if (cached != null && cached.held().equals(held)) {
      return cached.value();
    }
    Map<String, @Nullable Object> others = new LinkedHashMap<>();
    for (Binding.Formula other : binding.formulas) {
      others.put(other.name(), evaluate(other, frozen));
    }
    List<@Nullable Object> arguments = frozen.pick(binding.keys);
    arguments.addAll(others.values());
    Object value =
        cached != null && cached.arguments().equals(arguments) && !readsChart(binding)
            ? cached.value()
            : invoke(formula, of(frozen, others));
    entries.set(formula.index(), new Entry(held, arguments, value));
    return value;
  }

  /** Chart data may be altered in place and set again, so what is made of it proves nothing. */
  private boolean readsChart(Binding binding) {
    return Arrays.stream(binding.reach).anyMatch(key -> cells.at(key) instanceof ChartCell);
  }

  private @Nullable Object invoke(Binding.Formula formula, Values values) {
    try {
      Object value = frame.code.call(formula.binding().routine, values);
      return formula.type() == null ? value : formula.type().sealed(value);
    } catch (Throwable failure) {
      throw Failures.rethrow(failure);
    }
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The processor checks types.
  private final class Reading implements Values {
    private final Frozen frozen;
    private final Map<String, @Nullable Object> named;

    Reading(Frozen frozen, Map<String, @Nullable Object> named) {
      this.frozen = frozen;
      this.named = named;
    }

    @Override
    @SuppressWarnings("NullAway") // Null only where the declared type allows it.
    public <T extends @Nullable Object> T get(String name) {
      return (T) (named.containsKey(name) ? named.get(name) : find(name));
    }

    private @Nullable Object find(String name) {
      Group group = frame.page.groups.get(name);
      if (group != null) {
        return group.constructor().apply(this);
      }
      Binding.Formula formula = frame.page.formulas.get(name);
      if (formula != null) {
        return evaluate(formula, frozen);
      }
      KeyCell cell = cells.named(name);
      if (!frozen.has(cell.key.index)) {
        throw new IllegalStateException(frame.about(cell.key + " is no input of this method."));
      }
      return cell.unwrap(frozen.at(cell.key.index));
    }

    @Override
    public <F> F filters() {
      return (F) requireNonNull(frame.page.filtersRecord).apply(this);
    }
  }
}

package dev.pagestore.internal.run;

import dev.pagestore.internal.definition.Binding;
import dev.pagestore.internal.definition.Loader;
import dev.pagestore.internal.store.ChartCell;
import dev.pagestore.internal.store.Frozen;
import dev.pagestore.internal.store.Readings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a loader depends on, at one moment. Immutable. */
public final class Inputs implements ChartCell.Basis {
  /** Stands for a computed value that throws. It will throw again when the loader takes it. */
  private record Uncomputable(List<@Nullable Object> from) {}

  /** What the keys in the loader's reach held. */
  public final Frozen frozen;

  /** The number of the change in which the oldest query behind them began. */
  public final long asOf;

  private final Loader loader;

  /** Of the loader's keys, then of its computed values. */
  private final List<@Nullable Object> values;

  /** One for each source above it. Results are never compared: each has a stamp of its own. */
  private final long[] stamps;

  public Inputs(Loader loader, Readings readings, Frozen frozen, long[] stamps, long asOf) {
    this.loader = loader;
    this.frozen = frozen;
    this.stamps = stamps;
    this.asOf = asOf;
    this.values = frozen.pick(loader.keys);
    for (Binding.Formula formula : loader.formulas) {
      try {
        values.add(readings.evaluate(formula, frozen));
      } catch (Throwable failure) {
        values.add(new Uncomputable(frozen.pick(formula.binding().reach)));
      }
    }
  }

  /** The same, had the keys held what the given ones do. */
  public Inputs with(Readings readings, Frozen others) {
    return new Inputs(loader, readings, frozen.overlaid(others), stamps, asOf);
  }

  public boolean hasValuesOf(@Nullable Inputs other) {
    return other != null && values.equals(other.values);
  }

  /** Whether the values are equal, and the sources' results the very same. */
  public boolean matches(@Nullable Inputs other) {
    return other != null && Arrays.equals(stamps, other.stamps) && hasValuesOf(other);
  }

  /** Adds the computed values by name, so that a loader takes those that were compared. */
  void addComputedTo(Map<String, @Nullable Object> named) {
    for (int i = 0; i < loader.formulas.size(); i++) {
      Object value = values.get(loader.keys.length + i);
      if (!(value instanceof Uncomputable)) {
        named.put(loader.formulas.get(i).name(), value);
      }
    }
  }
}

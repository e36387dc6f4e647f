package dev.pagestore.plugins;

import dev.pagestore.Change;
import dev.pagestore.FilterHandle;
import dev.pagestore.ranges.DateRange;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A filter's value as it was chosen: a relative {@link DateRange} counts by its spelling alone. */
final class FilterValues {
  private FilterValues() {}

  /** The value without the days of its relative ranges, which a store works out when it is set. */
  static @Nullable Object asChosen(@Nullable Object value) {
    if (value instanceof DateRange range && range.relative()) {
      return new DateRange(range.spelling(), null, null);
    }
    if ((value instanceof List<?> || value instanceof Set<?>)
        && ((Collection<?>) value).stream().anyMatch(DateRange.class::isInstance)) {
      Collection<@Nullable Object> copy =
          value instanceof Set<?> ? new LinkedHashSet<>() : new ArrayList<>();
      ((Collection<?>) value).forEach(element -> copy.add(asChosen(element)));
      return copy;
    }
    return value;
  }

  /** Whether a filter's options have arrived, and offer nothing of what the value selects. */
  static boolean isWithdrawn(FilterHandle<?, ?> filter, @Nullable Object value) {
    if (value == null || filter.isLoadingOptions() || filter.optionsError().isPresent()) {
      return false;
    }
    Collection<?> selected = value instanceof Collection<?> many ? many : List.of(value);
    return !selected.isEmpty()
        && !filter.options().isEmpty()
        && filter.options().stream().noneMatch(option -> selected.contains(option.key()));
  }

  /** Those of the filters whose value a change altered in more than its days. */
  static Set<String> movedBy(Change change, Collection<String> filters) {
    Set<String> moved = new HashSet<>(change.keys());
    moved.retainAll(filters);
    moved.removeIf(
        key -> Objects.equals(asChosen(change.before(key)), asChosen(change.after(key))));
    return moved;
  }
}

package dev.pagestore;

import dev.pagestore.internal.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A filter's options, checked and indexed. Immutable. */
final class OptionList {
  final List<FilterOption<Object>> all;
  private final Map<Object, FilterOption<Object>> byKey = new HashMap<>();

  /** The marked options, else the first selectable one. */
  final List<Object> defaults;

  @SuppressWarnings("unchecked") // Options are immutable, so any key may be read as an Object.
  OptionList(FilterDefinition filter, @Nullable List<? extends @Nullable FilterOption<?>> options) {
    if (options == null) {
      throw new IllegalArgumentException(filter.about("takes a list of options, not null."));
    }
    List<FilterOption<Object>> checked = new ArrayList<>(options.size());
    for (FilterOption<?> given : options) {
      String found = given == null ? "null" : filter.element.mismatch(given.key());
      if (given == null || found != null) {
        throw new IllegalArgumentException(
            filter.about("takes options of " + filter.element + ", but was given " + found + "."));
      }
      FilterOption<Object> option = (FilterOption<Object>) given;
      if (byKey.put(option.key(), option) != null) {
        throw new IllegalArgumentException(
            filter.about("was given the option \"" + option.key() + "\" twice."));
      }
      checked.add(option);
    }
    this.all = Collections.unmodifiableList(checked);
    this.defaults = defaults(FilterOption::isDefault);
  }

  private List<Object> defaults(Predicate<FilterOption<Object>> marked) {
    List<Object> keys = all.stream().filter(marked).map(FilterOption::key).toList();
    return keys.isEmpty()
        ? all.stream().filter(FilterOption::selectable).limit(1).map(FilterOption::key).toList()
        : keys;
  }

  /** As {@link #defaults}, passing over marked options that cannot be chosen. */
  List<Object> selectableDefaults() {
    return defaults(option -> option.isDefault() && option.selectable());
  }

  /** A copy with some options altered. */
  OptionList altered(
      FilterDefinition filter, Object[] keys, UnaryOperator<FilterOption<Object>> alteration) {
    Map<Object, FilterOption<Object>> altered = new HashMap<>();
    for (Object key : keys) {
      FilterOption<Object> option = find(key);
      if (option == null) {
        List<String> known = all.stream().map(each -> each.key().toString()).toList();
        throw new IllegalArgumentException(
            filter.about("has no option \"" + key + "\". ")
                + Names.suggest(String.valueOf(key), known));
      }
      altered.put(key, alteration.apply(option));
    }
    return new OptionList(filter, all.stream().map(o -> altered.getOrDefault(o.key(), o)).toList());
  }

  @Nullable FilterOption<Object> find(@Nullable Object key) {
    return byKey.get(key);
  }

  boolean offers(@Nullable Object key) {
    FilterOption<Object> option = byKey.get(key);
    return option != null && option.selectable();
  }
}

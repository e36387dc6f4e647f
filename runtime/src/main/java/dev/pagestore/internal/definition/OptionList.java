package dev.pagestore.internal.definition;

import dev.pagestore.FilterOption;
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
public final class OptionList {
  public final List<FilterOption<Object>> all;

  /** Whether they are as a loader gave them. */
  final boolean loaded;

  private final Map<Object, FilterOption<Object>> byKey = new HashMap<>();

  /** Made at the first key that is not found as it is. */
  private volatile @Nullable Map<Object, FilterOption<Object>> byLikeness;

  @SuppressWarnings("unchecked") // Options are immutable, so any key may be read as an Object.
  private OptionList(
      FilterSpec filter, List<? extends @Nullable FilterOption<?>> options, boolean loaded) {
    List<FilterOption<Object>> checked = new ArrayList<>(options.size());
    for (FilterOption<?> given : options) {
      String found = given == null ? "null" : filter.element.mismatch(given.key());
      if (given == null || found != null) {
        throw new IllegalArgumentException(
            filter.about("takes options of " + filter.element + ", but was given " + found + "."));
      }
      FilterOption<Object> option = (FilterOption<Object>) given;
      if (byKey.putIfAbsent(option.key(), option) == null) {
        checked.add(option);
      } else if (!loaded) {
        throw new IllegalArgumentException(
            filter.about("was given the option \"" + option.key() + "\" twice."));
      }
    }
    this.all = Collections.unmodifiableList(checked);
    this.loaded = loaded;
  }

  /** Options that a program wrote down, in which null and a repeated key are mistakes. */
  public static OptionList of(
      FilterSpec filter, @Nullable List<? extends @Nullable FilterOption<?>> options) {
    if (options == null) {
      throw new IllegalArgumentException(filter.about("takes a list of options, not null."));
    }
    return new OptionList(filter, options, false);
  }

  /** Options or keys as a query gives them: null is left out, and the first of two stays. */
  public static OptionList loaded(FilterSpec filter, FilterText text, List<?> given) {
    List<FilterOption<?>> options = new ArrayList<>(given.size());
    for (Object each : given) {
      if (each instanceof FilterOption<?> option) {
        options.add(option);
      } else if (each != null) {
        options.add(FilterOption.of(each, text.textOf(each)));
      }
    }
    return new OptionList(filter, options, true);
  }

  /** The keys of the marked options that may be defaults, else that of the first selectable one. */
  List<Object> defaults(Predicate<FilterOption<Object>> mayBeDefault) {
    List<Object> keys =
        all.stream()
            .filter(option -> option.isDefault() && mayBeDefault.test(option))
            .map(FilterOption::key)
            .toList();
    return keys.isEmpty()
        ? all.stream().filter(FilterOption::selectable).limit(1).map(FilterOption::key).toList()
        : keys;
  }

  /** A copy with some options altered. */
  public OptionList altered(
      FilterSpec filter, Object[] keys, UnaryOperator<FilterOption<Object>> alteration) {
    Map<Object, FilterOption<Object>> altered = new HashMap<>();
    for (Object key : keys) {
      FilterOption<Object> option = find(key);
      if (option == null) {
        List<String> known = all.stream().map(each -> each.key().toString()).toList();
        throw new IllegalArgumentException(
            filter.about("has no option \"" + key + "\". ")
                + Names.suggest(String.valueOf(key), known));
      }
      altered.put(option.key(), alteration.apply(option));
    }
    return of(filter, all.stream().map(each -> altered.getOrDefault(each.key(), each)).toList());
  }

  public boolean isEmpty() {
    return byKey.isEmpty();
  }

  /** The option with this key or, failing that, the first with another spelling of it. */
  public @Nullable FilterOption<Object> find(@Nullable Object key) {
    FilterOption<Object> exact = byKey.get(key);
    if (exact != null || key == null || isEmpty()) {
      return exact;
    }
    Map<Object, FilterOption<Object>> index = byLikeness;
    if (index == null) {
      index = new HashMap<>();
      for (FilterOption<Object> option : all) {
        index.putIfAbsent(Likeness.of(option.key()), option);
      }
      byLikeness = index;
    }
    return index.get(Likeness.of(key));
  }

  boolean offers(@Nullable Object key) {
    FilterOption<Object> option = find(key);
    return option != null && option.selectable();
  }

  /** The key as its option spells it. */
  Object spelt(Object key) {
    FilterOption<Object> option = find(key);
    return option == null || option.key().equals(key) ? key : option.key();
  }
}

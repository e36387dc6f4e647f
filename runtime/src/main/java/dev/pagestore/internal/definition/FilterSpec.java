package dev.pagestore.internal.definition;

import static java.util.Objects.requireNonNull;

import dev.pagestore.ranges.DateRange;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a page declares of a filter. */
public final class FilterSpec {
  public final String page;
  public final Key key;
  public final Outline.Filter declared;
  public final ValueType element;
  public final boolean multiple;
  public final boolean loadsOptions;
  public final @Nullable Binding validator;

  /** The record of the shared group that it is in. */
  public final @Nullable Class<?> sharedGroup;

  /** Null if there is a codec, which may have state and so is made for each store. */
  private final @Nullable FilterRules commonRules;

  FilterSpec(Outline outline, Key key, Binder binder) {
    this.page = outline.key;
    this.key = key;
    this.declared = requireNonNull(outline.filters.get(key.name));
    this.multiple =
        key.type.shape.parts().size() == 1
            && (key.type.boxed == List.class || key.type.boxed == Set.class);
    this.element = multiple ? key.type.parts.get(0) : key.type;
    this.loadsOptions = outline.optionLoaders.containsKey(key.name);
    this.validator = binder.bindIfAny(outline.validators.get(key.name));
    Class<?> shared = null;
    for (Group group : outline.groups.values()) {
      shared = group.shared() && group.filters().contains(key.name) ? group.type() : shared;
    }
    this.sharedGroup = shared;
    this.commonRules = declared.codec == null ? new FilterRules(this) : null;
  }

  /** The rules for one store. */
  public FilterRules rules() {
    return commonRules == null ? new FilterRules(this) : commonRules;
  }

  /** The value's elements: one or none for a single filter. */
  public Collection<? extends @Nullable Object> elementsOf(@Nullable Object value) {
    if (value == null) {
      return List.of();
    }
    return multiple ? (Collection<?>) value : List.of(value);
  }

  /** The value made of these elements, of which a single filter takes the first. */
  public @Nullable Object valueOf(List<? extends @Nullable Object> elements) {
    if (elements.isEmpty()) {
      return key.type.empty;
    }
    return key.type.copy(multiple ? elements : elements.get(0));
  }

  /** The value with each element replaced; the same object if none is. */
  public @Nullable Object mapped(@Nullable Object value, UnaryOperator<Object> replacement) {
    if (value == null || !multiple) {
      return value == null ? null : replacement.apply(value);
    }
    List<@Nullable Object> elements = new ArrayList<>();
    boolean replaced = false;
    for (Object element : (Collection<?>) value) {
      Object next = element == null ? null : replacement.apply(element);
      replaced |= next != element;
      elements.add(next);
    }
    return replaced ? valueOf(elements) : value;
  }

  /** Whether its values are ranges of days, which may follow the calendar. */
  public boolean hasDays() {
    return element.boxed == DateRange.class;
  }

  /** Whether two values are the same choice: a relative range is so on any day. */
  public boolean isSameChoice(@Nullable Object one, @Nullable Object other) {
    return hasDays()
        ? Objects.equals(mapped(one, Object::toString), mapped(other, Object::toString))
        : Objects.equals(one, other);
  }

  /** A message that names page and filter. */
  public String about(String message) {
    return page + ": " + key + " " + message;
  }
}

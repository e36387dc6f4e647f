package dev.pagestore.internal.definition;

import dev.pagestore.ranges.Range;
import dev.pagestore.spi.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Checks and copies the values of one declared type. */
public final class ValueType {
  private static final Map<Class<?>, Object> ZEROS =
      Map.ofEntries(
          Map.entry(boolean.class, false),
          Map.entry(byte.class, (byte) 0),
          Map.entry(short.class, (short) 0),
          Map.entry(char.class, '\0'),
          Map.entry(int.class, 0),
          Map.entry(long.class, 0L),
          Map.entry(float.class, 0f),
          Map.entry(double.class, 0d));

  final Shape shape;
  public final Class<?> boxed;
  final List<ValueType> parts;

  /** The type of a range's ends. */
  private final @Nullable ValueType ends;

  /** Null, zero, false or the empty collection. */
  public final @Nullable Object empty;

  ValueType(Shape shape) {
    this.shape = shape;
    Object zero = ZEROS.get(shape.type());
    this.boxed = zero == null ? shape.type() : zero.getClass();
    // A filter whose codec spells a whole collection has a shape without parts.
    boolean bare = shape.parts().isEmpty() && (boxed == List.class || boxed == Set.class);
    this.parts =
        bare
            ? List.of(new ValueType(Shape.of(Object.class)))
            : shape.parts().stream().map(ValueType::new).toList();
    this.ends = shape.ends() == null ? null : new ValueType(shape.ends());
    this.empty = parts.isEmpty() ? zero : copy(emptyOf(boxed));
  }

  private static Object emptyOf(Class<?> collection) {
    return Map.class.isAssignableFrom(collection)
        ? Collections.emptySortedMap()
        : Collections.emptySortedSet();
  }

  /** What the value is, if it is not of this type; null if it is. */
  public @Nullable String mismatch(@Nullable Object value) {
    if (value == null) {
      return shape.type().isPrimitive() ? "null" : null;
    }
    if (value.getClass() != boxed && !boxed.isInstance(value)) {
      return "a " + value.getClass().getName();
    }
    if (ends != null && value instanceof Range<?> range) {
      return ends.mismatchAmong(Arrays.asList(range.from(), range.to()));
    }
    if (parts.isEmpty()) {
      return null;
    }
    if (value instanceof Map<?, ?> map && parts.size() == 2) {
      String keys = parts.get(0).mismatchAmong(map.keySet());
      return keys != null ? keys : parts.get(1).mismatchAmong(map.values());
    }
    return parts.get(0).mismatchAmong((Collection<?>) value);
  }

  private @Nullable String mismatchAmong(Collection<?> elements) {
    for (Object element : elements) {
      String found = mismatch(element);
      if (found != null) {
        return "one that holds " + found;
      }
    }
    return null;
  }

  /** The value with its declared collections copied, in their order, and made unmodifiable. */
  @SuppressWarnings("unchecked") // A sorted copy holds only what its comparator has compared.
  public @Nullable Object copy(@Nullable Object value) {
    if (value == null || parts.isEmpty()) {
      return value;
    }
    ValueType first = parts.get(0);
    if (boxed == SortedMap.class) {
      var copy = new TreeMap<Object, @Nullable Object>((SortedMap<Object, ?>) value);
      copy.replaceAll((k, v) -> parts.get(1).copy(v));
      return Collections.unmodifiableNavigableMap(copy);
    }
    if (boxed == SortedSet.class) {
      var copy = new TreeSet<@Nullable Object>(((SortedSet<Object>) value).comparator());
      ((SortedSet<?>) value).forEach(element -> copy.add(first.copy(element)));
      return Collections.unmodifiableNavigableSet(copy);
    }
    if (parts.size() == 2) {
      Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
      ((Map<?, ?>) value).forEach((k, v) -> copy.put(first.copy(k), parts.get(1).copy(v)));
      return Collections.unmodifiableMap(copy);
    }
    List<@Nullable Object> elements = new ArrayList<>((Collection<?>) value);
    elements.replaceAll(first::copy);
    return boxed == Set.class
        ? Collections.unmodifiableSet(new LinkedHashSet<>(elements))
        : Collections.unmodifiableList(elements);
  }

  /**
   * The collection, made unmodifiable. Unless it holds others it is not copied, so that a large one
   * costs nothing and a sorted one goes on finding by its comparator.
   */
  public @Nullable Object sealed(@Nullable Object value) {
    if (value != null && parts.stream().allMatch(part -> part.parts.isEmpty())) {
      if (boxed == List.class) {
        return Collections.unmodifiableList((List<?>) value);
      }
      if (boxed == Set.class) {
        return Collections.unmodifiableSet((Set<?>) value);
      }
      if (boxed == Map.class) {
        return Collections.unmodifiableMap((Map<?, ?>) value);
      }
      if (boxed == SortedSet.class && value instanceof NavigableSet<?> set) {
        return Collections.unmodifiableNavigableSet(set);
      }
      if (boxed == SortedMap.class && value instanceof NavigableMap<?, ?> map) {
        return Collections.unmodifiableNavigableMap(map);
      }
    }
    return copy(value);
  }

  @Override
  public String toString() {
    String name = shape.type().getSimpleName();
    if (parts.isEmpty()) {
      return ends == null ? name : name + "<" + ends + ">";
    }
    return name + "<" + String.join(", ", parts.stream().map(String::valueOf).toList()) + ">";
  }
}

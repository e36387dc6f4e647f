package dev.pagestore.spi;

import dev.pagestore.ranges.Range;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** The declared type of a key, as far as a store needs it to check and copy values. */
public final class Shape {
  private final Class<?> type;
  private final List<Shape> parts;
  private final List<Enum<?>> constants;
  private final @Nullable Shape ends;

  private Shape(Class<?> type, List<Shape> parts, List<Enum<?>> constants) {
    this(type, parts, constants, null);
  }

  private Shape(Class<?> type, List<Shape> parts, List<Enum<?>> constants, @Nullable Shape ends) {
    this.ends = ends;
    this.type = type;
    this.parts = parts;
    this.constants = constants;
  }

  /**
   * {@return the shape of a value that is checked by its class and not copied}
   *
   * @param type the erased type, which may be primitive
   */
  public static Shape of(Class<?> type) {
    return new Shape(type, List.of(), List.of());
  }

  /**
   * {@return the shape of a filter's enum}
   *
   * @param type the enum
   * @param constants its {@code values()}
   */
  public static Shape ofEnum(Class<?> type, Enum<?>[] constants) {
    return new Shape(type, List.of(), List.of(constants));
  }

  /**
   * {@return the shape of a {@code List}}
   *
   * @param element the shape of its elements
   */
  public static Shape list(Shape element) {
    return new Shape(List.class, List.of(element), List.of());
  }

  /**
   * {@return the shape of a {@code Set}}
   *
   * @param element the shape of its elements
   */
  public static Shape set(Shape element) {
    return new Shape(Set.class, List.of(element), List.of());
  }

  /**
   * {@return the shape of a {@code Collection}, which is copied as a list}
   *
   * @param element the shape of its elements
   */
  public static Shape collection(Shape element) {
    return new Shape(Collection.class, List.of(element), List.of());
  }

  /**
   * {@return the shape of a {@code Map}}
   *
   * @param key the shape of its keys
   * @param value the shape of its values
   */
  public static Shape map(Shape key, Shape value) {
    return new Shape(Map.class, List.of(key, value), List.of());
  }

  /**
   * {@return the shape of a {@code SortedSet} or {@code NavigableSet} that a method gives}
   *
   * @param element the shape of its elements
   */
  public static Shape sortedSet(Shape element) {
    return new Shape(SortedSet.class, List.of(element), List.of());
  }

  /**
   * {@return the shape of a {@code SortedMap} or {@code NavigableMap} that a method gives}
   *
   * @param key the shape of its keys
   * @param value the shape of its values
   */
  public static Shape sortedMap(Shape key, Shape value) {
    return new Shape(SortedMap.class, List.of(key, value), List.of());
  }

  /**
   * {@return the shape of a {@link Range}}
   *
   * @param ends the shape of its two ends
   */
  public static Shape range(Shape ends) {
    return new Shape(Range.class, List.of(), List.of(), ends);
  }

  /** {@return the erased type} */
  public Class<?> type() {
    return type;
  }

  /** {@return the shape of a collection's elements, those of a map's keys and values, or none} */
  public List<Shape> parts() {
    return parts;
  }

  /** {@return the constants given to {@link #ofEnum}, or none} */
  public List<Enum<?>> constants() {
    return constants;
  }

  /** {@return the shape given to {@link #range}, or null} */
  public @Nullable Shape ends() {
    return ends;
  }
}

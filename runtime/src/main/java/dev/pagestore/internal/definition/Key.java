package dev.pagestore.internal.definition;

import dev.pagestore.spi.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A filter, chart or piece of state, as all stores of a page know it. */
public final class Key {
  /** In the order in which a page numbers its keys. */
  public enum Kind {
    FILTER("filter", "Filter"),
    STATE("state", ""),
    CHART("chart", "ChartData");

    final String noun;
    private final String setterSuffix;

    Kind(String noun, String setterSuffix) {
      this.noun = noun;
      this.setterSuffix = setterSuffix;
    }
  }

  public final int index;
  public final Kind kind;
  public final String name;
  public final String setter;
  public final ValueType type;
  public final List<Routine> beforeSet;
  public final List<Routine> afterSet;
  public final boolean hasHooks;
  public final @Nullable Routine defaultFor;

  Key(
      int index,
      Kind kind,
      String name,
      Shape shape,
      List<Routine> beforeSet,
      List<Routine> afterSet,
      @Nullable Routine defaultFor) {
    this.index = index;
    this.kind = kind;
    this.name = name;
    this.setter = setter(kind.setterSuffix);
    this.type = new ValueType(shape);
    this.beforeSet = List.copyOf(beforeSet);
    this.afterSet = List.copyOf(afterSet);
    this.hasHooks = !beforeSet.isEmpty() || !afterSet.isEmpty();
    this.defaultFor = defaultFor;
  }

  /** The name that the processor gives this key's setter with the given ending. */
  public String setter(String suffix) {
    return setterOf(name, suffix);
  }

  /** The same for any name, such as a group's. */
  public static String setterOf(String name, String suffix) {
    int first = name.codePointAt(0);
    return "set"
        + Character.toString(Character.toUpperCase(first))
        + name.substring(Character.charCount(first))
        + suffix;
  }

  @Override
  public String toString() {
    return kind.noun + " \"" + name + "\"";
  }
}

package dev.pagestore.processor.track;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Gathers the types that one generated class is made from, while its origin is read. */
public final class Inputs {
  private final TypeElement origin;
  private final Set<TypeElement> read = new HashSet<>();
  private final Set<TypeElement> named = new HashSet<>();

  public Inputs(TypeElement origin) {
    this.origin = origin;
  }

  /** Notes a type whose components, annotations or elements go into the class. */
  public void read(TypeElement type) {
    read.add(type);
  }

  /** Notes a type that the class names, or would if it could. */
  public void name(TypeElement type) {
    named.add(type);
  }

  TypeElement origin() {
    return origin;
  }

  boolean isPage() {
    return Declared.ours(origin, "Page") != null;
  }

  /** The types in other files that were read, with those that a page inherits from. */
  List<TypeElement> readOutside() {
    Set<TypeElement> types = new HashSet<>(read);
    if (isPage()) {
      Declared.addSupertypes(origin, types);
    }
    return outside(types);
  }

  /** The types in other files that are named, with their supertypes. */
  List<TypeElement> namedOutside() {
    Set<TypeElement> types = new HashSet<>(named);
    named.forEach(type -> Declared.addSupertypes(type, types));
    return outside(types);
  }

  private List<TypeElement> outside(Set<TypeElement> types) {
    TypeElement own = Declared.topLevel(origin);
    types.removeIf(type -> Declared.topLevel(type).equals(own) || Declared.isPlatform(type));
    return types.isEmpty()
        ? List.of()
        : types.stream().sorted(Comparator.comparing(Declared::name)).toList();
  }
}

package dev.pagestore.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;

/** What the runtime must know of a type to check and copy its values. */
public sealed interface ValueShape {
  ValueShape ANY = new Plain(ClassName.OBJECT);

  /** Checked by its erased class. */
  record Plain(TypeName type) implements ValueShape {}

  /** A filter's enum, whose constants are its options. */
  record Constants(ClassName type) implements ValueShape {}

  /** A list, set, collection, map or range, named by the runtime's factory for it. */
  record Container(String factory, List<ValueShape> parts) implements ValueShape {}
}

package dev.pagestore.processor.model;

import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.report.Site;

/** What a store passes for one parameter of a page's method. */
public sealed interface Argument {
  /** The value of a key, as the parameter's type. */
  record ByName(String key, TypeName type, Site site) implements Argument {}

  /** Something that is known by its type. */
  enum ByType implements Argument {
    FILTERS,
    OWN_STORE,
    ANY_STORE,
    DEFINITION,
    CACHE,
    CONTEXT,
    ACTION,
    TO,
    FROM
  }
}

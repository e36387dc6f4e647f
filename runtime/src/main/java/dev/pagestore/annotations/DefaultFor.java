package dev.pagestore.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method without parameters that computes the default of a filter or of state. It runs when
 * the store is made and whenever the key is reset.
 *
 * <p>A static one in the record of a {@link FilterGroup} serves every page that has the group.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface DefaultFor {
  /** {@return the key of the filter or state} */
  String value();
}

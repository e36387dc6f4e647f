package dev.pagestore.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the validator of a filter. It returns {@code boolean}, or an {@code Optional<String>} that
 * holds the complaint. It may take filters and groups by name, {@code Filters} and the store.
 *
 * <p>A static one in the record of a {@link FilterGroup} serves every page that has the group.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface ValidatorFor {
  /** {@return the key of the filter} */
  String value();
}

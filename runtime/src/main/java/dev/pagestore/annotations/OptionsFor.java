package dev.pagestore.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the loader of a filter's options. It returns {@code List<FilterOption<K>>} or {@code
 * List<K>}, or a {@code CompletionStage} of one. It may take {@code RequestCache} and {@code
 * LoadContext}, and by name any other filter, {@linkplain FilterGroup group}, state, {@linkplain
 * Computed computed value} or {@linkplain LoadSource source} that does not depend on this filter.
 * It runs again when one of those changes.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface OptionsFor {
  /** {@return the key of the filter} */
  String value();
}

package dev.pagestore.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a loader. A page has one for the whole page, or one for every chart.
 *
 * <p>It returns {@code Charts}, or the named chart's type, or a {@code CompletionStage} of that. It
 * may take by name any filter, {@linkplain FilterGroup group}, state, {@linkplain Computed computed
 * value} or {@linkplain LoadSource source}. It may also take {@code Filters}, {@code
 * PageDefinition}, {@code RequestCache} and {@code LoadContext}, and a whole-page loader the store.
 * Its parameters are what it depends on.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface LoadData {
  /** {@return the key of the chart to load; empty for the whole page} */
  String value() default "";
}

package dev.pagestore.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a value derived from filters, groups, state, charts and other computed values, each taken
 * by name. The store gets a getter, whose result is cached until an input changes.
 *
 * <p>It runs on the caller's thread, so keep it cheap; slow work belongs in a {@link LoadSource}.
 * Loaders, sources and options may take it by name, unless it is made from a chart.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Computed {}

package dev.pagestore.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a group of filters, on a component of a page's {@code Filters} record. The component's
 * type is a record whose components each have {@link Filter}; groups do not nest.
 *
 * <pre><code>
 * record Where(&#64;Filter(label = "Region") String region, &#64;Filter(label = "Dates") DateRange dates) {}
 *
 * record Filters(&#64;FilterGroup Where where) {}
 * </code></pre>
 *
 * <p>The group's filters are filters of the page under their own keys, so moving filters into a
 * group changes no accessor, link or saved filter. The store gains {@code getWhere()} and {@code
 * setWhere(where)}, and methods may take the whole group by name. Static {@link ValidatorFor} and
 * {@link DefaultFor} methods of the record come with it.
 */
@Retention(RetentionPolicy.CLASS)
// METHOD copies it to the accessor, the only place where Gradle notices a change to it.
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface FilterGroup {
  /**
   * {@return whether the pages of one {@code Stores} that share this record hold one value of it}
   */
  boolean shared() default false;
}

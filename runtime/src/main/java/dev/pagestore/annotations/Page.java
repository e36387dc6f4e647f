package dev.pagestore.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a dashboard page. For a class {@code SalesPage} the processor writes {@code
 * SalesPageStore} in the same package.
 *
 * <p>The page's keys are the components of its member records {@code Filters}, {@code Charts} and
 * {@code State}. Each record is optional, and may be inherited or named here.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Page {
  /** {@return the title that people see} */
  String title();

  /**
   * {@return the key of the page, a Java identifier; by default the class name with its first
   * letter in lower case}
   */
  String key() default "";

  /** {@return the name of the widget that shows this page, for your UI to interpret} */
  String component() default "";

  /** {@return the class of the widget that shows this page; Pagestore never instantiates it} */
  Class<?> componentClass() default void.class;

  /** {@return settings for the widget, with unique names} */
  Prop[] props() default {};

  /** {@return the path of the route without its leading slash; by default the key} */
  String routePath() default "";

  /** {@return the name of the route; by default the key} */
  String routeName() default "";

  /**
   * {@return whether each change of filter values, or of state that a loader names, ends in one
   * {@code loadChanged()}}
   */
  boolean loadOnChange() default false;

  /** {@return a shared record to use in place of a member record {@code Filters}} */
  Class<?> filters() default void.class;

  /** {@return a shared record to use in place of a member record {@code Charts}} */
  Class<?> charts() default void.class;

  /** {@return a shared record to use in place of a member record {@code State}} */
  Class<?> state() default void.class;
}

package dev.pagestore.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a filter, on a component of a page's {@code Filters} record or of a {@link FilterGroup}.
 * The component's name is the key. A {@code List} or {@code Set} makes the filter multiple. An
 * annotation with {@link WidgetType} may stand beside it, in place of {@link #component}.
 *
 * <p>Fields are a target only because compilers position their messages there. On the field of an
 * ordinary class this annotation is an error.
 */
@Retention(RetentionPolicy.CLASS)
// METHOD copies it to the accessor, the only place where Gradle notices a change to it.
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface Filter {
  /** {@return the label that people see} */
  String label();

  /** {@return the name of the widget that shows this filter, for your UI to interpret} */
  String component() default "";

  /** {@return the class of the widget that shows this filter; Pagestore never instantiates it} */
  Class<?> componentClass() default void.class;

  /** {@return settings for the widget, with unique names} */
  Prop[] props() default {};

  /** {@return the options; an enum's constants unless given} */
  Option[] options() default {};

  /**
   * {@return the default, as a link would spell it. A range is spelt like {@code 10..50} or {@code
   * last-30-days}. An explicit <code>{}</code> means null or empty, whatever the options}
   */
  String[] defaultValue() default {};

  /** {@return whether the value is valid only among the selectable options} */
  boolean strict() default false;

  /**
   * {@return a {@link dev.pagestore.FilterCodec} for the type, or for the elements of a multiple
   * filter, with a constructor that takes nothing}
   */
  Class<?> codec() default void.class;

  /** {@return whether links hold this filter} */
  boolean inUrl() default true;

  /** {@return earlier keys of this filter, which links may still use} */
  String[] formerly() default {};
}

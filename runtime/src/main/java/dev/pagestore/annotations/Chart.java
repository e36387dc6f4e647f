package dev.pagestore.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a chart, on a component of a page's {@code Charts} record. The component's name is the
 * key, and its type, any reference type, is the chart's data. An annotation with {@link WidgetType}
 * may stand beside it, in place of {@link #component}.
 */
@Retention(RetentionPolicy.CLASS)
// METHOD copies it to the accessor, the only place where Gradle notices a change to it.
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface Chart {
  /** {@return the title that people see} */
  String title();

  /** {@return the name of the widget that shows this chart, for your UI to interpret} */
  String component() default "";

  /** {@return the class of the widget that shows this chart; Pagestore never instantiates it} */
  Class<?> componentClass() default void.class;

  /** {@return settings for the widget, with unique names} */
  Prop[] props() default {};
}

package dev.pagestore.web.widgets;

import dev.pagestore.annotations.WidgetType;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Shows a record, or the first row of a list, as headline figures. */
@WidgetType("figures")
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Figures {
  /** {@return the columns to show; by default all that are not {@link #earlier}} */
  @WidgetType.Column
  String[] value() default {};

  /**
   * {@return the columns that hold earlier values of the first figures, in their order} Each such
   * figure shows its change.
   */
  @WidgetType.Column(Number.class)
  String[] earlier() default {};

  /** {@return the figures for which a fall is good news} */
  @WidgetType.Column(Number.class)
  String[] lowerIsBetter() default {};
}

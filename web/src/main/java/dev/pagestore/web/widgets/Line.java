package dev.pagestore.web.widgets;

import dev.pagestore.annotations.WidgetType;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Draws a chart as lines. Dates and times get a time axis, so a gap shows as one. */
@WidgetType("line")
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Line {
  /** {@return the column along the axis; by default the first} */
  @WidgetType.Column
  String x() default "";

  /** {@return the columns of values; by default every other column of numbers} */
  @WidgetType.Column(Number.class)
  String[] y() default {};

  /** {@return a column that splits the rows into one series for each of its values} */
  @WidgetType.Column
  String series() default "";

  /** {@return whether the axis of values is logarithmic} */
  boolean logScale() default false;

  /** {@return the filter that a click sets to the point's {@link #x}} A second click clears it. */
  @WidgetType.FilterKey
  String onClick() default "";
}

package dev.pagestore.web.widgets;

import dev.pagestore.annotations.WidgetType;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Draws a chart as points, one for each row and value. */
@WidgetType("scatter")
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Scatter {
  /** {@return the column along the axis; by default the first} */
  @WidgetType.Column
  String x() default "";

  /** {@return the columns of values; by default every other column of numbers} */
  @WidgetType.Column(Number.class)
  String[] y() default {};

  /** {@return a column that splits the rows into one series for each of its values} */
  @WidgetType.Column
  String series() default "";

  /** {@return a column that names each point} */
  @WidgetType.Column
  String label() default "";

  /** {@return whether the axis of values is logarithmic} */
  boolean logScale() default false;

  /**
   * {@return the filter that a click sets to the point's {@link #label}, else its {@link #series},
   * else its {@link #x}} A second click clears it.
   */
  @WidgetType.FilterKey
  String onClick() default "";
}

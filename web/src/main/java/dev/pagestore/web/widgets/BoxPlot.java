package dev.pagestore.web.widgets;

import dev.pagestore.annotations.WidgetType;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Draws a chart as boxes with whiskers, one for each row of five figures. */
@WidgetType("boxplot")
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface BoxPlot {
  /** {@return the column that names the boxes} */
  @WidgetType.Column
  String x();

  /** {@return the column of the lower whisker} */
  @WidgetType.Column(Number.class)
  String min();

  /** {@return the column of the lower quartile} */
  @WidgetType.Column(Number.class)
  String lower();

  /** {@return the column of the median} */
  @WidgetType.Column(Number.class)
  String median();

  /** {@return the column of the upper quartile} */
  @WidgetType.Column(Number.class)
  String upper();

  /** {@return the column of the upper whisker} */
  @WidgetType.Column(Number.class)
  String max();

  /** {@return whether the axis of values is logarithmic} */
  boolean logScale() default false;

  /** {@return the filter that a click sets to the box's {@link #x}} A second click clears it. */
  @WidgetType.FilterKey
  String onClick() default "";
}

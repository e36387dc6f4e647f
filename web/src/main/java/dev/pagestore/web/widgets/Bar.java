package dev.pagestore.web.widgets;

import dev.pagestore.annotations.WidgetType;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Draws a chart as bars, one for each row and value. */
@WidgetType("bar")
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Bar {
  /** {@return the column along the axis; by default the first} */
  @WidgetType.Column
  String x() default "";

  /** {@return the columns of values; by default every other column of numbers} */
  @WidgetType.Column(Number.class)
  String[] y() default {};

  /** {@return a column that splits the rows into one series for each of its values} */
  @WidgetType.Column
  String series() default "";

  /** {@return whether the series stand on each other} */
  boolean stacked() default false;

  /** {@return whether the bars lie, which suits long names} */
  boolean horizontal() default false;

  /** {@return whether the axis of values is logarithmic} */
  boolean logScale() default false;

  /**
   * {@return how many of the first rows to draw; by default 20,000} The card says what it leaves
   * out, and the download has all.
   */
  @WidgetType.Matches(regex = "[1-9]\\d{0,3}|1\\d{4}|20000", expected = "a number from 1 to 20000")
  int limit() default 20_000;

  /** {@return the filter that a click sets to the bar's {@link #x}} A second click clears it. */
  @WidgetType.FilterKey
  String onClick() default "";
}

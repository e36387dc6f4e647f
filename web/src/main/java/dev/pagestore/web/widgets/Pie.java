package dev.pagestore.web.widgets;

import dev.pagestore.annotations.WidgetType;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Draws a chart as slices of a whole, one for each row. */
@WidgetType("pie")
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Pie {
  /** {@return the column that names the slices; by default the first} */
  @WidgetType.Column
  String label() default "";

  /** {@return the column of sizes; by default the first other column of numbers} */
  @WidgetType.Column(Number.class)
  String value() default "";

  /** {@return whether the middle is left open} */
  boolean donut() default false;

  /**
   * {@return how many of the first rows to draw; by default 20,000} The card says what it leaves
   * out, and the download has all.
   */
  @WidgetType.Matches(regex = "[1-9]\\d{0,3}|1\\d{4}|20000", expected = "a number from 1 to 20000")
  int limit() default 20_000;

  /**
   * {@return the filter that a click sets to the slice's {@link #label}} A second click clears it.
   */
  @WidgetType.FilterKey
  String onClick() default "";
}

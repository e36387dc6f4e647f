package dev.pagestore.web.widgets;

import dev.pagestore.annotations.WidgetType;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Shows a chart as a table that the server sorts, searches and pages. */
@WidgetType("table")
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface DataTable {
  /** {@return the columns to show; by default all} */
  @WidgetType.Column
  String[] columns() default {};

  /** {@return the number of rows on a page} */
  @WidgetType.Matches(regex = "[1-9][0-9]{0,2}|1000", expected = "a number from 1 to 1000")
  int pageSize() default 25;

  /** {@return the column that sorts the rows at first; by default they keep their order} */
  @WidgetType.Column
  String sort() default "";

  /** {@return whether {@link #sort} puts the greatest first} */
  boolean descending() default false;

  /** {@return the filter that a click sets to the row's {@link #pick}} A second click clears it. */
  @WidgetType.FilterKey
  String onClick() default "";

  /**
   * {@return the column that a click takes its value from} By default it is the one named like the
   * filter, else the first shown.
   */
  @WidgetType.Column
  String pick() default "";
}

package dev.pagestore.web.widgets;

import dev.pagestore.annotations.WidgetType;
import dev.pagestore.ranges.Range;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Shows a number as a slider, or a {@link Range} as one with two thumbs. */
@WidgetType(
    value = "slider",
    forFilters = {Number.class, Range.class})
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Slider {
  /** {@return the value at the left end} */
  double min() default 0;

  /** {@return the value at the right end} */
  double max();

  /** {@return the distance between two positions} */
  double step() default 1;
}

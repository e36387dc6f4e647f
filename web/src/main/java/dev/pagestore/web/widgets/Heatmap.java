package dev.pagestore.web.widgets;

import dev.pagestore.annotations.WidgetType;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Draws a chart as a grid of coloured cells, one for each row. */
@WidgetType("heatmap")
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Heatmap {
  /** {@return the column that runs across} */
  @WidgetType.Column
  String x();

  /** {@return the column that runs down} */
  @WidgetType.Column
  String y();

  /** {@return the column that gives the colour} */
  @WidgetType.Column(Number.class)
  String value();
}

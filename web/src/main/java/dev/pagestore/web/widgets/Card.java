package dev.pagestore.web.widgets;

import dev.pagestore.annotations.WidgetType;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Places a chart on its page. It stands beside the chart's widget, or alone. */
@WidgetType.Settings(value = "card", on = WidgetType.Place.CHART)
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Card {
  /** {@return how many twelfths of a row the card takes on a wide screen} */
  @WidgetType.Matches(regex = "[1-9]|1[0-2]", expected = "a number from 1 to 12")
  int width() default 12;

  /**
   * {@return the tab that holds the card; by default it is always shown} Only the open tab's charts
   * load.
   */
  String section() default "";

  /** {@return the seconds between reloads while the card is in view; zero for none} */
  @WidgetType.Matches(regex = "\\d{1,5}", expected = "a number from 0 to 99999")
  int refreshSeconds() default 0;
}

package dev.pagestore.web.widgets;

import dev.pagestore.annotations.WidgetType;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says how a component of a row record is written, in every chart that shows it. Separators and the
 * place of a currency's sign follow the visitor's locale. CSV has the bare name and value.
 */
@WidgetType.Settings(value = "format", on = WidgetType.Place.COLUMN)
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Format {
  /** {@return the name that people see; by default {@code totalCost} reads "Total cost"} */
  String label() default "";

  /** {@return a unit to follow the number, such as {@code "km"}} */
  @WidgetType.Requires(Number.class)
  String unit() default "";

  /** {@return an ISO 4217 code, such as {@code "USD"}} */
  @WidgetType.Requires(Number.class)
  @WidgetType.Matches(regex = "[A-Z]{3}", expected = "an ISO 4217 code such as USD")
  String currency() default "";

  /** {@return whether the number is a share, so that 0.25 reads 25%} */
  @WidgetType.Requires(Number.class)
  boolean percent() default false;

  /** {@return the digits after the decimal mark; by default what suits the number} */
  @WidgetType.Requires(Number.class)
  @WidgetType.Matches(regex = "1?\\d|20", expected = "a number from 0 to 20")
  int decimals() default -1;

  /** {@return whether to leave out thousands marks, as for an order number} */
  @WidgetType.Requires(Number.class)
  boolean plain() default false;
}

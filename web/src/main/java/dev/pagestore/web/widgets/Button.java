package dev.pagestore.web.widgets;

import dev.pagestore.annotations.WidgetType;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives an {@code @Action} a button. A browser can call no other action. The action takes the store
 * alone.
 */
@WidgetType.Settings(value = "button", on = WidgetType.Place.ACTION)
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Button {
  /** {@return the text of the button} */
  @WidgetType.Matches(regex = "(?s).+", expected = "some text")
  String label();

  /** {@return a question to ask first; by default there is none} */
  String confirm() default "";
}

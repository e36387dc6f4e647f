package lib;

import dev.pagestore.annotations.WidgetType;

@WidgetType("gauge")
public @interface Gauge {
  @WidgetType.Column(Number.class)
  String value();

  String[] colours() default {"red", "blue"};
}

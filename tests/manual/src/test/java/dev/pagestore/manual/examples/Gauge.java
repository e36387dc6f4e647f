package dev.pagestore.manual.examples;

import dev.pagestore.annotations.WidgetType;

@WidgetType("gauge")
@interface Gauge {
  @WidgetType.Column(Number.class)
  String value();

  @WidgetType.FilterKey
  String onClick() default "";

  int max() default 100;
}

package dev.pagestore.manual.examples;

import dev.pagestore.annotations.WidgetType;

@WidgetType.Settings(value = "unit", on = WidgetType.Place.COLUMN)
@interface Unit {
  @WidgetType.Requires(Number.class)
  String value();
}

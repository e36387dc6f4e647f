package dev.pagestore.processor.read;

/** Where a widget or settings may stand. The constants are those of {@code WidgetType.Place}. */
enum Place {
  PAGE("pages"),
  FILTER("filters"),
  CHART("charts"),
  COLUMN("the components of a chart's rows"),
  ACTION("actions that take the store alone");

  final String plural;

  Place(String plural) {
    this.plural = plural;
  }
}

package dev.pagestore.processor.model;

import dev.pagestore.processor.report.Wording;

/** What a key stands for. */
public enum KeyKind {
  FILTER("filter", "filters"),
  GROUP("group", "groups"),
  CHART("chart", "charts"),
  STATE("state", "state"),
  COMPUTED("computed value", "computed values"),
  SOURCE("source", "sources");

  private final String singular;
  private final String plural;

  KeyKind(String singular, String plural) {
    this.singular = singular;
    this.plural = plural;
  }

  public String plural() {
    return plural;
  }

  /** Such as {@code filter "region"}. */
  public String describe(String key) {
    return singular + " " + Wording.quote(key);
  }
}

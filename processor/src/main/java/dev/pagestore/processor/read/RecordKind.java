package dev.pagestore.processor.read;

import dev.pagestore.processor.model.KeyKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** The three records of a page. */
enum RecordKind {
  FILTERS(KeyKind.FILTER, "Filters", "Filter"),
  STATE(KeyKind.STATE, "State", ""),
  CHARTS(KeyKind.CHART, "Charts", "Chart");

  static final String GROUP = "FilterGroup";

  final KeyKind keys;
  final String memberName;

  /** The annotation on each component; empty if they have none. */
  final String annotation;

  RecordKind(KeyKind keys, String memberName, String annotation) {
    this.keys = keys;
    this.memberName = memberName;
    this.annotation = annotation;
  }

  /** The element of {@code Page} that names a shared record. */
  String pageElement() {
    return keys.plural();
  }

  /** The record on whose components an annotation belongs. */
  static RecordKind homeOf(Annotated annotation) {
    return annotation.name().equals(CHARTS.annotation) ? CHARTS : FILTERS;
  }

  /** Whether a field of a type has an annotation that belongs in this record. */
  boolean annotates(TypeElement type) {
    for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      if (Annotated.all(field).stream().anyMatch(found -> homeOf(found) == this)) {
        return true;
      }
    }
    return false;
  }
}

package dev.pagestore.processor.read;

import static java.util.Objects.requireNonNull;

import dev.pagestore.processor.report.Wording;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * An annotation that is a widget, or settings.
 *
 * @param isWidget false for settings, which give props and no component
 * @param forFilters the types of filter that a widget suits
 * @param elements by name, since ecj knows no other order in a class file
 */
record WidgetDefinition(
    TypeElement type,
    String name,
    boolean isWidget,
    Set<Place> places,
    List<TypeMirror> forFilters,
    List<WidgetElement> elements) {
  static final String WIDGET = "WidgetType";
  static final String SETTINGS = "WidgetType.Settings";

  static boolean isOne(TypeElement annotation) {
    return Placement.has(annotation, WIDGET) || Placement.has(annotation, SETTINGS);
  }

  /** Whether it is one, or has the elements of one and so must have been meant to be. */
  static boolean isMeantAsOne(TypeElement annotation) {
    String name = annotation.getQualifiedName().toString();
    // Nearly every annotation that a page has is one of these, and is spared the search.
    return !name.startsWith("dev.pagestore.annotations.")
        && !name.startsWith("java.")
        && (isOne(annotation)
            || annotation.getEnclosedElements().stream()
                .anyMatch(element -> !Annotated.all(element).isEmpty()));
  }

  static WidgetDefinition of(TypeElement type) {
    Annotated widget = Annotated.find(type, WIDGET);
    Annotated marker = widget == null ? requireNonNull(Annotated.find(type, SETTINGS)) : widget;
    Set<Place> places = EnumSet.noneOf(Place.class);
    if (widget != null) {
      places.add(widget.items("forFilters").isEmpty() ? Place.CHART : Place.FILTER);
    }
    List<String> named = WidgetElement.spell(marker.items("on"));
    Arrays.stream(Place.values())
        .filter(place -> named.contains(place.name()))
        .forEach(places::add);
    return new WidgetDefinition(
        type,
        marker.text("value", type.getSimpleName().toString()).value(),
        widget != null,
        places,
        marker.types("forFilters"),
        ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .map(WidgetElement::of)
            .sorted(Comparator.comparing(WidgetElement::name))
            .toList());
  }

  /** The prop that an element gives. */
  String propOf(WidgetElement element) {
    if (isWidget) {
      return element.name();
    }
    return element.name().equals("value") ? name : name + "." + element.name();
  }

  String placesInWords() {
    return Wording.list(places.stream().map(place -> place.plural).toList(), "and");
  }
}

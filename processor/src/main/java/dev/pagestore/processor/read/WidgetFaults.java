package dev.pagestore.processor.read;

import dev.pagestore.processor.model.Text;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Report;
import dev.pagestore.processor.report.Site;
import dev.pagestore.processor.report.Wording;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds what is wrong with the declaration of a widget or of settings. */
final class WidgetFaults {
  private static final List<String> KEPT = List.of("RECORD_COMPONENT", "FIELD", "METHOD");

  /** Each of these alone is lost from the class file of a record by some compiler. */
  private static final List<String> LOST = List.of("TYPE_USE", "PARAMETER");

  private final WidgetDefinition widget;
  private final @Nullable Site use;
  private final Report report;

  private WidgetFaults(WidgetDefinition widget, @Nullable Site use, Report report) {
    this.widget = widget;
    this.use = use;
    this.report = report;
  }

  /**
   * Whether it can be used; if not, the first fault is reported.
   *
   * @param use where to report, if the declaration is in a class file
   */
  static boolean isSound(WidgetDefinition widget, @Nullable Site use, Report report) {
    WidgetFaults faults = new WidgetFaults(widget, use, report);
    return faults.isNamed()
        && faults.survivesCompiling()
        && widget.elements().stream().allMatch(faults::isSound);
  }

  private boolean isSound(WidgetElement element) {
    String subject = "its element " + element.name();
    Annotated names = element.column() == null ? element.filterKey() : element.column();
    TypeElement type = Mirrors.element(element.itemType());
    if (type != null && type.getKind() == ElementKind.ANNOTATION_TYPE) {
      return reject(
          Site.of(element.method()),
          subject + " is an annotation, which no prop can spell",
          "Use a primitive, String, enum or Class, or an array of them.");
    }
    if (names != null && !Mirrors.is(element.itemType(), "java.lang.String")) {
      return reject(
          names.site(),
          subject
              + " has @"
              + names.name()
              + " but is "
              + Mirrors.brief(element.method().getReturnType()),
          "Declare it as String or String[].");
    }
    if (element.column() != null && !widget.places().equals(Set.of(Place.CHART))) {
      return reject(
          element.column().site(),
          subject + " names a column, and only charts have any",
          "Remove @Column, or make it an annotation for charts alone.");
    }
    if (element.column() != null && element.filterKey() != null) {
      return reject(
          element.filterKey().site(), subject + " has both @Column and @FilterKey", "Keep one.");
    }
    return Stream.of(element.column(), element.requires(), element.matches())
            .allMatch(limit -> limit == null || limit.resolves(report))
        && (element.matches() == null || compiles(element.matches(), subject));
  }

  private boolean compiles(Annotated matches, String subject) {
    Text regex = matches.text("regex", "");
    try {
      var unused = Pattern.compile(regex.value());
      return true;
    } catch (PatternSyntaxException e) {
      return reject(
          regex.site(),
          "the regex of " + subject + " does not compile: " + e.getDescription(),
          "Write it as java.util.regex.Pattern reads it.");
    }
  }

  private boolean isNamed() {
    Annotated settings = Annotated.find(widget.type(), WidgetDefinition.SETTINGS);
    Annotated marker =
        Objects.requireNonNullElse(
            Annotated.find(widget.type(), WidgetDefinition.WIDGET), settings);
    if (!marker.resolves(report)) {
      return false;
    }
    if (widget.isWidget() && settings != null) {
      return reject(settings.site(), "it is both a widget and settings", "Keep one.");
    }
    if (widget.name().isBlank()) {
      return reject(marker.site("value"), "its name is blank", "Give it one.");
    }
    return !widget.places().isEmpty()
        || reject(marker.site("on"), "it may stand nowhere", "List at least one place.");
  }

  private boolean survivesCompiling() {
    for (AnnotationMirror mirror : widget.type().getAnnotationMirrors()) {
      Annotated meta = new Annotated(widget.type(), mirror);
      String name = Mirrors.annotationName(mirror);
      List<String> values = WidgetElement.spell(meta.items("value"));
      if (name.equals("java.lang.annotation.Retention") && values.contains("SOURCE")) {
        return reject(
            meta.site(),
            "it has SOURCE retention, and a record from a class file would lose it",
            "Remove @Retention, or use CLASS or RUNTIME.");
      }
      if (name.equals("java.lang.annotation.Target")
          && Collections.disjoint(values, KEPT)
          && !Collections.disjoint(values, LOST)) {
        return reject(
            meta.site(),
            "it targets only "
                + Wording.list(values, "and")
                + ", and a record from a class file could lose it",
            "Remove @Target, or add RECORD_COMPONENT, FIELD and METHOD.");
      }
      if (name.equals("java.lang.annotation.Repeatable")) {
        return reject(
            meta.site(), "it is repeatable, and a prop has one value", "Remove @Repeatable.");
      }
    }
    return true;
  }

  private boolean reject(Site site, String fault, String mend) {
    report.add(
        use == null ? site : use,
        Mistake.UNUSABLE_WIDGET,
        widget.type().getSimpleName(),
        fault,
        mend);
    return false;
  }
}

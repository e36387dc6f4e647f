package dev.pagestore.processor.read;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.model.PageModel;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Report;
import dev.pagestore.processor.report.Site;
import dev.pagestore.processor.report.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Types that have the name of one of a page's records, and are not it: a record beside the page, or
 * a class in it. Either is legal, so it is a mistake only if taking it for that record explains
 * other errors, or if it can have no other purpose.
 */
final class Lookalikes {
  /** A page as read with some types taken for its records. */
  record Reading(Map<RecordKind, TypeElement> assumed, PageModel page, Report report) {
    long missingKeys() {
      return report.problems().stream()
          .filter(problem -> MISSING_KEYS.contains(problem.mistake()))
          .count();
    }

    boolean lacks(RecordKind kind) {
      return !page.records().containsKey(kind.keys);
    }
  }

  private static final Set<Mistake> MISSING_KEYS =
      Set.of(Mistake.UNKNOWN_KEY, Mistake.UNBOUND_PARAMETER, Mistake.LOADER_WITHOUT_CHARTS);

  private final Round round;
  private final TypeElement type;
  private final Function<Map<RecordKind, TypeElement>, Reading> reader;
  private Reading best;

  private Lookalikes(
      Round round, TypeElement type, Function<Map<RecordKind, TypeElement>, Reading> reader) {
    this.round = round;
    this.type = type;
    this.reader = reader;
    this.best = reader.apply(Map.of());
  }

  /** Reads a page as it was most likely meant, and reports where that is not as it was written. */
  static Reading read(
      Round round, TypeElement type, Function<Map<RecordKind, TypeElement>, Reading> reader) {
    Lookalikes lookalikes = new Lookalikes(round, type, reader);
    lookalikes.tryRecordsBeside();
    lookalikes.tryClassesInside();
    lookalikes.reportAssumed();
    return lookalikes.best;
  }

  private void tryRecordsBeside() {
    boolean keyless = best.page().records().isEmpty();
    if (!keyless && best.missingKeys() == 0) {
      return;
    }
    Map<RecordKind, TypeElement> annotated = new EnumMap<>(RecordKind.class);
    for (RecordKind kind : List.of(RecordKind.FILTERS, RecordKind.CHARTS)) {
      TypeElement record = beside(kind);
      if (record != null && kind.annotates(record)) {
        annotated.put(kind, record);
      }
    }
    assume(annotated, keyless && annotated.values().stream().allMatch(this::servesNothing));
    TypeElement state = best.missingKeys() == 0 ? null : beside(RecordKind.STATE);
    if (state != null) {
      assume(Map.of(RecordKind.STATE, state), false);
    }
  }

  private @Nullable TypeElement beside(RecordKind kind) {
    String name = ClassName.get(type).peerClass(kind.memberName).canonicalName();
    TypeElement found = best.lacks(kind) ? round.find(name, type) : null;
    return found != null
            && found.getKind() == ElementKind.RECORD
            && found.getTypeParameters().isEmpty()
        ? found
        : null;
  }

  /**
   * Only its own package can use a record that is not public, so that is all there is to search.
   */
  private boolean servesNothing(TypeElement record) {
    return !record.getModifiers().contains(Modifier.PUBLIC)
        && round.isSource(record)
        && Mirrors.typesWithin(round.elements.getPackageOf(record))
            .filter(other -> !Placement.has(Round.topLevel(other), "Generated"))
            .noneMatch(other -> uses(other, record));
  }

  private static boolean uses(TypeElement other, TypeElement record) {
    Annotated page = Annotated.find(other, "Page");
    Stream<TypeMirror> named =
        page == null
            ? Stream.of()
            : Arrays.stream(RecordKind.values())
                .flatMap(kind -> page.types(kind.pageElement()).stream());
    return Stream.concat(named, other.getRecordComponents().stream().map(Element::asType))
        .anyMatch(used -> record.equals(Mirrors.element(used)));
  }

  private void tryClassesInside() {
    for (TypeElement member : ElementFilter.typesIn(type.getEnclosedElements())) {
      for (RecordKind kind : RecordKind.values()) {
        if (member.getKind() == ElementKind.CLASS
            && member.getSimpleName().contentEquals(kind.memberName)
            && best.lacks(kind)
            && !Component.fieldsOf(member).isEmpty()
            && !assume(Map.of(kind, member), false)
            && best.report().isClean()
            && !member.getModifiers().contains(Modifier.PRIVATE)
            && !isInASignature(member)) {
          reportClass(Mistake.UNUSED_CLASS_FOR_RECORD, kind, member);
        }
      }
    }
  }

  private boolean isInASignature(TypeElement member) {
    Pattern name = Pattern.compile("\\b" + member.getSimpleName() + "\\b");
    Stream<Object> declared =
        Stream.concat(Stream.of(type), Mirrors.typesWithin(type))
            .filter(owner -> !owner.equals(member))
            .flatMap(owner -> owner.getEnclosedElements().stream())
            .flatMap(Lookalikes::typesOf)
            .map(Mirrors::brief);
    return Stream.concat(declared, best.page().keys().stream().map(Key::type))
        .anyMatch(used -> name.matcher(used.toString()).find());
  }

  private static Stream<TypeMirror> typesOf(Element member) {
    if (member instanceof ExecutableElement method) {
      return Stream.concat(
          Stream.of(method.getReturnType()), method.getParameters().stream().map(Element::asType));
    }
    return Stream.of(
        member instanceof TypeElement nested ? nested.getSuperclass() : member.asType());
  }

  /** Takes some types for records if that is certain, or explains errors. */
  private boolean assume(Map<RecordKind, TypeElement> more, boolean certain) {
    if (more.isEmpty() || (!certain && best.missingKeys() == 0)) {
      return false;
    }
    Map<RecordKind, TypeElement> assumed = new EnumMap<>(more);
    assumed.putAll(best.assumed());
    Reading reading = reader.apply(assumed);
    boolean better = certain || reading.missingKeys() < best.missingKeys();
    if (better) {
      best = reading;
    }
    return better;
  }

  private void reportAssumed() {
    List<String> names = new ArrayList<>();
    List<String> elements = new ArrayList<>();
    best.assumed()
        .forEach(
            (kind, assumed) -> {
              if (assumed.getKind() == ElementKind.RECORD) {
                names.add(Mirrors.label(assumed));
                elements.add(kind.pageElement() + " = " + kind.memberName + ".class");
              } else {
                reportClass(Mistake.CLASS_FOR_RECORD, kind, assumed);
              }
            });
    if (!names.isEmpty()) {
      best.report()
          .add(
              best.page().output().origin(),
              Mistake.RECORD_BESIDE_PAGE,
              Mirrors.label(type),
              Wording.list(names, "and"),
              names.size() == 1 ? "it" : "them",
              String.join(", ", elements));
    }
  }

  private void reportClass(Mistake mistake, RecordKind kind, TypeElement member) {
    best.report()
        .add(
            Site.of(member),
            mistake,
            Mirrors.label(member),
            kind.keys.plural(),
            kind.memberName,
            Component.fieldsOf(member).stream()
                .map(field -> Mirrors.brief(field.asType()) + " " + field.getSimpleName())
                .collect(joining(", ")));
  }
}

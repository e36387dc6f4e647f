package dev.pagestore.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.Output;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Report;
import dev.pagestore.processor.report.Site;
import dev.pagestore.processor.track.Inputs;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** What one generated class can name, and which warnings naming it would draw. */
final class Scope {
  private final Round round;
  private final Report report;
  private final TypeElement origin;
  private final String packageName;
  private final Inputs inputs;
  private final Set<String> warnings = new TreeSet<>();
  private final Set<TypeElement> unreachable = new HashSet<>();

  Scope(Round round, TypeElement origin, Report report) {
    this.round = round;
    this.report = report;
    this.origin = origin;
    this.packageName = packageOf(origin);
    this.inputs = new Inputs(origin);
  }

  Round round() {
    return round;
  }

  Report report() {
    return report;
  }

  TypeElement origin() {
    return origin;
  }

  /** Describes the generated class. Call it last, once all uses are noted. */
  Output output(ClassName name, String superclass, Site site) {
    boolean isPublic = true;
    boolean nullMarked = false;
    for (Element type = origin; type instanceof TypeElement; type = type.getEnclosingElement()) {
      isPublic &= type.getModifiers().contains(Modifier.PUBLIC);
      for (AnnotationMirror annotation : type.getAnnotationMirrors()) {
        nullMarked |=
            Mirrors.annotationName(annotation).equals("org.jspecify.annotations.NullMarked");
      }
    }
    ModuleElement module = round.elements.getModuleOf(origin);
    if (isPublic && module != null && !module.isUnnamed()) {
      // The user cannot silence it here, and may well not re-export the runtime or their own types.
      warnings.add("exports");
    }

    return new Output(
        name,
        isPublic,
        site,
        round.inheritedFrom(superclass, origin),
        List.copyOf(warnings),
        nullMarked,
        round.platformOf(origin),
        round.tracker.of(inputs));
  }

  /** Notes that the class is made from a type's components, annotations or elements. */
  void dependOn(TypeElement type) {
    inputs.read(type);
  }

  /** Notes that what can be generated depends on the kind, supertypes or visibility of a type. */
  void mention(TypeElement type) {
    inputs.name(type);
  }

  /** Notes that generated code names an element, and so the types around it. */
  void use(Element element) {
    for (Element used = element;
        used != null && used.getKind() != ElementKind.PACKAGE;
        used = used.getEnclosingElement()) {
      if (round.elements.isDeprecated(used)) {
        Deprecated deprecated = used.getAnnotation(Deprecated.class);
        warnings.add(deprecated != null && deprecated.forRemoval() ? "removal" : "deprecation");
      }
    }
  }

  /** Whether a type's or member's own modifiers let generated code use it. */
  boolean isOpen(Element element) {
    Set<Modifier> modifiers = element.getModifiers();
    return modifiers.contains(Modifier.PUBLIC)
        || (!modifiers.contains(Modifier.PRIVATE) && isNeighbour(element));
  }

  boolean isNeighbour(Element element) {
    return packageOf(element).equals(packageName);
  }

  /** The type, or the one around it, that generated code cannot name. */
  @Nullable TypeElement barrier(TypeElement type) {
    for (Element outer = type;
        outer instanceof TypeElement enclosing;
        outer = outer.getEnclosingElement()) {
      if (!isOpen(enclosing)) {
        return enclosing;
      }
      if (heirOf(enclosing) != null) {
        break;
      }
    }
    return null;
  }

  /**
   * A class as generated code names it: through an heir, if the class around it is out of reach.
   */
  ClassName nameOf(TypeElement type) {
    if (!(type.getEnclosingElement() instanceof TypeElement outer)) {
      return ClassName.get(type);
    }
    return nameOf(Objects.requireNonNullElse(heirOf(type), outer))
        .nestedClass(type.getSimpleName().toString());
  }

  boolean isInherited(TypeElement type) {
    return !nameOf(type).equals(ClassName.get(type));
  }

  /**
   * The class within reach that inherits a member of one that is not. Only the same package can
   * extend such a class, and of several heirs the first by name is taken.
   */
  private @Nullable TypeElement heirOf(TypeElement member) {
    if (!(member.getEnclosingElement() instanceof TypeElement outer)
        || isOpenThroughout(outer)
        || !isOpen(member)) {
      return null;
    }
    return Mirrors.typesWithin(round.elements.getPackageOf(outer))
        .filter(heir -> isOpenThroughout(heir) && inherits(heir, member))
        .min(Comparator.comparing(heir -> heir.getQualifiedName().toString()))
        .orElse(null);
  }

  private boolean isOpenThroughout(TypeElement type) {
    return isOpen(type)
        && (!(type.getEnclosingElement() instanceof TypeElement outer) || isOpenThroughout(outer));
  }

  private boolean inherits(TypeElement heir, TypeElement member) {
    List<TypeElement> namesakes =
        Hierarchy.of(heir, new Report()).orElse(List.of()).stream()
            .flatMap(type -> ElementFilter.typesIn(type.getEnclosedElements()).stream())
            .filter(other -> other.getSimpleName().equals(member.getSimpleName()))
            .toList();
    return namesakes.equals(List.of(member));
  }

  /** Keeps quiet about a type whose visibility has drawn another error. */
  void excuse(TypeElement barrier) {
    unreachable.add(barrier);
  }

  /** The name of a class, or null after reporting that it is out of reach. */
  @Nullable ClassName reach(TypeElement type, Site site, String user) {
    mention(type);
    TypeElement barrier = barrier(type);
    if (barrier == null) {
      use(type);
      return nameOf(type);
    }
    if (unreachable.add(barrier)) {
      report.add(
          site,
          Mistake.UNREACHABLE_TYPE,
          user,
          Mirrors.label(type),
          packageName.isEmpty() ? "the default package" : "the package " + packageName,
          Mirrors.label(barrier),
          isNeighbour(barrier) ? "package-private or public" : "public");
    }
    return null;
  }

  /** The store that an unresolved type stands for, if it does. */
  @Nullable ClassName comingType(TypeMirror unresolved) {
    return round.comingType(Mirrors.brief(unresolved), packageName);
  }

  /** The name of a type for a signature, or null after reporting why there is none. */
  @Nullable TypeName name(TypeMirror type, Site site, String user) {
    return new TypeNamer(this, site, user).name(type);
  }

  private String packageOf(Element element) {
    return round.elements.getPackageOf(element).getQualifiedName().toString();
  }
}

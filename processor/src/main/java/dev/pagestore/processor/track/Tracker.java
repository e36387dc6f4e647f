package dev.pagestore.processor.track;

import com.palantir.javapoet.ClassName;
import dev.pagestore.processor.model.Names;
import dev.pagestore.processor.model.Provenance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Ties the classes of one compilation to what they are made from. */
public final class Tracker {
  private final Elements elements;
  private final BuildTool tool;
  private final Set<String> roots;
  private final Sources sources;
  private final Set<ClassName> companions = new HashSet<>();
  private final Map<String, Set<String>> eclipseReferences = new HashMap<>();

  /**
   * Starts a compilation.
   *
   * @param roots the top-level types that are being processed, as they become known
   */
  public Tracker(ProcessingEnvironment environment, Set<String> roots) {
    this.elements = environment.getElementUtils();
    this.tool = BuildTool.of(environment);
    this.roots = roots;
    this.sources = new Sources(environment, tool, roots);
  }

  public BuildTool tool() {
    return tool;
  }

  public Sources sources() {
    return sources;
  }

  public static ClassName companionOf(TypeElement topLevel) {
    return ClassName.get(Declared.packageOf(topLevel), topLevel.getSimpleName() + "_Pagestore");
  }

  /**
   * The top-level type that needs a companion because this type in it has our annotations. Null
   * within a page, whose store serves, and if it has been named before.
   */
  public @Nullable TypeElement claimCompanion(TypeElement annotated) {
    TypeElement topLevel = Declared.topLevel(annotated);
    return Declared.pageAround(annotated) == null && companions.add(companionOf(topLevel))
        ? topLevel
        : null;
  }

  public Provenance ofCompanion(TypeElement topLevel) {
    SourceFacts facts = sources.facts(topLevel);
    List<String> parameters = new ArrayList<>();
    facts.parameters().forEach((method, names) -> parameters.add(method + " " + names));
    return new Provenance(
        facts.fingerprint(), parameters, List.copyOf(constantHolders(topLevel)), List.of());
  }

  /** What a store or a manifest's class must say of its inputs. */
  public Provenance of(Inputs inputs) {
    TypeElement origin = inputs.origin();
    List<TypeElement> read = inputs.readOutside();
    List<Provenance.Check> checks = new ArrayList<>();
    for (TypeElement type : read) {
      checks.addAll(Checks.of(type, sources, elements));
    }
    if (tool == BuildTool.ECLIPSE) {
      noteForEclipse(inputs, read);
    }
    if (tool == BuildTool.OTHER || !inputs.isPage()) {
      return new Provenance("", List.of(), List.of(), checks);
    }
    // Another page may extend this one or take its records.
    String fingerprint = sources.facts(Declared.topLevel(origin)).fingerprint();
    return new Provenance(
        fingerprint,
        List.of(),
        tool == BuildTool.GRADLE ? usesForGradle(origin, read) : List.of(),
        checks);
  }

  /** Call it in the last round: Eclipse may have parsed the files anew since the first. */
  public void finish() {
    eclipseReferences.forEach(
        (origin, names) -> {
          TypeElement type = elements.getTypeElement(origin);
          if (type != null) {
            EclipseReferences.add(type, names);
          }
        });
  }

  private void noteForEclipse(Inputs inputs, List<TypeElement> read) {
    Set<String> names =
        eclipseReferences.computeIfAbsent(Declared.name(inputs.origin()), name -> new HashSet<>());
    List<TypeElement> named = inputs.namedOutside();
    for (List<TypeElement> types : List.of(read, named)) {
      types.forEach(type -> names.add(Declared.name(Declared.topLevel(type))));
    }
    // A manifest reads the annotations of the pages that it names.
    (inputs.isPage() ? read : named).forEach(type -> names.add(fingerprinted(type).toString()));
  }

  private List<ClassName> usesForGradle(TypeElement page, List<TypeElement> read) {
    Set<ClassName> uses = constantHolders(page);
    if (!read.isEmpty()) {
      sources.keepNotes(Declared.topLevel(page));
    }
    for (TypeElement type : read) {
      // The store's code names all the others.
      if (type.getKind() == ElementKind.ANNOTATION_TYPE && canName(page, type)) {
        uses.add(ClassName.get(type));
      }
      // A change in another module comes as a changed class, and needs no such path.
      TypeElement around = Declared.pageAround(type);
      if (Objects.equals(elements.getModuleOf(type), elements.getModuleOf(page))
          && (around == null || canName(page, around))
          && hasFingerprint(type)) {
        uses.add(fingerprinted(type));
      }
    }
    return List.copyOf(uses);
  }

  private Set<ClassName> constantHolders(TypeElement user) {
    Set<ClassName> holders = new TreeSet<>();
    for (String name : sources.constantHolders(Declared.topLevel(user))) {
      TypeElement holder = elements.getTypeElement(name);
      if (holder != null && canName(user, holder)) {
        holders.add(ClassName.get(holder));
      }
    }
    return holders;
  }

  /** The generated class that has, or would have, the fingerprint of a type. */
  private static ClassName fingerprinted(TypeElement type) {
    TypeElement page = Declared.pageAround(type);
    return page == null ? companionOf(Declared.topLevel(type)) : Names.storeOf(ClassName.get(page));
  }

  private boolean hasFingerprint(TypeElement type) {
    ClassName name = fingerprinted(type);
    return roots.contains(Declared.name(Declared.topLevel(type)))
        ? Declared.pageAround(type) != null || companions.contains(name)
        : elements.getTypeElement(name.canonicalName()) != null;
  }

  /** Whether a class generated beside one type can name another, and draw no warning. */
  private boolean canName(TypeElement from, TypeElement type) {
    boolean neighbours = Declared.packageOf(from).equals(Declared.packageOf(type));
    for (Element outer = type; outer instanceof TypeElement; outer = outer.getEnclosingElement()) {
      Set<Modifier> modifiers = outer.getModifiers();
      if (elements.isDeprecated(outer)
          || (neighbours
              ? modifiers.contains(Modifier.PRIVATE)
              : !modifiers.contains(Modifier.PUBLIC))) {
        return false;
      }
    }
    return true;
  }
}

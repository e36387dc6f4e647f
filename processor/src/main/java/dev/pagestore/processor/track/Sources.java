package dev.pagestore.processor.track;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Gives what only a source file says, also of a type that comes as a class file. */
public final class Sources {
  private final ProcessingEnvironment environment;
  private final Elements elements;
  private final Set<String> roots;
  private final @Nullable GradleSources gradle;
  private final Map<String, @Nullable Notes> loaded = new HashMap<>();
  private final Set<String> saved = new HashSet<>();

  Sources(ProcessingEnvironment environment, BuildTool tool, Set<String> roots) {
    this.environment = environment;
    this.elements = environment.getElementUtils();
    this.roots = roots;
    this.gradle = tool == BuildTool.GRADLE ? openGradle(environment) : null;
  }

  private static @Nullable GradleSources openGradle(ProcessingEnvironment environment) {
    try {
      return GradleSources.open(environment);
    } catch (LinkageError e) {
      // javac's trees are out of this class loader's sight.
      return null;
    }
  }

  /** Whether the compiler has the source of an element, and so reports what is wrong there. */
  public boolean has(Element element) {
    TypeElement topLevel = Declared.topLevel(element);
    return roots.contains(Declared.name(topLevel))
        && (gradle == null || gradle.hasSource(topLevel));
  }

  /** The doc comment of a type or annotated method in the file of a page. */
  public @Nullable String comment(Element element) {
    Notes notes = notes(element);
    return notes == null
        ? elements.getDocComment(element)
        : notes.comments().get(Declared.key(element));
  }

  /** The name of a parameter of an annotated method, or null if nothing has kept it. */
  public @Nullable String parameterName(ExecutableElement method, int index) {
    String name = method.getParameters().get(index).getSimpleName().toString();
    if (!name.equals("arg" + index) || has(method)) {
      return name;
    }
    Notes notes = notes(method);
    String names =
        (notes == null ? companionParameters(method) : notes.facts().parameters())
            .get(Declared.key(method));
    return names == null ? null : names.split(",", -1)[index];
  }

  SourceFacts facts(TypeElement topLevel) {
    Notes notes = notes(topLevel);
    return notes == null ? SourceFacts.of(topLevel) : notes.facts();
  }

  Set<String> constantHolders(TypeElement topLevel) {
    Notes notes = notes(topLevel);
    if (notes != null) {
      return notes.constantHolders();
    }
    return gradle == null ? Set.of() : gradle.constantHolders(topLevel);
  }

  /** Prepares for the day when Gradle offers only the class file of a type. */
  void keepNotes(TypeElement topLevel) {
    if (gradle != null && has(topLevel) && saved.add(Declared.name(topLevel))) {
      try {
        Notes.of(topLevel, facts(topLevel), constantHolders(topLevel), elements)
            .save(topLevel, environment.getFiler());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** The notes on a type that is being processed without its source. */
  private @Nullable Notes notes(Element element) {
    if (gradle == null) {
      return null;
    }
    TypeElement topLevel = Declared.topLevel(element);
    return roots.contains(Declared.name(topLevel)) && !gradle.hasSource(topLevel)
        ? loaded.computeIfAbsent(
            Declared.name(topLevel), name -> Notes.load(topLevel, environment.getFiler()))
        : null;
  }

  private Map<String, String> companionParameters(Element element) {
    TypeElement companion =
        elements.getTypeElement(Tracker.companionOf(Declared.topLevel(element)).canonicalName());
    AnnotationMirror generated = companion == null ? null : Declared.ours(companion, "Generated");
    Map<String, String> parameters = new HashMap<>();
    if (generated != null) {
      generated
          .getElementValues()
          .forEach(
              (name, value) -> {
                if (name.getSimpleName().contentEquals("parameters")
                    && value.getValue() instanceof List<?> items) {
                  for (Object item : items) {
                    String[] words = ((AnnotationValue) item).getValue().toString().split(" ", 2);
                    parameters.put(words[0], words[1]);
                  }
                }
              });
    }
    return parameters;
  }
}

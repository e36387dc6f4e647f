package dev.pagestore.processor;

import dev.pagestore.processor.model.Role;
import dev.pagestore.processor.read.Placement;
import dev.pagestore.processor.read.Round;
import dev.pagestore.processor.report.Mistake;
import dev.pagestore.processor.report.Problem;
import dev.pagestore.processor.report.Site;
import dev.pagestore.processor.track.BuildTool;
import dev.pagestore.processor.track.Declared;
import dev.pagestore.processor.track.Tracker;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/** Hands problems to the compiler, each once and at the best position that the compiler has. */
final class ErrorPrinter {
  private final Messager messager;
  private final Tracker tracker;
  private final Set<List<Object>> printed = new HashSet<>();

  ErrorPrinter(Messager messager, Tracker tracker) {
    this.messager = messager;
    this.tracker = tracker;
  }

  void print(Problem problem, TypeElement origin) {
    Site site = problem.site();
    boolean inSource = tracker.sources().has(site.element());
    // The compiler itself reports what it cannot resolve in a source file.
    if (problem.mistake() == Mistake.UNRESOLVED_TYPE && inSource) {
      return;
    }
    // Eclipse's builder clears an error only when it compiles that file, and the mend may lie in
    // the page.
    boolean elsewhere =
        tracker.tool() == BuildTool.ECLIPSE
            && !Declared.topLevel(site.element()).equals(Declared.topLevel(origin));
    // A base class or shared record would repeat its mistake for every page that uses it.
    Element blamed = elsewhere ? origin : site.element();
    if (!printed.add(
        List.of(
            problem.mistake().isOfTheBuild() ? problem.mistake() : blamed, problem.message()))) {
      return;
    }
    if (elsewhere || !inSource || !hasPosition(site.element())) {
      printOn(origin, problem);
    } else if (site.annotation() == null) {
      messager.printMessage(kindOf(problem), problem.message(), site.element());
    } else if (site.value() == null) {
      messager.printMessage(kindOf(problem), problem.message(), site.element(), site.annotation());
    } else {
      messager.printMessage(
          kindOf(problem), problem.message(), site.element(), site.annotation(), site.value());
    }
  }

  void printOn(TypeElement origin, Problem problem) {
    messager.printMessage(
        kindOf(problem), problem.message(), hasPosition(origin) ? origin : nearest(origin));
  }

  /**
   * What has a position near a page that is a record: an annotated method, or the class around it.
   */
  private static Element nearest(TypeElement record) {
    for (ExecutableElement method : ElementFilter.methodsIn(record.getEnclosedElements())) {
      if (Arrays.stream(Role.values()).anyMatch(role -> Placement.has(method, role.annotation()))) {
        return method;
      }
    }
    return record.getEnclosingElement() instanceof TypeElement outer ? outer : record;
  }

  private static Diagnostic.Kind kindOf(Problem problem) {
    return problem.mistake().isDoubt() ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
  }

  /** Eclipse's compiler has none for a record or its components. */
  private static boolean hasPosition(Element element) {
    Element type =
        element instanceof TypeElement || element.getKind() == ElementKind.METHOD
            ? element
            : element.getEnclosingElement();
    return type == null || type.getKind() != ElementKind.RECORD || !Round.isFromEclipse(element);
  }
}

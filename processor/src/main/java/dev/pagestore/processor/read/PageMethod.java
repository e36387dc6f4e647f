package dev.pagestore.processor.read;

import dev.pagestore.processor.model.Callee;
import dev.pagestore.processor.report.Site;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ExecutableType;
import org.jspecify.annotations.Nullable;

/**
 * An annotated method, as a member of a page.
 *
 * @param declaration the method with the annotations
 * @param target the method that a call reaches: the declaration, or an override without annotations
 * @param type the target's type, with the page's type arguments filled in
 */
record PageMethod(
    ExecutableElement declaration,
    ExecutableElement target,
    ExecutableType type,
    List<Annotated> annotations,
    Callee callee) {
  Site site() {
    return Site.of(target);
  }

  String label() {
    return callee.label();
  }

  /**
   * A parameter's name, or null if it is in no source or class file. The declaration's counts,
   * since an override may rename it.
   */
  @Nullable String parameterName(int index, Round round) {
    for (ExecutableElement method : List.of(declaration, target)) {
      String name = round.tracker.sources().parameterName(method, index);
      if (name != null) {
        return name;
      }
    }
    return null;
  }

  Site parameterSite(int index, Round round) {
    ExecutableElement method = round.isSource(declaration) ? declaration : target;
    Element parameter = method.getParameters().get(index);
    // Where ecj does not know whose a parameter is, it has no position for it either.
    return Site.of(parameter.getEnclosingElement() == null ? method : parameter);
  }
}

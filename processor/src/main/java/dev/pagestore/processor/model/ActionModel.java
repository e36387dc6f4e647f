package dev.pagestore.processor.model;

import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.pagestore.processor.report.Site;
import java.util.List;

/**
 * An action.
 *
 * @param takesOwnStore whether its first parameter is the generated class rather than {@code
 *     PageStore}
 * @param parameters those after the store
 * @param marked whether it has settings, so that a UI may run it by name
 */
public record ActionModel(
    Callee callee,
    boolean takesOwnStore,
    List<TypeVariableName> typeVariables,
    List<Parameter> parameters,
    boolean varargs,
    TypeName returns,
    List<TypeName> thrown,
    String comment,
    boolean marked,
    Site site) {

  /** One of the caller's arguments. */
  public record Parameter(String name, TypeName type, String comment) {}

  public Signature signature() {
    return Signature.of(callee.name(), parameters.stream().map(Parameter::type).toList());
  }
}

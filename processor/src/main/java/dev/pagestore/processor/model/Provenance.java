package dev.pagestore.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * What a generated class says of the declarations that it was made from, so that it cannot outlive
 * them unnoticed.
 *
 * @param fingerprint empty if no build tool needs one
 * @param parameters each annotated method with the names of its parameters
 * @param uses types on which Gradle must see it depend
 * @param checks what must still hold of other classes when it is first used
 */
public record Provenance(
    String fingerprint, List<String> parameters, List<ClassName> uses, List<Check> checks) {
  /** A call of a method of the runtime's {@code StaleCheck}. */
  public record Check(String method, List<String> arguments) {}
}

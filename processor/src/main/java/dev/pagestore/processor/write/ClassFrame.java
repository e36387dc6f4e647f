package dev.pagestore.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.pagestore.processor.model.Output;
import dev.pagestore.processor.model.Signature;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * A generated class while its members are added.
 *
 * <p>The class for a broken declaration is written too, so that its users draw no errors and an IDE
 * keeps completing. It has the signatures and no wiring: a clashing method is left out, and every
 * body throws.
 */
final class ClassFrame {
  private final Output output;
  private final String origin;
  private final boolean broken;
  private final TypeSpec.Builder type;
  private final Set<Signature> signatures = new HashSet<>();

  ClassFrame(Output output, ClassName superclass, String origin, boolean broken) {
    this.output = output;
    this.origin = origin;
    this.broken = broken;
    this.type =
        TypeSpec.classBuilder(output.name())
            .superclass(superclass)
            .addAnnotation(ProvenanceCode.annotation(output.provenance()))
            .addModifiers(Modifier.FINAL);
    if (output.isPublic()) {
      type.addModifiers(Modifier.PUBLIC);
    }
    if (output.nullMarked()) {
      type.addAnnotation(Api.NULL_MARKED);
    }
    if (!output.warnings().isEmpty()) {
      type.addAnnotation(suppress(output.warnings()));
    }
  }

  static AnnotationSpec suppress(List<String> warnings) {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(SuppressWarnings.class);
    warnings.forEach(warning -> annotation.addMember("value", "$S", warning));
    return annotation.build();
  }

  static MethodSpec.Builder method(String name, TypeName returns, String javadoc) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PUBLIC)
        .returns(returns)
        .addJavadoc("$L", javadoc);
  }

  static MethodSpec.Builder constructor(String javadoc) {
    return MethodSpec.constructorBuilder().addModifiers(Modifier.PUBLIC).addJavadoc("$L", javadoc);
  }

  boolean isBroken() {
    return broken;
  }

  TypeSpec.Builder type() {
    return type;
  }

  /** Adds a method of one statement. */
  void add(MethodSpec.Builder method, String format, Object... arguments) {
    if (!broken) {
      type.addMethod(method.addStatement(format, arguments).build());
      return;
    }
    MethodSpec stub =
        method
            .addStatement(
                "throw new $T($L)",
                IllegalStateException.class,
                Escapes.literal(origin + " has compile errors"))
            .build();
    Signature signature =
        Signature.of(stub.name(), stub.parameters().stream().map(ParameterSpec::type).toList());
    if (!output.inherited().containsKey(signature) && signatures.add(signature)) {
      type.addMethod(stub);
    }
  }

  SourceFile finish(String javadoc) {
    type.addJavadoc("$L", javadoc);
    return SourceFile.of(output.name(), type.build());
  }
}

package dev.pagestore.processor.write;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.pagestore.processor.model.PageIdentity;
import dev.pagestore.processor.model.Provenance;
import javax.lang.model.element.Modifier;

/** Writes what ties a generated class to the declarations that it was made from. */
public final class ProvenanceCode {
  private static final ClassName STALE_CHECK = ClassName.get("dev.pagestore.spi", "StaleCheck");

  private ProvenanceCode() {}

  /** A class that is only there for its annotation. Stores in any package may name it. */
  public static SourceFile companion(ClassName name, String origin, Provenance provenance) {
    TypeSpec type =
        TypeSpec.classBuilder(name)
            .addJavadoc(
                "Changes with $L, so that builds renew the stores that are made from it.\n\n@hidden\n",
                KeyDocs.code(origin))
            .addAnnotation(annotation(provenance))
            .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
            .build();
    return SourceFile.of(name, type);
  }

  static AnnotationSpec annotation(Provenance provenance) {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(Api.GENERATED);
    // First, since Eclipse's builder compares two annotations only as far as their first array.
    if (!provenance.fingerprint().isEmpty()) {
      annotation.addMember("fingerprint", "$S", provenance.fingerprint());
    }
    for (String method : provenance.parameters()) {
      annotation.addMember("parameters", "$L", Escapes.literal(method));
    }
    for (ClassName type : provenance.uses()) {
      annotation.addMember("uses", "$T.class", type);
    }
    return annotation.build();
  }

  static CodeBlock checks(PageIdentity page, Provenance provenance) {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                "$[$T.of($T.class, $L)",
                STALE_CHECK,
                page.store(),
                Escapes.literal(page.type().canonicalName()));
    for (Provenance.Check check : provenance.checks()) {
      code.add(
          "\n.$L($L)",
          check.method(),
          check.arguments().stream().map(Escapes::literal).collect(joining(", ")));
    }
    return code.add(";\n$]").build();
  }
}

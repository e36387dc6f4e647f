package dev.pagestore.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.PageIdentity;
import dev.pagestore.processor.model.PageModel;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Writes the method that defines a page, split where it would outgrow a method's 64 KB or a chain
 * would be deep enough to slow the compiler.
 */
final class DefinitionMethods {
  private static final int LONGEST_CHAIN = 24;

  /** A unit of weight is at most about ten bytes of code. */
  private static final int HEAVIEST_METHOD = 2000;

  private final PageModel page;
  private final StoreNames names;
  private final FreeNames free;
  private final TypeName pageBuilder;
  private final List<MethodSpec> parts = new ArrayList<>();

  DefinitionMethods(PageModel page, StoreNames names, FreeNames free) {
    this.page = page;
    this.names = names;
    this.free = free;
    this.pageBuilder = ParameterizedTypeName.get(Api.PAGE_BUILDER, page.instance());
  }

  void write(ClassFrame frame) {
    MethodSpec.Builder define =
        MethodSpec.methodBuilder(names.define())
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(Api.PAGE_DEFINITION);
    if (!frame.isBroken()) {
      PageIdentity identity = page.identity();
      if (!page.output().provenance().checks().isEmpty()) {
        define.addCode(ProvenanceCode.checks(identity, page.output().provenance()));
      }
      define.addStatement(
          "$T $L = $T.<$T>declarePage($L,$W$L)",
          pageBuilder,
          names.page(),
          Api.PAGE_STORE,
          page.instance(),
          Escapes.literal(identity.key().value()),
          Escapes.literal(identity.title().value()));
      TabularCharts tabular = new TabularCharts(page, names, free);
      List<Declaration.Link> statements =
          new Declarations(page, names, tabular).all().stream().map(this::statement).toList();
      List<CodeBlock> bodies = split(statements);
      for (CodeBlock body : bodies) {
        define.addCode(
            bodies.size() == 1
                ? body
                : CodeBlock.of("$L($L);\n", part(pageBuilder, names.page(), body), names.page()));
      }
      parts.addAll(tabular.methods());
    }
    frame.add(define, "return $L.build()", names.page());
    frame.type().addMethods(parts);
  }

  private Declaration.Link statement(Declaration declaration) {
    TypeName builder = declaration.builder();
    CodeBlock.Builder code = CodeBlock.builder();
    if (builder == null
        || (declaration.links().size() <= LONGEST_CHAIN
            && declaration.weight() <= HEAVIEST_METHOD)) {
      code.add("$[").add(declaration.start().code());
      declaration.links().forEach(link -> code.add("$Z").add(link.code()));
      return new Declaration.Link(code.add(";\n$]").build(), declaration.weight());
    }
    String variable = free.take(names.builder() + (parts.size() + 1));
    code.addStatement("$T $L = $L", builder, variable, declaration.start().code());
    List<CodeBlock> bodies =
        split(
            declaration.links().stream()
                .map(
                    link ->
                        new Declaration.Link(
                            CodeBlock.builder()
                                .addStatement("$L$L", names.builder(), link.code())
                                .build(),
                            link.weight()))
                .toList());
    bodies.forEach(
        body -> code.addStatement("$L($L)", part(builder, names.builder(), body), variable));
    return new Declaration.Link(code.build(), declaration.start().weight() + bodies.size());
  }

  private static List<CodeBlock> split(List<Declaration.Link> statements) {
    List<CodeBlock> bodies = new ArrayList<>();
    CodeBlock.Builder body = CodeBlock.builder();
    int weight = 0;
    for (Declaration.Link statement : statements) {
      if (weight > 0 && weight + statement.weight() > HEAVIEST_METHOD) {
        bodies.add(body.build());
        body = CodeBlock.builder();
        weight = 0;
      }
      body.add(statement.code());
      weight += statement.weight();
    }
    bodies.add(body.build());
    return bodies;
  }

  private String part(TypeName builder, String parameter, CodeBlock body) {
    String name = free.take(names.define() + (parts.size() + 1));
    parts.add(
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addParameter(builder, parameter)
            .addCode(body)
            .build());
    return name;
  }
}

package com.palantir.javapoet;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the single pass to what JavaPoet itself writes, also after an upgrade of JavaPoet. */
class SinglePassTest {
  private static final AnnotationSpec NULLABLE =
      AnnotationSpec.builder(ClassName.get("nullness", "Nullable")).build();

  @ParameterizedTest
  @ValueSource(strings = {"", "app"})
  void aClassIsImportedWhereverItIsMentioned(String packageName) {
    TypeVariableName variable = TypeVariableName.get("T", ClassName.get("a", "Bound"));
    TypeName inner =
        ParameterizedTypeName.get(ClassName.get("a", "Outer"), ClassName.get("a", "OfOuter"))
            .nestedClass("Inner", List.of(ClassName.get("a", "OfInner")));
    MethodSpec method =
        MethodSpec.methodBuilder("method")
            .addJavadoc("@throws $T never\n", ClassName.get("a", "OnlyInJavadoc"))
            .addAnnotation(Deprecated.class)
            .addTypeVariable(variable)
            .returns(ArrayTypeName.of(ClassName.get(Year.class).annotated(List.of(NULLABLE))))
            .addParameter(listOf(WildcardTypeName.subtypeOf(Object.class)), "any")
            .addParameter(listOf(WildcardTypeName.subtypeOf(Number.class)), "below")
            .addParameter(listOf(WildcardTypeName.supertypeOf(UUID.class)), "above")
            .addParameter(inner, "inner")
            .addException(IOException.class)
            .addStatement("return of($L)", CodeBlock.of("$T.class", Map.Entry.class))
            .build();

    assertSameText(
        packageName,
        TypeSpec.classBuilder("Store")
            .addAnnotation(
                AnnotationSpec.builder(ClassName.get("a", "Mark"))
                    .addMember("value", "$T.class", ClassName.get("a", "InMark"))
                    .build())
            .superclass(ClassName.get("a", "Base"))
            .addSuperinterface(Runnable.class)
            .addField(
                FieldSpec.builder(Comparable.class, "field", Modifier.PRIVATE)
                    .initializer("$T.now()", LocalDate.class)
                    .build())
            .addStaticBlock(CodeBlock.of("$T.check();\n", ClassName.get("a", "InBlock")))
            .addMethod(MethodSpec.constructorBuilder().addParameter(Long.class, "id").build())
            .addMethod(method)
            .addType(TypeSpec.classBuilder("Nested").addField(Short.class, "small").build()));
  }

  @Test
  void classesOfOneNameAreToldApart() {
    TypeSpec.Builder type = TypeSpec.classBuilder("Store");
    List<ClassName> rivals =
        List.of(
            ClassName.get(String.class),
            ClassName.get("app", "String"),
            ClassName.get("a", "Row"),
            ClassName.get("b", "Row", "Cell"),
            ClassName.get("a", "Store"),
            ClassName.get("a", "Snapshot"),
            ClassName.get("app", "Store", "Snapshot"));
    for (ClassName rival : rivals) {
      type.addField(rival, "field" + rivals.indexOf(rival));
    }

    assertSameText("app", type.addType(TypeSpec.classBuilder("Snapshot").build()));
  }

  @Test
  void aClassThatMentionsNothingHasNoImports() {
    assertSameText("app", TypeSpec.classBuilder("Store"));
  }

  private static TypeName listOf(TypeName element) {
    return ParameterizedTypeName.get(ClassName.get(List.class), element);
  }

  private static void assertSameText(String packageName, TypeSpec.Builder type) {
    assertThat(SinglePass.write(packageName, type.build()))
        .isEqualTo(JavaFile.builder(packageName, type.build()).build().toString());
  }
}

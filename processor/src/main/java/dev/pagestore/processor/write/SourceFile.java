package dev.pagestore.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;

/** A generated class, ready for the compiler. */
public record SourceFile(String qualifiedName, String text) {
  /** java.lang is imported too, since a class of the user's package could hide one of its types. */
  static SourceFile of(ClassName name, TypeSpec type) {
    JavaFile file = JavaFile.builder(name.packageName(), type).skipJavaLangImports(false).build();
    return new SourceFile(name.canonicalName(), Escapes.ascii(file.toString()));
  }
}

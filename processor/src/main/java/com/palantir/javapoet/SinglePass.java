package com.palantir.javapoet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.NullMarked;

/**
 * Gives the text that {@link JavaFile} would, in about half the time. That class lays a file out
 * twice, the first time only to learn which classes to import; this one looks them up in the specs.
 * A class that it overlooks is written with its package, which is still right.
 *
 * <p>It is Pagestore's own, and lies in this package because JavaPoet has no public way to be given
 * its imports. It is shaded with the rest.
 */
@NullMarked
public final class SinglePass {
  private static final String INDENT = "  ";

  private final Map<String, ClassName> mentioned = new LinkedHashMap<>();

  private SinglePass() {}

  /** The source of a file, which imports from {@code java.lang} as from any other package. */
  public static String write(String packageName, TypeSpec type) {
    Map<String, ClassName> imports = new SinglePass().importsOf(packageName, type);
    StringBuilder source = new StringBuilder();
    if (!packageName.isEmpty()) {
      source.append("package ").append(packageName).append(";\n\n");
    }
    for (ClassName imported : new TreeSet<>(imports.values())) {
      source.append("import ").append(imported.canonicalName()).append(";\n");
    }
    if (!imports.isEmpty()) {
      source.append('\n');
    }
    try {
      CodeWriter writer = new CodeWriter(source, INDENT, imports, Set.of(), Set.of());
      type.emit(writer.pushPackage(packageName), null, Set.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return source.toString();
  }

  /** JavaPoet still settles which of two classes gets a simple name. */
  private Map<String, ClassName> importsOf(String packageName, TypeSpec type) {
    visit(type);
    CodeWriter names = new CodeWriter(Writer.nullWriter()).pushPackage(packageName).pushType(type);
    mentioned.values().forEach(names::lookupName);
    return names.suggestedImports();
  }

  private void visit(Object part) {
    if (part instanceof TypeName type) {
      visitAll(type.annotations());
      visitPartsOf(type);
    } else if (part instanceof CodeBlock code) {
      visitAll(code.args());
    } else if (part instanceof MethodSpec method) {
      visit(method.javadoc());
      visitAll(method.annotations());
      method.typeVariables().forEach(variable -> visitAll(variable.bounds()));
      if (!method.isConstructor()) {
        visit(method.returnType());
      }
      visitAll(method.parameters());
      visitAll(method.exceptions());
      visit(method.code());
    } else if (part instanceof ParameterSpec parameter) {
      visitAll(parameter.annotations());
      visit(parameter.type());
    } else if (part instanceof FieldSpec field) {
      visit(field.javadoc());
      visitAll(field.annotations());
      visit(field.type());
      visit(field.initializer());
    } else if (part instanceof AnnotationSpec annotation) {
      visit(annotation.type());
      annotation.members().values().forEach(this::visitAll);
    } else if (part instanceof TypeSpec type) {
      visit(type.javadoc());
      visitAll(type.annotations());
      if (!type.superclass().equals(ClassName.OBJECT)) {
        visit(type.superclass());
      }
      visitAll(type.superinterfaces());
      visitAll(type.fieldSpecs());
      visit(type.staticBlock());
      visitAll(type.methodSpecs());
      visitAll(type.typeSpecs());
    }
  }

  private void visitPartsOf(TypeName type) {
    if (type instanceof ClassName name) {
      mentioned.putIfAbsent(name.canonicalName(), name);
    } else if (type instanceof ParameterizedTypeName generic) {
      visit(generic.enclosingType() == null ? generic.rawType() : generic.enclosingType());
      visitAll(generic.typeArguments());
    } else if (type instanceof ArrayTypeName array) {
      visit(array.componentType());
    } else if (type instanceof WildcardTypeName wildcard) {
      visitAll(wildcard.lowerBounds());
      if (!wildcard.upperBounds().get(0).equals(ClassName.OBJECT)) {
        visitAll(wildcard.upperBounds());
      }
    }
  }

  private void visitAll(List<?> parts) {
    for (int i = 0; i < parts.size(); i++) {
      visit(parts.get(i));
    }
  }
}

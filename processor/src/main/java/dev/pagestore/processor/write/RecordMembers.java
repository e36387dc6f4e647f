package dev.pagestore.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.model.KeyKind;
import dev.pagestore.processor.model.PageModel;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the methods that take or give whole records, and the snapshot. */
final class RecordMembers {
  private final PageModel page;
  private final ClassFrame frame;
  private final StoreNames names;
  private final ClassName snapshot;

  RecordMembers(PageModel page, ClassFrame frame, StoreNames names) {
    this.page = page;
    this.frame = frame;
    this.names = names;
    this.snapshot = page.output().name().nestedClass("Snapshot");
  }

  void write() {
    page.records().forEach(this::accessors);
    snapshot();
    restore();
    if (!frame.isBroken()) {
      page.records().forEach(this::conversions);
    }
  }

  private void accessors(KeyKind kind, ClassName type) {
    frame.add(
        ClassFrame.method(
            kind.plural(), type, "{@return " + describe(kind) + ", all from one moment}"),
        "return $L",
        read(kind, "engine.values()"));
    if (kind == KeyKind.FILTER) {
      frame.add(
          ClassFrame.method(
                  "setFilters",
                  TypeName.VOID,
                  "Sets every filter, as one change.\n\n@param filters the new values")
              .addParameter(type, "filters"),
          "engine.setFilters($L(filters))",
          names.toArray(kind));
    }
  }

  private void snapshot() {
    MethodSpec.Builder components = MethodSpec.constructorBuilder();
    TypeSpec.Builder record =
        TypeSpec.recordBuilder(snapshot)
            .addModifiers(Modifier.PUBLIC)
            .addJavadoc("The values of a store at one moment.\n\n");
    List<CodeBlock> parts = new ArrayList<>();
    page.records()
        .forEach(
            (kind, type) -> {
              components.addParameter(type, kind.plural());
              record.addJavadoc("@param $L $L\n", kind.plural(), describe(kind));
              parts.add(read(kind, names.values()));
            });
    frame
        .type()
        .addType(
            page.output().platform().hasRecords()
                ? record.recordConstructor(components.build()).build()
                : TypeSpec.classBuilder(snapshot)
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .build());

    MethodSpec.Builder method =
        ClassFrame.method(
            "snapshot", snapshot, "{@return all values of this store, from one moment}");
    if (!frame.isBroken() && !parts.isEmpty()) {
      method.addStatement("$T $L = engine.values()", Api.VALUES, names.values());
    }
    frame.add(method, "return new $T($L)", snapshot, CodeBlock.join(parts, ",$W"));
  }

  private void restore() {
    List<CodeBlock> arrays = new ArrayList<>();
    for (KeyKind kind : List.of(KeyKind.FILTER, KeyKind.STATE, KeyKind.CHART)) {
      arrays.add(
          page.records().containsKey(kind)
              ? CodeBlock.of("$L(snapshot.$L())", names.toArray(kind), kind.plural())
              : CodeBlock.of("new $T[0]", ClassName.OBJECT));
    }
    frame.add(
        ClassFrame.method(
                "restore",
                TypeName.VOID,
                "Sets all values, as one change that starts no load.\n\n@param snapshot the values")
            .addParameter(snapshot, "snapshot"),
        "engine.restore($L)",
        CodeBlock.join(arrays, ", "));
  }

  private void conversions(KeyKind kind, ClassName type) {
    List<Key> keys = page.keys(kind);
    if (kind != KeyKind.FILTER) {
      frame.add(
          conversion(names.toRecord(kind), type).addParameter(Api.VALUES, names.values()),
          "return $L",
          Calls.newRecord(type, keys, names.values()));
    }
    frame.add(
        conversion(names.toArray(kind), ArrayTypeName.of(Api.nullable(ClassName.OBJECT)))
            .addParameter(type, names.row()),
        "return $L",
        Calls.components(
            names.row(), keys.stream().map(key -> GroupMembers.accessor(key, page)).toList()));
  }

  private static MethodSpec.Builder conversion(String name, TypeName returns) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(returns);
  }

  private CodeBlock read(KeyKind kind, String values) {
    return kind == KeyKind.FILTER
        ? CodeBlock.of("$L.<$T>filters()", values, page.records().get(kind))
        : CodeBlock.of("$L($L)", names.toRecord(kind), values);
  }

  private static String describe(KeyKind kind) {
    return switch (kind) {
      case FILTER -> "the values of the filters";
      case CHART -> "the data of the charts, each null until it is loaded";
      case GROUP, STATE, COMPUTED, SOURCE -> "the " + kind.plural();
    };
  }
}

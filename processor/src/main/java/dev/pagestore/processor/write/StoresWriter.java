package dev.pagestore.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.pagestore.processor.model.ManifestModel;
import dev.pagestore.processor.model.PageIdentity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes the {@code Stores} of a manifest. */
public final class StoresWriter {
  private final ManifestModel manifest;
  private final ClassFrame frame;
  private final Map<String, PageIdentity> pages = new LinkedHashMap<>();
  private final String options;

  private StoresWriter(ManifestModel manifest, boolean broken) {
    this.manifest = manifest;
    this.frame = new ClassFrame(manifest.output(), Api.STORES, manifest.name(), broken);
    FreeNames free = new FreeNames();
    free.avoid(Api.STORE_OPTIONS);
    free.avoid(ClassName.get(Objects.class));
    free.avoid(Api.LIST);
    manifest.entries().forEach(entry -> free.avoid(entry.page().store()));
    manifest.entries().stream()
        .limit(ManifestModel.MOST_PAGES)
        .forEach(entry -> pages.put(free.take(entry.page().key().value()), entry.page()));
    this.options = free.take("options");
  }

  /** Writes the class; for a broken manifest, one that has its signatures and cannot be used. */
  public static SourceFile write(ManifestModel manifest, boolean broken) {
    return new StoresWriter(manifest, broken).write();
  }

  private SourceFile write() {
    List<CodeBlock> names = pages.keySet().stream().map(name -> CodeBlock.of("$L", name)).toList();
    List<CodeBlock> withDefaults = new ArrayList<>(names);
    withDefaults.add(CodeBlock.of("$T.defaults()", Api.STORE_OPTIONS));
    frame
        .type()
        .addMethod(
            constructor("Makes one user's stores, with the default options.")
                .addStatement("this($L)", CodeBlock.join(withDefaults, ",$W"))
                .build());
    frame
        .type()
        .addMethod(
            constructor("Makes one user's stores.")
                .addParameter(Api.STORE_OPTIONS, options)
                .addJavadoc("@param $L the settings of every store\n", options)
                .addStatement("super($L, entries($L))", options, CodeBlock.join(names, ",$W"))
                .build());
    for (PageIdentity page : pages.values()) {
      frame.add(
          ClassFrame.method(
              page.key().value(),
              page.store(),
              "{@return the store of the page "
                  + KeyDocs.quote(page.title().value())
                  + ", made on first use}"),
          "return get($T.class)",
          page.store());
    }
    entries();
    return frame.finish(
        "One user's stores, generated from the manifest " + KeyDocs.code(manifest.name()) + ".");
  }

  private MethodSpec.Builder constructor(String summary) {
    MethodSpec.Builder constructor = ClassFrame.constructor(summary + "\n\n");
    pages.forEach(
        (name, page) ->
            constructor
                .addParameter(page.type(), name)
                .addJavadoc("@param $L the page $L\n", name, KeyDocs.quote(page.title().value())));
    return constructor;
  }

  private void entries() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("entries")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(ParameterizedTypeName.get(Api.LIST, Api.MANIFEST_ENTRY));
    List<CodeBlock> entries = new ArrayList<>();
    pages.forEach(
        (name, page) -> {
          method
              .addParameter(page.type(), name)
              .addStatement(
                  "$T.requireNonNull($L, $L)",
                  Objects.class,
                  name,
                  Escapes.literal(page.key().value()));
          entries.add(
              CodeBlock.of(
                  "new $1T($2T.DEFINITION, $2T.class,$W$3L -> new $2T($4L, $3L))",
                  Api.MANIFEST_ENTRY,
                  page.store(),
                  options,
                  name));
        });
    frame.add(
        method,
        "return $T.<$T>of(\n$L)",
        Api.LIST,
        Api.MANIFEST_ENTRY,
        CodeBlock.join(entries, ",\n"));
  }
}

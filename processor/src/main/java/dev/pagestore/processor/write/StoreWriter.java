package dev.pagestore.processor.write;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import dev.pagestore.processor.model.PageModel;
import javax.lang.model.element.Modifier;

/** Writes the store of a page. */
public final class StoreWriter {
  private final PageModel page;
  private final ClassFrame frame;
  private final FreeNames free;
  private final StoreNames names;

  private StoreWriter(PageModel page, boolean broken) {
    this.page = page;
    this.frame = new ClassFrame(page.output(), Api.PAGE_STORE, page.identity().name(), broken);
    this.free = FreeNames.inStoreOf(page);
    this.names = StoreNames.take(free);
  }

  /** Writes a store; for a broken page, one that has its signatures and cannot be used. */
  public static SourceFile write(PageModel page, boolean broken) {
    return new StoreWriter(page, broken).write();
  }

  private SourceFile write() {
    frame
        .type()
        .addField(
            FieldSpec.builder(
                    Api.PAGE_DEFINITION,
                    "DEFINITION",
                    Modifier.PUBLIC,
                    Modifier.STATIC,
                    Modifier.FINAL)
                .addJavadoc("What the page declares.")
                .initializer("$L()", names.define())
                .build());
    constructors();
    new KeyMembers(page, frame).write();
    page.actions().forEach(new ActionMembers(frame, names)::write);
    new RecordMembers(page, frame, names).write();
    new DefinitionMethods(page, names, free).write(frame);
    return frame.finish(
        "The store of the page "
            + KeyDocs.quote(page.identity().title().value())
            + ", generated from "
            + KeyDocs.code(page.identity().name())
            + ".");
  }

  private void constructors() {
    PageModel.Constructor own = page.constructor();
    if (own != null) {
      MethodSpec.Builder constructor =
          ClassFrame.constructor("Makes a store on a new page, with the default options.\n")
              .addExceptions(own.thrown());
      own.thrown()
          .forEach(
              thrown ->
                  constructor.addJavadoc("@throws $T if the page's constructor does\n", thrown));
      frame.type().addMethod(constructor.addStatement("this(new $T())", page.instance()).build());
    }
    String pageParameter = "\n\n@param page the page whose methods the store calls";
    frame
        .type()
        .addMethod(
            ClassFrame.constructor("Makes a store with the default options." + pageParameter)
                .addParameter(page.instance(), "page")
                .addStatement("this(page, $T.defaults())", Api.STORE_OPTIONS)
                .build());

    MethodSpec.Builder full =
        ClassFrame.constructor(
                "Makes a store."
                    + pageParameter
                    + "\n@param options its executors, plugins and other settings")
            .addParameter(page.instance(), "page")
            .addParameter(Api.STORE_OPTIONS, "options")
            .addStatement("super(DEFINITION, page, options)");
    if (!frame.isBroken()
        && page.actions().stream().anyMatch(action -> action.callee().staticOwner() == null)) {
      frame.type().addField(page.instance(), names.page(), Modifier.PRIVATE, Modifier.FINAL);
      full.addStatement("this.$L = page", names.page());
    }
    frame.type().addMethod(full.addStatement("engine.start()").build());
  }
}

package dev.pagestore.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.GroupModel;
import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.model.PageModel;

/** Writes the accessors of each group of filters, and its declaration. */
final class GroupMembers {
  private GroupMembers() {}

  static void write(GroupModel group, KeyDocs docs, ClassFrame frame) {
    Key key = group.key();
    String name =
        "the group "
            + KeyDocs.code(key.name())
            + (group.filters().isEmpty() ? "" : " (" + KeyDocs.codes(group.filterNames()) + ")");
    String notes =
        KeyDocs.comment(key.comment())
            + (group.shared()
                ? "\nThe pages of one <code>Stores</code> that share it hold one value."
                : "");
    String literal = Escapes.literal(key.name());
    frame.add(
        ClassFrame.method(
            key.getter(),
            key.type(),
            "{@return the filters of " + name + ", all from one moment}" + notes),
        "return engine.values().<$T>get($L)",
        key.type(),
        literal);
    frame.add(
        ClassFrame.method(
                key.setter(),
                TypeName.VOID,
                "Sets the filters of "
                    + name
                    + ", as one change."
                    + notes
                    + docs.reloadsAfter(key)
                    + "\n\n@param value the new values")
            .addParameter(key.type().withoutAnnotations(), "value"),
        "engine.setGroup($L, $L)",
        literal,
        Calls.components("value", group.filterNames()));
  }

  static Declaration declare(GroupModel group, StoreNames names) {
    ClassName record = (ClassName) group.key().type().withoutAnnotations();
    return new Declaration(
        CodeBlock.of(
            "$L.group($L, $T.class, $L,$W$L -> $L$L)",
            names.page(),
            Escapes.literal(group.key().name()),
            record,
            group.shared(),
            names.values(),
            Calls.newRecord(record, group.filters(), names.values()),
            Declarations.trailing(group.filterNames())),
        4 + group.filters().size(),
        null);
  }

  /** The accessor of a key from its record, less the last parentheses: {@code where().region}. */
  static String accessor(Key key, PageModel page) {
    GroupModel group = page.groupOf(key);
    return group == null ? key.name() : group.key().name() + "()." + key.name();
  }
}

package dev.pagestore.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.Argument;
import dev.pagestore.processor.model.Callee;
import dev.pagestore.processor.model.Key;
import dev.pagestore.processor.model.KeyKind;
import dev.pagestore.processor.model.MethodModel;
import dev.pagestore.processor.model.PageModel;
import java.util.ArrayList;
import java.util.List;

/**
 * Expressions that call a page's methods and its records' constructors. They spell out type
 * arguments, as inference is slow to compile.
 */
final class Calls {
  private Calls() {}

  static CodeBlock invoke(Callee callee, String page, List<CodeBlock> arguments) {
    CodeBlock target =
        callee.staticOwner() == null
            ? CodeBlock.of("$L", page)
            : CodeBlock.of("$T", callee.staticOwner());
    return CodeBlock.of("$L.$L($L)", target, callee.name(), CodeBlock.join(arguments, ",$W"));
  }

  /** The lambda through which the runtime calls a method. */
  static CodeBlock lambda(MethodModel method, PageModel page, StoreNames names) {
    List<CodeBlock> arguments = new ArrayList<>();
    for (Argument argument : method.arguments()) {
      arguments.add(
          argument instanceof Argument.ByName byName
              ? value(names.call(), byName.key(), byName.type(), method.callee().overloaded())
              : byType((Argument.ByType) argument, page, names.call()));
    }
    CodeBlock call = invoke(method.callee(), names.pageArgument(), arguments);
    // Without the cast, Error Prone takes a future that becomes an Object for one that is ignored.
    CodeBlock body =
        method.result() == MethodModel.Result.FUTURE
            ? CodeBlock.of("($T) $L", ClassName.OBJECT, call)
            : call;
    return CodeBlock.of("($L, $L) -> $L", names.pageArgument(), names.call(), body);
  }

  static CodeBlock newRecord(ClassName type, List<Key> keys, String values) {
    List<CodeBlock> arguments = new ArrayList<>();
    for (Key key : keys) {
      arguments.add(value(values, key.name(), key.type(), true));
    }
    return CodeBlock.of("new $T($L)", type, CodeBlock.join(arguments, ",$W"));
  }

  static CodeBlock components(String record, List<String> names) {
    return components(CodeBlock.of("$L", record), names);
  }

  static CodeBlock components(CodeBlock record, List<String> names) {
    List<CodeBlock> components = new ArrayList<>();
    for (String name : names) {
      components.add(CodeBlock.of("$L.$L()", record, name));
    }
    return CodeBlock.of("new $T[] {$L}", ClassName.OBJECT, CodeBlock.join(components, ",$W"));
  }

  /** Without the cast, a box would choose an overload that takes an object. */
  private static CodeBlock value(
      String values, String key, TypeName type, boolean mayBeOverloaded) {
    return mayBeOverloaded && type.isPrimitive()
        ? CodeBlock.of("($T) $L.<$T>get($L)", type, values, type.box(), Escapes.literal(key))
        : CodeBlock.of("$L.<$T>get($L)", values, type.box(), Escapes.literal(key));
  }

  private static CodeBlock byType(Argument.ByType argument, PageModel page, String call) {
    return switch (argument) {
      case FILTERS -> CodeBlock.of("$L.<$T>filters()", call, page.records().get(KeyKind.FILTER));
      case OWN_STORE -> CodeBlock.of("($T) $L.store()", page.output().name(), call);
      case ANY_STORE -> CodeBlock.of("$L.store()", call);
      case DEFINITION -> CodeBlock.of("$L.definition()", call);
      case CACHE -> CodeBlock.of("$L.cache()", call);
      case CONTEXT -> CodeBlock.of("$L.context()", call);
      case ACTION -> CodeBlock.of("$L.action()", call);
      case TO -> CodeBlock.of("$L.to()", call);
      case FROM -> CodeBlock.of("$L.from()", call);
    };
  }
}

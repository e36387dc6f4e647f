package dev.pagestore.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.pagestore.processor.model.ValueShape;
import org.jspecify.annotations.Nullable;

/**
 * The calls that declare a key with its type. The common types take a short form, because javac
 * checks a call within a call several times over. Keys and labels are given as expressions.
 */
final class ShapeCalls {
  private ShapeCalls() {}

  static CodeBlock filter(String page, String key, String label, ValueShape shape) {
    if (shape instanceof ValueShape.Plain plain) {
      return CodeBlock.of("$L.singleFilter($L, $L,$W$T.class)", page, key, label, plain.type());
    }
    TypeName element = plainElementOf(shape);
    return element == null
        ? CodeBlock.of("$L.filter($L, $L,$W$L)", page, key, label, shape(shape))
        : CodeBlock.of("$L.listFilter($L, $L,$W$T.class)", page, key, label, element);
  }

  static CodeBlock chart(String page, String key, String title, ValueShape shape) {
    TypeName element = plainElementOf(shape);
    return element == null
        ? CodeBlock.of("$L.chart($L, $L,$W$L)", page, key, title, shape(shape))
        : CodeBlock.of("$L.listChart($L, $L,$W$T.class)", page, key, title, element);
  }

  static CodeBlock shape(ValueShape shape) {
    if (shape instanceof ValueShape.Container container) {
      return CodeBlock.of(
          "$T.$L($L)",
          Api.SHAPE,
          container.factory(),
          CodeBlock.join(container.parts().stream().map(ShapeCalls::shape).toList(), ", "));
    }
    if (shape instanceof ValueShape.Constants constants) {
      return CodeBlock.of("$1T.ofEnum($2T.class, $2T.values())", Api.SHAPE, constants.type());
    }
    return CodeBlock.of("$T.of($T.class)", Api.SHAPE, ((ValueShape.Plain) shape).type());
  }

  private static @Nullable TypeName plainElementOf(ValueShape shape) {
    return shape instanceof ValueShape.Container container
            && container.factory().equals("list")
            && container.parts().get(0) instanceof ValueShape.Plain element
        ? element.type()
        : null;
  }
}

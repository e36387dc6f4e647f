package dev.pagestore.processor.read;

import dev.pagestore.processor.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** An element of a widget or of settings, with the annotations that limit its values. */
record WidgetElement(
    ExecutableElement method,
    @Nullable Annotated column,
    @Nullable Annotated filterKey,
    @Nullable Annotated requires,
    @Nullable Annotated matches) {
  /** The simple names of those annotations. */
  static final Set<String> LIMITS = Set.of("Column", "FilterKey", "Requires", "Matches");

  static WidgetElement of(ExecutableElement method) {
    return new WidgetElement(
        method,
        Annotated.find(method, "WidgetType.Column"),
        Annotated.find(method, "WidgetType.FilterKey"),
        Annotated.find(method, "WidgetType.Requires"),
        Annotated.find(method, "WidgetType.Matches"));
  }

  String name() {
    return method.getSimpleName().toString();
  }

  /** The type of its value, or of each item. */
  TypeMirror itemType() {
    TypeMirror type = method.getReturnType();
    return type.getKind() == TypeKind.ARRAY ? ((ArrayType) type).getComponentType() : type;
  }

  /**
   * The items of its value in one use, or else of its default. An empty string stands for no value,
   * unless the element needs one or it is one item of several.
   */
  List<Text> valuesIn(Annotated use) {
    AnnotationValue byDefault = method.getDefaultValue();
    boolean given = use.has(name());
    List<Text> texts = new ArrayList<>();
    for (AnnotationValue item :
        given || byDefault == null ? use.items(name()) : Annotated.items(byDefault)) {
      texts.add(new Text(spell(item), given ? use.site(item) : use.site()));
    }
    return byDefault != null && texts.size() == 1 && texts.get(0).value().isEmpty()
        ? List.of()
        : texts;
  }

  static List<String> spell(List<AnnotationValue> items) {
    return items.stream().map(WidgetElement::spell).toList();
  }

  private static String spell(AnnotationValue item) {
    Object value = item.getValue();
    if (value instanceof VariableElement constant) {
      return constant.getSimpleName().toString();
    }
    if (value instanceof TypeMirror type) {
      return switch (type.getKind()) {
        case VOID -> "";
        case DECLARED -> Mirrors.className(type);
        default -> Mirrors.brief(type);
      };
    }
    return String.valueOf(value);
  }
}

package dev.pagestore.processor.read;

import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Lists the constants of an enum as they were declared, since the first is a filter's default. */
final class EnumConstants {
  private EnumConstants() {}

  static List<String> of(TypeElement type) {
    return type.getEnclosedElements().stream()
        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
        .sorted(Comparator.comparingInt(EnumConstants::position))
        .map(constant -> constant.getSimpleName().toString())
        .toList();
  }

  /** ecj sorts the fields of a class file by name, and keeps their positions out of its API. */
  private static int position(Element constant) {
    if (!Round.isFromEclipse(constant)) {
      return 0;
    }
    try {
      Object binding = constant.getClass().getField("_binding").get(constant);
      return binding.getClass().getField("id").getInt(binding);
    } catch (ReflectiveOperationException | RuntimeException e) {
      // Only Javadoc and messages show this order: a store asks the enum itself.
      return 0;
    }
  }
}

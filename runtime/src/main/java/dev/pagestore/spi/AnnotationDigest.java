package dev.pagestore.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pagestore.annotations.Generated;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;

/**
 * Sums up the annotations of a class that stores are made from.
 *
 * <p>The processor works out the same sum from the compiler's view of the class, and compiled
 * stores hold it. So the text that is summed can never change. It names classes by their simple
 * names, which survive relocation.
 */
final class AnnotationDigest {
  private static final String OURS = Generated.class.getPackageName() + ".";

  private AnnotationDigest() {}

  static String of(ClassFile file, Set<String> widgets) {
    StringBuilder inOrder = new StringBuilder();
    Set<String> sorted = new TreeSet<>();
    if (file.isAnnotation()) {
      inOrder.append(text(file.annotations(), widgets));
    }
    Map<String, List<ClassFile.Annotation>> components = new HashMap<>();
    file.components()
        .forEach(member -> components.put(member.name(), new ArrayList<>(member.annotations())));
    for (ClassFile.Member field : file.fields()) {
      components.getOrDefault(field.name(), new ArrayList<>()).addAll(field.annotations());
    }
    for (ClassFile.Member method : file.methods()) {
      List<ClassFile.Annotation> ofComponent = components.get(method.name());
      if (ofComponent != null && method.parameterCount() == 0) {
        ofComponent.addAll(method.annotations());
        continue;
      }
      String text = text(method.annotations(), widgets);
      if (method.defaultValue() != null) {
        text += "=" + text(method.defaultValue());
      }
      if (text.isEmpty()) {
        continue;
      }
      String line = method.name() + "/" + method.parameterCount() + text;
      // Hooks and validators run in the order of their declarations.
      if (text.contains("@Before") || text.contains("@After") || text.contains("@ValidatorFor")) {
        inOrder.append(line);
      } else {
        sorted.add(line);
      }
    }
    components.forEach(
        (name, annotations) -> {
          String text = text(annotations, widgets);
          if (!text.isEmpty()) {
            sorted.add(name + text);
          }
        });
    CRC32 sum = new CRC32();
    sum.update((inOrder + String.join("", sorted)).getBytes(UTF_8));
    return Long.toHexString(sum.getValue());
  }

  /** The annotations on members that are neither Pagestore's nor the JDK's. */
  static Set<String> foreignNames(ClassFile file) {
    Set<String> names = new TreeSet<>();
    List<ClassFile.Member> members = new ArrayList<>(file.methods());
    if (!file.components().isEmpty()) {
      members.addAll(file.components());
      members.addAll(file.fields());
    }
    members.forEach(member -> member.annotations().forEach(found -> names.add(found.type())));
    names.removeIf(name -> name.startsWith(OURS) || name.startsWith("java."));
    return names;
  }

  static boolean isWidget(ClassFile file) {
    return file.annotations().stream().anyMatch(found -> found.type().startsWith(OURS));
  }

  static boolean isGenerated(ClassFile file) {
    return file.annotations().stream()
        .anyMatch(found -> found.type().equals(Generated.class.getName()));
  }

  static boolean hasOurs(ClassFile.Member member) {
    return member.annotations().stream().anyMatch(found -> found.type().startsWith(OURS));
  }

  private static String text(List<ClassFile.Annotation> annotations, Set<String> widgets) {
    Set<String> texts = new TreeSet<>();
    for (ClassFile.Annotation annotation : annotations) {
      if (annotation.type().startsWith(OURS) || widgets.contains(annotation.type())) {
        texts.add(text(annotation));
      }
    }
    return String.join("", texts);
  }

  private static String text(Object value) {
    StringBuilder text = new StringBuilder();
    if (value instanceof ClassFile.Annotation annotation) {
      text.append('@').append(ClassFile.simpleName(annotation.type())).append('(');
      annotation.values().forEach((name, item) -> text.append(name).append('=').append(text(item)));
      text.append(')');
    } else if (value instanceof List<?> items) {
      items.forEach(item -> text.append(text(item)));
    } else if (value instanceof Float || value instanceof Double) {
      text.append(Double.doubleToLongBits(((Number) value).doubleValue())).append(';');
    } else if (value instanceof Number number) {
      text.append(number.longValue()).append(';');
    } else {
      text.append(value.toString().length()).append(':').append(value);
    }
    return text.toString();
  }
}

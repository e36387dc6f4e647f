package dev.pagestore.processor.track;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.CRC32;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * What a store can be made from in one type. The runtime's {@code AnnotationDigest} works out the
 * same digest from the class file, so the text behind it can never change.
 */
final class Outline {
  private final List<String> components = new ArrayList<>();
  private final List<ExecutableElement> methods = new ArrayList<>();
  private final Set<TypeElement> widgets = new LinkedHashSet<>();
  private final StringBuilder inOrder = new StringBuilder();
  private final Set<String> sorted = new TreeSet<>();
  private boolean resolved = true;

  Outline(TypeElement type) {
    if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
      inOrder.append(annotations(List.of(type)));
    }
    Map<String, List<Element>> declarations = new HashMap<>();
    for (Element component : type.getRecordComponents()) {
      components.add(name(component));
      declarations.put(name(component), new ArrayList<>(List.of(component)));
    }
    for (Element member : type.getEnclosedElements()) {
      // An annotation's targets decide which of a component's declarations it lands on.
      List<Element> ofComponent = declarations.get(name(member));
      if (member.getKind() == ElementKind.FIELD && ofComponent != null) {
        ofComponent.add(member);
      } else if (member.getKind() == ElementKind.METHOD
          && member instanceof ExecutableElement method
          && !method.getModifiers().contains(Modifier.PRIVATE)) {
        if (ofComponent != null && method.getParameters().isEmpty()) {
          ofComponent.add(method);
        } else {
          add(method);
        }
      }
    }
    declarations.forEach(
        (name, elements) -> {
          String text = annotations(elements);
          if (!text.isEmpty()) {
            sorted.add(name + text);
          }
        });
  }

  private void add(ExecutableElement method) {
    String text = annotations(List.of(method));
    AnnotationValue otherwise = method.getDefaultValue();
    if (otherwise != null) {
      text += "=" + text(otherwise.getValue());
    }
    if (text.isEmpty()) {
      return;
    }
    methods.add(method);
    String line = name(method) + "/" + method.getParameters().size() + text;
    // Hooks and validators run in the order of their declarations.
    if (text.contains("@Before") || text.contains("@After") || text.contains("@ValidatorFor")) {
      inOrder.append(line);
    } else {
      sorted.add(line);
    }
  }

  /** The names of a record's components. */
  List<String> components() {
    return components;
  }

  /** The annotated methods, in order. */
  List<ExecutableElement> methods() {
    return methods;
  }

  /** The widgets and settings on the members. */
  Set<TypeElement> widgets() {
    return widgets;
  }

  /** Whether every value is known; if not, the class file will have another digest. */
  boolean isResolved() {
    return resolved;
  }

  String digest() {
    return digest(inOrder + String.join("", sorted));
  }

  static String digest(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(UTF_8));
    return Long.toHexString(sum.getValue());
  }

  /** The text of the annotations on some elements that stores are made from. */
  String annotations(List<Element> elements) {
    Set<String> texts = new TreeSet<>();
    for (Element element : elements) {
      for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
        TypeElement type = Declared.typeOf(annotation);
        if (Declared.isOurs(annotation)) {
          texts.add(text(annotation));
        } else if (Declared.hasOurs(type)) {
          widgets.add(type);
          texts.add(text(annotation));
        }
      }
    }
    return String.join("", texts);
  }

  private String text(@Nullable Object value) {
    StringBuilder text = new StringBuilder();
    if (value instanceof AnnotationMirror annotation) {
      Map<String, String> values = new TreeMap<>();
      annotation
          .getElementValues()
          .forEach((element, item) -> values.put(name(element), text(item.getValue())));
      text.append('@').append(className(annotation.getAnnotationType())).append('(');
      values.forEach((name, item) -> text.append(name).append('=').append(item));
      text.append(')');
    } else if (value instanceof List<?> items) {
      items.forEach(item -> text.append(text(((AnnotationValue) item).getValue())));
    } else if (value instanceof Float || value instanceof Double) {
      text.append(Double.doubleToLongBits(((Number) value).doubleValue())).append(';');
    } else if (value instanceof Number number) {
      text.append(number.longValue()).append(';');
    } else if (value instanceof Boolean flag) {
      text.append(flag ? 1 : 0).append(';');
    } else if (value instanceof Character letter) {
      text.append((int) letter).append(';');
    } else {
      String word = word(value);
      text.append(word.length()).append(':').append(word);
    }
    return text.toString();
  }

  private String word(@Nullable Object value) {
    if (value instanceof VariableElement constant) {
      return name(constant);
    }
    if (value instanceof TypeMirror type) {
      return className(type);
    }
    // Both compilers stand in with this for what they cannot resolve.
    resolved &= value != null && !value.equals("<error>");
    return String.valueOf(value);
  }

  /** As a class file would give it, where a dollar sign always starts a nested name. */
  private String className(TypeMirror type) {
    resolved &= type.getKind() != TypeKind.ERROR;
    String name =
        type.getKind() == TypeKind.DECLARED ? name(((DeclaredType) type).asElement()) : "";
    return name.substring(name.lastIndexOf('$') + 1);
  }

  private static String name(Element element) {
    return element.getSimpleName().toString();
  }
}

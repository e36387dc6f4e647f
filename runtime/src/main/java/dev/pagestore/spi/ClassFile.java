package dev.pagestore.spi;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * As much of a class file as a store can be made from.
 *
 * @param fields without static and synthetic ones
 * @param methods without private and synthetic ones
 */
record ClassFile(
    boolean isAnnotation,
    List<Annotation> annotations,
    List<Member> components,
    List<Member> fields,
    List<Member> methods) {

  /**
   * A record component, field or method.
   *
   * @param parameterNames empty if the file lacks them
   * @param defaultValue that of an annotation's element
   */
  record Member(
      String name,
      List<Annotation> annotations,
      int parameterCount,
      List<String> parameterNames,
      @Nullable Object defaultValue) {}

  /**
   * An annotation, by the binary name of its type. A value is a number, an annotation, a list of
   * values or a text: that of a string, the name of a constant, or the simple name of a class.
   */
  record Annotation(String type, Map<String, Object> values) {}

  /** The file of a class that another class can see; empty if there is none that can be read. */
  static Optional<ClassFile> find(Class<?> neighbour, String binaryName) {
    String path = binaryName.replace('.', '/') + ".class";
    ClassLoader loader = neighbour.getClassLoader();
    try (InputStream in = loader == null ? null : loader.getResourceAsStream(path)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new ClassFileParser(in.readAllBytes()).parse());
    } catch (IOException e) {
      // A later Java may write what this cannot read, and the store must still work there.
      return Optional.empty();
    }
  }

  static String simpleName(String binaryName) {
    return binaryName.substring(
        Math.max(binaryName.lastIndexOf('.'), binaryName.lastIndexOf('$')) + 1);
  }
}

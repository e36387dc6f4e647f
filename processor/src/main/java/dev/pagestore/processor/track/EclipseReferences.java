package dev.pagestore.processor.track;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import javax.lang.model.element.TypeElement;

/**
 * Tells Eclipse's builder what a page depends on.
 *
 * <p>The builder runs processors on a file only when it compiles it, and compiles it only when a
 * type that the file names has changed. It has no API to add to those names, so this calls the
 * method with which its compiler notes them.
 */
final class EclipseReferences {
  private EclipseReferences() {}

  /** Makes the file of a type depend on some top-level types, which need not exist. */
  static void add(TypeElement type, Collection<String> names) {
    try {
      Object binding = type.getClass().getField("_binding").get(type);
      Object scope = binding.getClass().getField("scope").get(binding);
      Object file = scope.getClass().getMethod("compilationUnitScope").invoke(scope);
      Method record = file.getClass().getDeclaredMethod("recordQualifiedReference", char[][].class);
      record.setAccessible(true);
      for (String name : names) {
        char[][] parts =
            Arrays.stream(name.split("\\.")).map(String::toCharArray).toArray(char[][]::new);
        record.invoke(file, (Object) parts);
      }
    } catch (ReflectiveOperationException | RuntimeException e) {
      // In an Eclipse that works otherwise, the store's own check still refuses a stale store.
    }
  }
}

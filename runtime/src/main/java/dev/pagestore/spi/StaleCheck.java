package dev.pagestore.spi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Refuses a store that was generated from other versions of the classes that it now runs with.
 *
 * <p>Build tools overlook some changes, and a jar can be swapped without any build. So a store that
 * was made from classes outside its page's file states what it read there, and this compares that
 * with their class files, once. Nothing is compared that cannot be seen: a native image has no
 * class files, and a shrinker strips them.
 *
 * <p>Each method takes a class by its binary name, and throws {@link IncompatibleClassChangeError}
 * if that class has changed.
 */
public final class StaleCheck {
  private static final String ANY_NAME = "_";

  private final Class<?> store;
  private final String page;
  private final Map<String, Optional<ClassFile>> files = new HashMap<>();

  private StaleCheck(Class<?> store, String page) {
    this.store = store;
    this.page = page;
  }

  /**
   * {@return a check of one store}
   *
   * @param store the store's class, beside which the others are found
   * @param page the name of its page, for the error
   */
  public static StaleCheck of(Class<?> store, String page) {
    return new StaleCheck(store, page);
  }

  /**
   * Requires a record's components.
   *
   * @param type the record
   * @param names the names of its components in order, joined by commas
   * @return this check
   */
  public StaleCheck components(String type, String names) {
    Optional<String> found =
        file(type)
            .map(file -> file.components().stream().map(ClassFile.Member::name).toList())
            .map(components -> String.join(",", components));
    if (found.isPresent() && !found.get().equals(names)) {
      refuse(type, "had the components (" + names + "), and now has (" + found.get() + ")");
    }
    return this;
  }

  /**
   * Requires the annotations of a class's members, and the defaults of an annotation's elements.
   *
   * @param type the class
   * @param digest the digest of those that stores are made from
   * @param widgets the binary names of the widgets and settings among them
   * @return this check
   */
  public StaleCheck annotations(String type, String digest, String... widgets) {
    Optional<ClassFile> file = file(type);
    if (file.isEmpty()) {
      return this;
    }
    Set<String> known = Set.of(widgets);
    for (String name : AnnotationDigest.foreignNames(file.get())) {
      if (!known.contains(name) && file(name).filter(AnnotationDigest::isWidget).isPresent()) {
        refuse(type, "has @" + name + ", which was not there or not on the compile class path");
      }
    }
    if (!AnnotationDigest.of(file.get(), known).equals(digest)) {
      refuse(type, "has changed in its annotations");
    }
    return this;
  }

  /**
   * Requires the names by which a method takes keys.
   *
   * @param type the class that declares it
   * @param method its name
   * @param names the names of its parameters, joined by commas; {@code _} where any will do
   * @return this check
   */
  public StaleCheck parameters(String type, String method, String names) {
    List<String> expected = List.of(names.split(",", -1));
    List<List<String>> overloads =
        file(type).stream()
            .flatMap(file -> file.methods().stream())
            .filter(found -> found.name().equals(method) && AnnotationDigest.hasOurs(found))
            .filter(found -> found.parameterCount() == expected.size())
            .map(ClassFile.Member::parameterNames)
            .toList();
    if (!overloads.isEmpty() && overloads.stream().noneMatch(found -> agree(expected, found))) {
      refuse(
          type,
          "had %s(%s), and now has %s(%s)"
              .formatted(method, names, method, String.join(",", overloads.get(0))));
    }
    return this;
  }

  /** A class file need not hold the names. */
  private static boolean agree(List<String> expected, List<String> found) {
    for (int i = 0; i < Math.min(expected.size(), found.size()); i++) {
      if (!expected.get(i).equals(ANY_NAME) && !expected.get(i).equals(found.get(i))) {
        return false;
      }
    }
    return true;
  }

  private Optional<ClassFile> file(String name) {
    return files.computeIfAbsent(name, unused -> ClassFile.find(store, name));
  }

  private void refuse(String type, String change) {
    // A shrinker that took the store's own annotation has been at the other classes too.
    if (file(store.getName()).filter(AnnotationDigest::isGenerated).isPresent()) {
      throw new IncompatibleClassChangeError(
          ("[StaleStore] The store of %1$s is out of date: %2$s %3$s. Compile %1$s again:"
                  + " in Gradle with --rerun-tasks, in Eclipse with Project > Clean, elsewhere with"
                  + " a clean build. Builds notice most such changes by themselves if the Pagestore"
                  + " processor also runs where %2$s is compiled.")
              .formatted(page, type, change));
    }
  }
}

package dev.pagestore.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What a later version of some classes would break in a program, in source or binary form. */
final class Breaks {
  private final ClassLoader before;
  private final ClassLoader after;
  private final List<String> found = new ArrayList<>();

  private Breaks(ClassLoader before, ClassLoader after) {
    this.before = before;
    this.after = after;
  }

  static List<String> between(Classes before, Classes after)
      throws IOException, ClassNotFoundException {
    try (URLClassLoader earlier = before.loader();
        URLClassLoader later = after.loader()) {
      var breaks = new Breaks(earlier, later);
      for (JApiClass type : japicmp(before, after)) {
        if (type.getOldClass().isPresent()) {
          breaks.check(type);
        }
      }
      Set<String> lost = offeredByModule(before);
      lost.removeAll(offeredByModule(after));
      lost.forEach(offer -> breaks.found.add("the module no longer " + offer));
      return breaks.found;
    }
  }

  private static List<JApiClass> japicmp(Classes before, Classes after) throws IOException {
    var options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(before.all().stream().map(Path::toString).toList());
    options.setNewClassPath(after.all().stream().map(Path::toString).toList());
    return new JarArchiveComparator(options)
        .compare(
            new JApiCmpArchive(before.asJar(), "1", "before"),
            new JApiCmpArchive(after.asJar(), "2", "after"));
  }

  private void check(JApiClass type) throws ClassNotFoundException {
    String name = type.getFullyQualifiedName();
    Class<?> old = before.loadClass(name);
    if (!isApi(old)) {
      return;
    }
    add(name, type);
    // No program can name a hidden supertype, and the members inherited from it are checked.
    if (old.getSuperclass() == null || isApi(old.getSuperclass())) {
      add(name + " extends", type.getSuperclass());
    }
    for (var implemented : type.getInterfaces()) {
      add(name + " implements " + implemented.getFullyQualifiedName(), implemented);
    }
    type.getConstructors().stream()
        // japicmp also reports the loss of those that no program could call.
        .filter(
            constructor ->
                constructor
                    .getOldConstructor()
                    .filter(was -> !isOpen(was.getModifiers()))
                    .isEmpty())
        .forEach(constructor -> add(name + " constructor", constructor));
    type.getFields().forEach(field -> add(name + "." + field.getName(), field));
    type.getMethods().stream()
        // Promises judges a new element of an annotation, by whether it has a default.
        .filter(method -> !old.isAnnotation() || method.getOldMethod().isPresent())
        .forEach(method -> add(name + "." + method.getName() + "()", method));
    if (type.getNewClass().isPresent()) {
      Promises.broken(old, after.loadClass(name)).forEach(what -> found.add(name + ": " + what));
    }
  }

  private void add(String where, JApiCompatibility element) {
    for (JApiCompatibilityChange change : element.getCompatibilityChanges()) {
      if (!change.isBinaryCompatible() || !change.isSourceCompatible()) {
        found.add(where + ": " + change.getType());
      }
    }
  }

  private static boolean isApi(Class<?> type) {
    return !(type.getPackageName() + ".").startsWith("dev.pagestore.internal.")
        && isOpen(type.getModifiers())
        && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
  }

  private static boolean isOpen(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static Set<String> offeredByModule(Classes classes) {
    Set<String> offers = new TreeSet<>();
    Path location = classes.location();
    if (Files.isDirectory(location) && !Files.exists(location.resolve("module-info.class"))) {
      return offers;
    }
    ModuleDescriptor module = ModuleFinder.of(location).findAll().iterator().next().descriptor();
    offers.add("is named " + module.name());
    module.exports().stream()
        .filter(export -> !export.isQualified())
        .forEach(export -> offers.add("exports " + export.source()));
    module.requires().stream()
        .filter(needed -> needed.modifiers().contains(Requires.Modifier.TRANSITIVE))
        .forEach(needed -> offers.add("requires transitive " + needed.name()));
    return offers;
  }
}

package dev.pagestore.api;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.fail;

import dev.pagestore.PageStore;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleDescriptor.Requires;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps a change of the runtime's public API from passing unseen. */
class PublicApiTest {
  private static final Path LISTING = Path.of("../../runtime/public-api.txt");
  private static final String SWITCH = "updateApi";

  @Test
  void theRuntimesPublicApiIsAsListed() throws Exception {
    List<String> actual = listRuntime();
    if (Boolean.getBoolean(SWITCH)) {
      Files.writeString(LISTING, String.join("\n", actual) + "\n");
    }
    List<String> listed = Files.readAllLines(LISTING);
    if (!listed.equals(actual)) {
      fail(
          "The public API differs from runtime/public-api.txt.\n"
              + ApiChange.describe(listed, actual)
              + "If this is meant, refresh the file and commit it:\n"
              + "  mvn package -pl tests/consumers -am -D"
              + SWITCH);
    }
  }

  private static List<String> listRuntime() throws Exception {
    Path location =
        Path.of(PageStore.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ModuleReference module = ModuleFinder.of(location).findAll().iterator().next();
    ModuleDescriptor descriptor = module.descriptor();
    Set<String> packages =
        descriptor.exports().stream()
            .filter(export -> !export.isQualified())
            .map(Exports::source)
            .collect(toSet());

    List<String> lines = new ArrayList<>();
    Stream.concat(
            packages.stream().map(name -> "exports " + name),
            descriptor.requires().stream()
                .filter(needed -> needed.modifiers().contains(Requires.Modifier.TRANSITIVE))
                .map(needed -> "requires transitive " + needed.name()))
        .sorted()
        .forEach(fact -> lines.add("module " + descriptor.name() + ": " + fact));

    for (String name : topLevelTypes(module)) {
      Class<?> type = Class.forName(name, false, PageStore.class.getClassLoader());
      if (packages.contains(type.getPackageName()) && Modifier.isPublic(type.getModifiers())) {
        lines.add("");
        lines.addAll(TypeListing.of(type));
      }
    }
    return lines;
  }

  private static List<String> topLevelTypes(ModuleReference module) throws Exception {
    try (ModuleReader reader = module.open();
        Stream<String> entries = reader.list()) {
      return entries
          .filter(entry -> entry.matches("[^$-]+\\.class"))
          .map(entry -> entry.replace(".class", "").replace('/', '.'))
          .sorted()
          .toList();
    }
  }
}

package dev.pagestore.consumers;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A local Maven repository with its own copy of Pagestore, which links to the user's for the rest.
 * Downloads are thus shared, while no Pagestore jar is read from or written to the user's.
 */
final class LocalRepository implements AutoCloseable {
  private static final List<Path> OWN_GROUPS =
      List.of(Path.of("dev", "pagestore"), Path.of("com", "example"));

  private final Path folder;
  private final List<Path> links = new ArrayList<>();

  LocalRepository(Path folder, Path users) throws IOException {
    this.folder = folder;
    link(users, Path.of(""));
    add("dev.pagestore", "pagestore-parent", Jars.VERSION, Jars.CHECKOUT.resolve("pom.xml"));
    for (Path jar : List.of(Jars.RUNTIME, Jars.PROCESSOR)) {
      Path module = jar.getParent().getParent();
      String artifact = "pagestore-" + module.getFileName();
      add("dev.pagestore", artifact, Jars.VERSION, installedPom(module), jar);
    }
  }

  Path folder() {
    return folder;
  }

  /** Installs an artifact's pom.xml and jar. */
  void add(String group, String artifact, String version, Path... files) throws IOException {
    Path home = folder.resolve(group.replace('.', '/')).resolve(artifact).resolve(version);
    Files.createDirectories(home);
    for (Path file : files) {
      String extension = file.toString().endsWith(".jar") ? ".jar" : ".pom";
      Path target = home.resolve(artifact + "-" + version + extension);
      Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** Shading puts another POM in the place of the module's own. */
  private static Path installedPom(Path module) {
    Path reduced = module.resolve("dependency-reduced-pom.xml");
    return Files.exists(reduced) ? reduced : module.resolve("pom.xml");
  }

  private void link(Path users, Path prefix) throws IOException {
    Files.createDirectories(folder.resolve(prefix));
    List<Path> entries;
    try (Stream<Path> all = Files.list(users.resolve(prefix))) {
      entries = all.filter(Files::isDirectory).map(users::relativize).toList();
    }
    for (Path entry : entries) {
      if (OWN_GROUPS.stream().noneMatch(group -> group.startsWith(entry))) {
        try {
          links.add(Files.createSymbolicLink(folder.resolve(entry), users.resolve(entry)));
        } catch (FileSystemException | UnsupportedOperationException e) {
          // Windows allows links only in developer mode. Without them, Maven downloads again.
          return;
        }
      } else if (!OWN_GROUPS.contains(entry)) {
        link(users, entry);
      }
    }
  }

  /** Removes the links, so that whatever deletes the folder cannot follow them. */
  @Override
  public void close() throws IOException {
    for (Path link : links) {
      Files.delete(link);
    }
  }
}

package dev.pagestore.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;

/** Names a set of files by their content, so that a browser may keep them without asking again. */
final class Edition {
  private Edition() {}

  /**
   * The name of what a jar holds under a prefix. Files that are in no jar may change at any time,
   * and have none.
   *
   * @param member any file of the jar
   * @param besides what else the name must change with
   */
  static Optional<String> of(URL member, String prefix, String besides) {
    try {
      if (!(member.openConnection() instanceof JarURLConnection connection)) {
        return Optional.empty();
      }
      connection.setUseCaches(false);
      try (JarFile jar = connection.getJarFile()) {
        String files =
            jar.stream()
                .filter(entry -> entry.getName().startsWith(prefix) && !entry.isDirectory())
                .sorted(Comparator.comparing(JarEntry::getName))
                .map(entry -> entry.getName() + " " + entry.getCrc())
                .collect(Collectors.joining("\n"));
        String name = UUID.nameUUIDFromBytes((files + besides).getBytes(UTF_8)).toString();
        return files.isEmpty()
            ? Optional.empty()
            : Optional.of(name.replace("-", "").substring(0, 12));
      }
    } catch (IOException unlisted) {
      // A container's own kind of archive: its files are still served, and asked for each time.
      return Optional.empty();
    }
  }
}

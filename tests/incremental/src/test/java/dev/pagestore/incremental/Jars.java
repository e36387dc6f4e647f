package dev.pagestore.incremental;

import java.net.URISyntaxException;
import java.nio.file.Path;
import org.jspecify.annotations.NullMarked;

/** Where this build has put Pagestore's jars. */
final class Jars {
  static final String VERSION = System.getProperty("pagestore.version");
  static final Path CHECKOUT = Path.of("").toAbsolutePath().getParent().getParent();

  private Jars() {}

  static Path of(String module) {
    return CHECKOUT.resolve(module + "/target/pagestore-" + module + "-" + VERSION + ".jar");
  }

  static Path jspecify() throws URISyntaxException {
    return Path.of(NullMarked.class.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}

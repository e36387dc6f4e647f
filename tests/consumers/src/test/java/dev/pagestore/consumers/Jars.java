package dev.pagestore.consumers;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The jars that this build has packaged, and the one that they need. */
final class Jars {
  static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
  static final String VERSION = System.getProperty("pagestore.version");
  static final Path RUNTIME = packaged("runtime");
  static final Path PROCESSOR = packaged("processor");
  static final Path JSPECIFY = holding(Nullable.class);

  private Jars() {}

  static Path holding(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A class path or module path of the given entries, the runtime and JSpecify. */
  static String withRuntime(Path... entries) {
    return Stream.concat(Stream.of(entries), Stream.of(RUNTIME, JSPECIFY))
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static Path packaged(String module) {
    return CHECKOUT.resolve("%s/target/pagestore-%s-%s.jar".formatted(module, module, VERSION));
  }
}

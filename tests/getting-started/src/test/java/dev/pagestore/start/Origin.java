package dev.pagestore.start;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;

/** A git repository of the checkout as it stands, so that uncommitted work is tested too. */
final class Origin {
  /** Git would leave these out as well, but only after they had been copied. */
  private static final Set<String> LEFT_OUT = Set.of(".git", "target", "node_modules");

  private Origin() {}

  /** Returns its URL. */
  static String makeOn(Machine machine) throws IOException, InterruptedException {
    Path origin = machine.folder("origin");
    Files.walkFileTree(
        Machine.CHECKOUT,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return isLeftOut(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (attributes.isRegularFile() && !isLeftOut(file)) {
              Path copy = origin.resolve(Machine.CHECKOUT.relativize(file));
              Files.createDirectories(copy.getParent());
              Files.copy(file, copy);
            }
            return FileVisitResult.CONTINUE;
          }
        });
    String commit =
        """
        export GIT_CONFIG_GLOBAL=/dev/null
        git init -q
        git add .
        git -c user.name=Test -c user.email=test@example.com commit -q -m Snapshot
        """;
    machine.type(origin, commit).output();
    return origin.toUri().toString();
  }

  private static boolean isLeftOut(Path path) {
    return !path.equals(Machine.CHECKOUT) && LEFT_OUT.contains(path.getFileName().toString());
  }
}

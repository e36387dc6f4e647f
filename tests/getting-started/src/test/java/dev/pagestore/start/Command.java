package dev.pagestore.start;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lines that were typed into a shell, and may still be running. Closing is Ctrl+C. */
record Command(String typed, Process shell, Path log) implements AutoCloseable {
  private static final Pattern INVITATION = Pattern.compile("Open (http://127\\.0\\.0\\.1:\\d+/)");

  /** Waits for success, and returns what was printed. */
  String output() throws IOException, InterruptedException {
    try (Command ending = this) {
      assertWithMessage("%s\n%s", typed, ending.printedInAll())
          .that(shell.exitValue())
          .isEqualTo(0);
      return printed();
    }
  }

  /** Waits for failure, and returns what was printed. */
  String complaint() throws IOException, InterruptedException {
    try (Command ending = this) {
      assertWithMessage("%s\n%s", typed, ending.printedInAll())
          .that(shell.exitValue())
          .isNotEqualTo(0);
      return printed();
    }
  }

  /** Waits until a server prints its address. */
  URI address() throws IOException, InterruptedException {
    while (!shell.waitFor(100, MILLISECONDS)) {
      Matcher invitation = INVITATION.matcher(printed());
      if (invitation.find()) {
        return URI.create(invitation.group(1));
      }
    }
    throw new AssertionError(typed + " has ended instead of serving:\n" + printed());
  }

  private String printedInAll() throws IOException, InterruptedException {
    shell.waitFor();
    return printed();
  }

  /** Without colours, and what the JVM says of options in the environment. */
  String printed() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8)
        .replaceAll("\u001b\\[[\\d;]*m", "")
        .replaceAll("(?m)^(NOTE: )?Picked up .*\n", "");
  }

  @Override
  public void close() {
    List<ProcessHandle> all =
        Stream.concat(shell.descendants(), Stream.of(shell.toHandle())).toList();
    all.forEach(ProcessHandle::destroyForcibly);
  }
}

package dev.pagestore.tests.plugins;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.pagestore.plugins.FileStorage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class FileStorageTest {
  private static final String FILE = "ada_trip-b6c714275bc442680f0d61d2e5dd7044.filters";

  @TempDir Path directory;

  private static List<String> namesIn(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void version1HasThisNameAndThisContent() throws IOException {
    Path fresh = directory.resolve("not/yet");
    FileStorage storage = new FileStorage(fresh);
    assertThat(storage.read("Ada/trip")).isEmpty();

    storage.write("Ada/trip", "nights=2");
    assertThat(namesIn(fresh)).containsExactly(FILE);
    assertThat(Files.readString(fresh.resolve(FILE))).isEqualTo("pagestore-filters 1\nnights=2\n");

    storage.write("Ada/trip", "");
    assertThat(storage.read("Ada/trip")).hasValue("");
  }

  @Test
  void aFileSavedByAWindowsEditorIsRead() throws IOException {
    Files.writeString(directory.resolve(FILE), "\uFEFFpagestore-filters 1\r\ntags=søl\r\n\r\n");
    assertThat(new FileStorage(directory).read("Ada/trip")).hasValue("tags=søl");
  }

  @Test
  void everyKeyHasItsOwnFileInsideTheDirectoryOnAnySystem() throws IOException {
    List<String> keys =
        List.of(
            "sales",
            "Sales",
            "con",
            "",
            "..",
            "../x",
            "a\\b",
            "a:b",
            "é",
            "e\u0301",
            "x".repeat(999));
    for (Configuration system : List.of(Configuration.windows(), Configuration.osX())) {
      try (FileSystem files = Jimfs.newFileSystem(system)) {
        FileStorage storage = new FileStorage(files.getPath("saved"));
        for (String key : keys) {
          storage.write(key, "n=" + keys.indexOf(key));
        }
        for (String key : keys) {
          assertThat(storage.read(key)).hasValue("n=" + keys.indexOf(key));
        }
        List<String> names = namesIn(files.getPath("saved"));
        assertThat(names).hasSize(keys.size());
        names.forEach(name -> assertThat(name).matches("[a-z0-9_]{0,40}-[0-9a-f]{32}\\.filters"));
      }
    }
    assertThrows(IOException.class, () -> new FileStorage(directory).read("\uD800"));
  }

  @Test
  void everyUnreadableFileIsKeptAsideAndNoneReplacesAnother() throws IOException {
    byte[] whole = "pagestore-filters 1\nnights=25\n".getBytes(UTF_8);
    List<byte[]> damaged = new ArrayList<>();
    for (int length = 0; length < whole.length; length++) {
      damaged.add(Arrays.copyOf(whole, length));
    }
    damaged.add("pagestore-filters 2\nnights=2\n".getBytes(UTF_8));
    damaged.add("pagestore-filters 1\nnights=2\ntags=a\n".getBytes(UTF_8));
    damaged.add("pagestore-filters 1\nnights=\0\0\n".getBytes(UTF_8));
    damaged.add("pagestore-filters 1\ntags=søl\n".getBytes(ISO_8859_1));
    damaged.add("pagestore-filters 1\nnights=2\n".getBytes(UTF_16));
    damaged.add(("pagestore-filters 1\n" + "x".repeat(2 << 20) + "\n").getBytes(UTF_8));

    FileStorage storage = new FileStorage(directory);
    for (int i = 0; i < damaged.size(); i++) {
      Files.write(directory.resolve(FILE), damaged.get(i));
      assertThat(assertThrows(IOException.class, () -> storage.read("Ada/trip")))
          .hasMessageThat()
          .endsWith(FILE + ".unreadable-" + (i + 1) + ".");
      assertThat(storage.read("Ada/trip")).isEmpty();
    }
    for (int i = 0; i < damaged.size(); i++) {
      byte[] kept = Files.readAllBytes(directory.resolve(FILE + ".unreadable-" + (i + 1)));
      assertThat(kept).isEqualTo(damaged.get(i));
    }
  }

  @Test
  void keepingAsideMovesTheFileIfThereIsOne() throws IOException {
    FileStorage storage = new FileStorage(directory);
    storage.write("Ada/trip", "nights=many");
    storage.keepAside("Ada/trip");
    storage.keepAside("Ada/trip");
    assertThat(namesIn(directory)).containsExactly(FILE + ".unreadable-1");
  }

  @Test
  void whatCouldNotBeReadBackIsNotWritten() throws IOException {
    FileStorage storage = new FileStorage(directory);
    storage.write("trip", "old");
    for (String query : List.of("a\nb", "a\n", "\uD800", "x".repeat(1 << 20))) {
      assertThrows(IOException.class, () -> storage.write("trip", query));
    }
    assertThat(storage.read("trip")).hasValue("old");
  }

  @Test
  void aDiskThatFillsInMidWriteLeavesTheOldFileAndNoOther() throws IOException {
    try (FileSystem small =
        Jimfs.newFileSystem(Configuration.unix().toBuilder().setMaxSize(32 * 1024).build())) {
      FileStorage storage = new FileStorage(small.getPath("/saved"));
      storage.write("Ada/trip", "old");

      assertThrows(IOException.class, () -> storage.write("Ada/trip", "x".repeat(100_000)));
      assertThat(storage.read("Ada/trip")).hasValue("old");
      assertThat(namesIn(small.getPath("/saved"))).containsExactly(FILE);
    }
  }

  /** Writes long queries of one letter each, until it is killed. */
  static final class Writer {
    static final int LENGTH = 900_000;

    public static void main(String[] args) throws IOException {
      FileStorage storage = new FileStorage(Path.of(args[0]));
      for (int i = 0; i < 10_000; i++) {
        storage.write("trip", Character.toString('a' + i % 26).repeat(LENGTH));
      }
    }
  }

  @Test
  @Timeout(300)
  void aProcessKilledInMidWriteLeavesAWholeQuery() throws Exception {
    FileStorage storage = new FileStorage(directory);
    storage.write("trip", "z".repeat(Writer.LENGTH));
    // A temporary file that outlives the process proves that the kill came in mid-write.
    for (int kills = 0; kills < 30 && namesIn(directory).size() == 1; kills++) {
      String before = storage.read("trip").orElseThrow();
      Process writer =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-cp",
                  System.getProperty("java.class.path"),
                  Writer.class.getName(),
                  directory.toString())
              .start();
      try {
        while (writer.isAlive() && storage.read("trip").orElseThrow().equals(before)) {
          Thread.onSpinWait();
        }
        while (writer.isAlive() && namesIn(directory).size() == 1) {
          Thread.onSpinWait();
        }
      } finally {
        writer.destroyForcibly().waitFor();
      }
      String after = storage.read("trip").orElseThrow();
      assertWithMessage("one letter throughout")
          .that(after.equals(after.substring(0, 1).repeat(Writer.LENGTH)))
          .isTrue();
    }
    assertThat(namesIn(directory).stream().filter(name -> name.endsWith(".tmp")).count())
        .isEqualTo(1);
    storage.write("trip", "next");
    assertThat(storage.read("trip")).hasValue("next");
  }

  @Test
  void twoWritersOfOneKeyNeverMixTheirQueries() throws IOException {
    FileStorage storage = new FileStorage(directory);
    List<String> queries = List.of("a".repeat(20_000), "b");
    storage.write("trip", "b");
    var other = CompletableFuture.supplyAsync(() -> writeAndRead(queries.get(0)));
    assertThat(queries).containsAtLeastElementsIn(writeAndRead("b"));
    assertThat(queries).containsAtLeastElementsIn(other.join());
    assertThat(namesIn(directory)).hasSize(1);
  }

  private Set<String> writeAndRead(String query) {
    Set<String> seen = new HashSet<>();
    FileStorage storage = new FileStorage(directory);
    try {
      for (int i = 0; i < 30; i++) {
        storage.write("trip", query);
        seen.add(storage.read("trip").orElseThrow());
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return seen;
  }

  @Test
  void anInterruptedThreadWritesAndReadsAndStaysInterrupted() throws IOException {
    FileStorage storage = new FileStorage(directory);
    Thread.currentThread().interrupt();
    try {
      storage.write("trip", "nights=2");
      assertThat(storage.read("trip")).hasValue("nights=2");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void oldTemporaryFilesAreSweptButNotFreshOnesNorAnybodyElses() throws IOException {
    FileTime old = FileTime.from(Instant.now().minus(Duration.ofHours(2)));
    List<String> kept = List.of("notes.tmp", FILE + ".unreadable-1", FILE);
    for (String name : kept) {
      Files.setLastModifiedTime(Files.writeString(directory.resolve(name), "x"), old);
    }
    Files.setLastModifiedTime(Files.writeString(directory.resolve(FILE + ".1.tmp"), "x"), old);
    Files.writeString(directory.resolve(FILE + ".2.tmp"), "x");

    assertThat(new FileStorage(directory).read("another user")).isEmpty();
    assertThat(namesIn(directory))
        .containsExactly("notes.tmp", FILE + ".unreadable-1", FILE, FILE + ".2.tmp");
  }
}

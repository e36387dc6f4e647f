package dev.pagestore.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.CharBuffer;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps each query in a file of its own. A write goes to a temporary file, which is forced to disk
 * and renamed, so a reader in any process finds the old query or the new one, also after a kill.
 * The temporary files that kills leave are deleted once they are an hour old.
 *
 * <p>A file that is damaged, or of another version of the format, is renamed to end in {@code
 * .unreadable-1} (or the next free number), and the read fails with a message that says so.
 */
public final class FileStorage implements FilterStorage {
  private static final String HEADER = "pagestore-filters 1";

  /** The last line break shows that the file is whole. Editors may add the mark and the returns. */
  private static final Pattern FORMAT =
      Pattern.compile("\uFEFF?" + HEADER + "\r?\n([^\\p{Cntrl}\uFFFD]*+)[\r\n]*\n");

  private static final int MAX_BYTES = 1 << 20;
  private static final int LONGEST_HINT = 40;

  /** No write takes this long, so an older temporary file is one that a killed process left. */
  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

  private static final Pattern TEMPORARY =
      Pattern.compile("\\w*+-\\p{XDigit}{32}\\.filters\\..*\\.tmp");

  private final Path directory;
  private volatile Instant nextSweep = Instant.MIN;

  /**
   * Makes a storage.
   *
   * @param directory where the files are; the first write creates it
   */
  public FileStorage(Path directory) {
    this.directory = requireNonNull(directory, "The directory is null.");
  }

  @Override
  public Optional<String> read(String key) throws IOException {
    Path file = fileOf(key);
    sweep();
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (NoSuchFileException neverWritten) {
      return Optional.empty();
    }
    Matcher content = contentOf(bytes);
    if (!content.matches()) {
      throw new IOException(
          file + " is no whole \"" + HEADER + "\" file. It is kept as " + moveAside(file) + ".");
    }
    return Optional.of(content.group(1));
  }

  private static Matcher contentOf(byte[] bytes) {
    return FORMAT.matcher(bytes.length > MAX_BYTES ? "" : new String(bytes, UTF_8));
  }

  @Override
  public void write(String key, String query) throws IOException {
    Path file = fileOf(key);
    byte[] bytes = (HEADER + "\n" + query + "\n").getBytes(UTF_8);
    Matcher content = contentOf(bytes);
    if (!content.matches() || !content.group(1).equals(query)) {
      throw new IOException(file + " takes one line of text, of less than 1 MiB.");
    }
    // On some JDKs, creating a directory fails if it is there as a symbolic link.
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    sweep();
    Path temporary = Files.createTempFile(directory, file.getFileName() + ".", ".tmp");
    try {
      // Unlike a channel, the stream is not closed if the thread is interrupted.
      try (OutputStream out =
          Files.newOutputStream(temporary, StandardOpenOption.WRITE, StandardOpenOption.SYNC)) {
        out.write(bytes);
      }
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Lists the directory once an hour at most, since it may have a file for each of many users. */
  private void sweep() {
    Instant now = Instant.now();
    if (now.isBefore(nextSweep) || !Files.isDirectory(directory)) {
      return;
    }
    nextSweep = now.plus(ABANDONED_AFTER);
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, "*.tmp")) {
      for (Path file : files) {
        if (TEMPORARY.matcher(file.getFileName().toString()).matches()) {
          deleteIfOlder(file, now.minus(ABANDONED_AFTER));
        }
      }
    } catch (IOException | DirectoryIteratorException unlisted) {
      // Tidying is no reason to fail a read or a write, and is tried again later.
    }
  }

  private static void deleteIfOlder(Path file, Instant limit) {
    try {
      if (Files.getLastModifiedTime(file).toInstant().isBefore(limit)) {
        Files.delete(file);
      }
    } catch (IOException goneOrNotOurs) {
      // Another process has swept it, or it is another account's. The rest can still go.
    }
  }

  @Override
  public void keepAside(String key) throws IOException {
    Path file = fileOf(key);
    if (!Files.notExists(file)) {
      moveAside(file);
    }
  }

  private static Path moveAside(Path file) throws IOException {
    for (int number = 1; ; number++) {
      try {
        return Files.move(file, file.resolveSibling(file.getFileName() + ".unreadable-" + number));
      } catch (FileAlreadyExistsException taken) {
        // That one is from an earlier time, and stays too.
      }
    }
  }

  /** The hash tells keys apart on any file system; the hint before it is for people. */
  private Path fileOf(String key) throws IOException {
    MessageDigest hash;
    try {
      hash = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException everyJdkHasIt) {
      throw new IllegalStateException(everyJdkHasIt);
    }
    // Unlike getBytes, the encoder refuses half a surrogate pair, which would share another's file.
    hash.update(UTF_8.newEncoder().encode(CharBuffer.wrap(key)));
    String hint = key.replaceAll("[^A-Za-z0-9]", "_").toLowerCase(Locale.ROOT);
    return directory.resolve(
        hint.substring(0, Math.min(hint.length(), LONGEST_HINT))
            + "-"
            + HexFormat.of().formatHex(hash.digest(), 0, 16)
            + ".filters");
  }
}

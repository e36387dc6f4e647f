package dev.pagestore.web.internal.http;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditionTest {
  @TempDir Path folder;

  private Optional<String> edition(String script, String other, String besides) throws IOException {
    Path jar = Files.createTempFile(folder, "web", ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("ours/app.js"));
      out.write(script.getBytes(UTF_8));
      out.putNextEntry(new JarEntry("Other.class"));
      out.write(other.getBytes(UTF_8));
    }
    return Edition.of(URI.create("jar:" + jar.toUri() + "!/ours/app.js").toURL(), "ours/", besides);
  }

  @Test
  void itChangesWithTheFilesAndWithNothingElseInTheJar() throws IOException {
    String first = edition("a", "a", "1").orElseThrow();

    assertThat(edition("a", "b", "1")).hasValue(first);
    assertThat(edition("b", "a", "1").orElseThrow()).isNotEqualTo(first);
    assertThat(edition("a", "a", "2").orElseThrow()).isNotEqualTo(first);
  }

  @Test
  void filesInAFolderHaveNone() throws IOException {
    Path script = Files.writeString(folder.resolve("app.js"), "a");

    assertThat(Edition.of(script.toUri().toURL(), "", "")).isEmpty();
  }
}

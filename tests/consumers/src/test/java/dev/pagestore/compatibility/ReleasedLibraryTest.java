package dev.pagestore.compatibility;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.pagestore.processor.PagestoreProcessor;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A library of the release's time has no companions, and its stores have no checks. */
class ReleasedLibraryTest {
  @TempDir Path folder;

  @Test
  void todaysPagesExtendItsBaseClassAndTodaysManifestsListItsPages() throws Exception {
    Classes library =
        Release.released()
            .compile(Path.of("src/it/library/src/main/java"), folder.resolve("library"))
            .on(Release.TODAY.runtime());
    Classes program =
        Classes.compile(
            Path.of("src/it/on-library/src/main/java"),
            folder.resolve("program"),
            List.of(new PagestoreProcessor()),
            library);

    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                program.all().stream().map(Path::toString).collect(joining(File.pathSeparator)),
                "shop.Main")
            .redirectErrorStream(true)
            .start();

    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8).lines().toList())
        .containsExactly("top 3 in the north", "valid: false", "stock in the south")
        .inOrder();
    assertThat(java.waitFor()).isEqualTo(0);
  }
}

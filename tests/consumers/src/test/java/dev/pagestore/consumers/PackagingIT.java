package dev.pagestore.consumers;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What gets installed, and what the jars hold. */
class PackagingIT {
  @Test
  void theProcessorBringsNoClassThatCouldClashWithAnotherProcessors() throws IOException {
    List<String> classes =
        entries(Jars.PROCESSOR).stream().filter(name -> name.endsWith(".class")).toList();
    assertThat(classes).contains("dev/pagestore/processor/shaded/javapoet/ClassName.class");
    assertThat(classes.stream().filter(name -> !name.startsWith("dev/pagestore/processor/")))
        .isEmpty();
  }

  @Test
  void theProcessorIsDeclaredIsolatingUnderTheNameThatCompilersLoad() throws IOException {
    String name = text("META-INF/services/javax.annotation.processing.Processor");
    assertThat(text("META-INF/gradle/incremental.annotation.processors"))
        .isEqualTo(name + ",isolating");
  }

  @Test
  void theRuntimeCarriesNoMavenDescriptor() throws IOException {
    assertThat(entries(Jars.RUNTIME)).doesNotContain("META-INF/maven/");
  }

  @Test
  void onlyTheLibrariesAreInstalled() throws IOException {
    var modules =
        Pattern.compile("<module>(.+)</module>")
            .matcher(Files.readString(Jars.CHECKOUT.resolve("pom.xml")));
    List<String> installed = new ArrayList<>();
    while (modules.find()) {
      String pom = Files.readString(Jars.CHECKOUT.resolve(modules.group(1)).resolve("pom.xml"));
      if (!pom.contains("<maven.install.skip>true<")) {
        installed.add(modules.group(1));
      }
    }
    assertThat(installed).containsExactly("runtime", "processor", "web", "spring-boot-starter");
  }

  private static List<String> entries(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private static String text(String entry) throws IOException {
    try (ZipFile zip = new ZipFile(Jars.PROCESSOR.toFile())) {
      byte[] bytes = zip.getInputStream(zip.getEntry(entry)).readAllBytes();
      return new String(bytes, UTF_8).strip();
    }
  }
}

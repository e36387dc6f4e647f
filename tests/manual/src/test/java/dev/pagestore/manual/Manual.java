package dev.pagestore.manual;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README and the pages under docs/ of a checkout, and what is wrong with them. */
final class Manual {
  /** Its examples are wrong on purpose, and the processor's tests compile them. */
  private static final String ERRORS = "docs/errors.md";

  /** A module's own sources, the consumer builds' and the processor's golden files. */
  private static final Pattern COMPILED =
      Pattern.compile("(.+?)/src/(?:main/java|test/java|it|test/resources/golden)/.+\\.java");

  private final Path root;

  Manual(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  /** The pages, as paths from the root. */
  List<String> pages() throws IOException {
    List<String> pages = new ArrayList<>();
    if (Files.exists(root.resolve("README.md"))) {
      pages.add("README.md");
    }
    if (Files.exists(root.resolve("docs"))) {
      try (Stream<Path> files = Files.list(root.resolve("docs"))) {
        files
            .map(file -> "docs/" + file.getFileName())
            .filter(name -> name.endsWith(".md"))
            .sorted()
            .forEach(pages::add);
      }
    }
    return pages;
  }

  List<String> blockProblems(String page) throws IOException {
    List<String> problems = new ArrayList<>();
    for (MarkdownPage.Block block : MarkdownPage.read(root.resolve(page)).blocks()) {
      if (block.source().isPresent() || (isJava(block) && !page.equals(ERRORS))) {
        problem(block).ifPresent(text -> problems.add(page + ":" + block.line() + ": " + text));
      }
    }
    return problems;
  }

  List<String> linkProblems(String page) throws IOException {
    List<String> problems = new ArrayList<>();
    Path file = root.resolve(page);
    for (MarkdownPage.Reference link : MarkdownPage.read(file).references()) {
      problem(file, link.target())
          .ifPresent(
              text -> problems.add(page + ":" + link.line() + ": " + link.target() + " " + text));
    }
    return problems;
  }

  private Optional<String> problem(MarkdownPage.Block block) throws IOException {
    if (block.source().isEmpty()) {
      return Optional.of("put <!-- from: path/from/the/root/File.java --> above this block");
    }
    String source = block.source().get();
    Path file = root.resolve(source).normalize();
    if (!file.startsWith(root) || !Files.isRegularFile(file)) {
      return Optional.of(source + " is no file of the project");
    }
    if (isJava(block) && !isCompiled(source)) {
      return Optional.of(source + " is not compiled by the build");
    }
    return Excerpt.mismatch(block.code(), Files.readString(file))
        .map(text -> "in " + source + ", " + text);
  }

  private Optional<String> problem(Path page, String target) throws IOException {
    URI uri;
    try {
      uri = new URI(target);
    } catch (URISyntaxException e) {
      return Optional.of("is malformed: " + e.getReason());
    }
    if (uri.isAbsolute() || uri.getAuthority() != null) {
      return Optional.empty();
    }
    Path file = uri.getPath().isEmpty() ? page : page.resolveSibling(uri.getPath()).normalize();
    if (!file.startsWith(root) || !Files.exists(file)) {
      return Optional.of("is no file of the project");
    }
    if (uri.getFragment() != null
        && file.toString().endsWith(".md")
        && !MarkdownPage.read(file).anchors().contains(uri.getFragment())) {
      return Optional.of("names no heading");
    }
    return Optional.empty();
  }

  private boolean isCompiled(String source) throws IOException {
    var path = COMPILED.matcher(source);
    return path.matches()
        && Files.readString(root.resolve("pom.xml"))
            .contains("<module>" + path.group(1) + "</module>");
  }

  private static boolean isJava(MarkdownPage.Block block) {
    return block.language().equals("java");
  }
}

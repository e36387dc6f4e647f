package dev.pagestore.start;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a page of the manual says under one heading. */
record Section(String text) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```$");

  /** A block below a paragraph that starts with the name of a file. */
  private static final Pattern FILE =
      Pattern.compile(
          "\\n\\n`([\\w/]+\\.[\\w.]+)`(?:.+\\n)+\\n(?:<!--.*\\n)?```\\w+\\n((?s:.*?))```");

  static Section of(String page, String heading) throws IOException {
    String all = Files.readString(Machine.CHECKOUT.resolve(page));
    var section =
        Pattern.compile("(?ms)^#+ " + Pattern.quote(heading) + "$(.*?)(?=^##|\\z)").matcher(all);
    assertWithMessage("%s has the heading %s", page, heading).that(section.find()).isTrue();
    return new Section(section.group(1));
  }

  /** The first code block in that language. */
  String block(String language) {
    return BLOCK
        .matcher(text)
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(block -> block.group(2))
        .findFirst()
        .orElseThrow(() -> new AssertionError("There is no " + language + " block in:" + text));
  }

  /** Makes the files that the section shows. Others may have port 8080, so any free one serves. */
  void writeFilesTo(Path folder) throws IOException {
    List<MatchResult> files = FILE.matcher(text).results().toList();
    assertWithMessage("the files in:%s", text).that(files).isNotEmpty();
    for (MatchResult shown : files) {
      Path file = folder.resolve(shown.group(1));
      Files.createDirectories(file.getParent());
      Files.writeString(file, shown.group(2).replace(".port(8080)", ".port(0)"));
    }
  }
}

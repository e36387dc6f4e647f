package dev.pagestore.processor.read;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;

/**
 * An author's doc comment as plain text. Its links and markup would not survive the move to another
 * class.
 */
record Comment(String description, Map<String, String> parameters) {
  private static final Comment NONE = new Comment("", Map.of());
  private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^\\s*(?=@\\w)");
  private static final Pattern PARAMETER = Pattern.compile("(?s)@param\\s+(\\S+)\\s+(.*)");
  private static final Pattern MARKUP =
      Pattern.compile("\\{@\\w+\\s*#?((?:[^{}]++|\\{[^{}]*+\\})*+)\\}|</?[a-zA-Z][^<>]*>");
  private static final Pattern SPACE = Pattern.compile("\\s+");

  /**
   * Reads a comment only from the page's own file. Any other file may be a class file in the next
   * build, and the store must come out the same.
   */
  static Comment of(Element element, Scope scope) {
    String text =
        Round.topLevel(element).equals(Round.topLevel(scope.origin()))
            ? scope.round().tracker.sources().comment(element)
            : null;
    if (text == null) {
      return NONE;
    }
    String description = "";
    Map<String, String> parameters = new HashMap<>();
    for (String block : BLOCK_TAG.split(text, -1)) {
      Matcher parameter = PARAMETER.matcher(block);
      if (parameter.matches()) {
        parameters.put(parameter.group(1), plain(parameter.group(2)));
      } else if (!block.startsWith("@") && description.isEmpty()) {
        description = plain(block);
      }
    }
    return new Comment(description, parameters);
  }

  String parameter(String name) {
    return parameters.getOrDefault(name, "");
  }

  private static String plain(String javadoc) {
    String text = MARKUP.matcher(javadoc).replaceAll(markup -> markup.group(1) == null ? "" : "$1");
    return SPACE
        .matcher(text)
        .replaceAll(" ")
        .strip()
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
  }
}

package dev.pagestore.processor.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;

/** Keeps users' text from being read as code, markup or escapes. */
final class Escapes {
  private Escapes() {}

  /**
   * A string literal in ASCII, since JavaPoet would break the line at any of Unicode's line ends.
   */
  static String literal(String text) {
    StringBuilder literal = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"' -> literal.append("\\\"");
        case '\n' -> literal.append("\\n");
        case '\t' -> literal.append("\\t");
        // Compilers disagree on a Unicode escape straight after a doubled backslash.
        case '\\' ->
            literal.append(i + 1 < text.length() && text.charAt(i + 1) > '~' ? "\\134" : "\\\\");
        default -> {
          if (c >= ' ' && c <= '~') {
            literal.append(c);
          } else {
            literal.append(String.format(Locale.ROOT, c < ' ' ? "\\%03o" : "\\u%04x", (int) c));
          }
        }
      }
    }
    return literal.append('"').toString();
  }

  /** Source in ASCII, so that it compiles to the same text whatever the build's encoding. */
  static String ascii(String source) {
    // Nearly every source is, and the JDK finds that out far faster than a loop.
    if (source.getBytes(UTF_8).length == source.length()) {
      return source;
    }
    StringBuilder ascii = new StringBuilder();
    int copied = 0;
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c > '~') {
        ascii.append(source, copied, i).append(String.format(Locale.ROOT, "\\u%04x", (int) c));
        copied = i + 1;
      }
    }
    return ascii.append(source, copied, source.length()).toString();
  }

  /** Text for a doc comment, in ASCII and on one line. */
  static String javadoc(String text) {
    StringBuilder html = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '&' -> html.append("&amp;");
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        case '@', '{', '}', '*', '\\' -> html.append("&#").append(c).append(';');
        default -> {
          if (Character.isISOControl(c)) {
            html.append(' ');
          } else if (c <= '~') {
            html.append((char) c);
          } else {
            boolean printable =
                Character.isDefined(c) && Character.getType(c) != Character.SURROGATE;
            html.append("&#").append(printable ? c : 0xFFFD).append(';');
          }
        }
      }
    }
    return html.toString();
  }
}

package dev.pagestore.internal.text;

import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The percent-encoding of links. */
final class FormEncoding {
  private FormEncoding() {}

  static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  /**
   * Null if the escapes are not UTF-8. As in browsers, a percent sign that starts no escape stands
   * for itself; the JDK's decoder throws on that, and hides broken UTF-8.
   */
  static @Nullable String decode(String text) {
    StringBuilder decoded = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      if (!isEscape(text, at)) {
        char c = text.charAt(at++);
        decoded.append(c == '+' ? ' ' : c);
        continue;
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      for (; isEscape(text, at); at += 3) {
        bytes.write(HexFormat.fromHexDigits(text, at + 1, at + 3));
      }
      try {
        decoded.append(
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.toByteArray())));
      } catch (CharacterCodingException notUtf8) {
        return null;
      }
    }
    return decoded.toString();
  }

  private static boolean isEscape(String text, int at) {
    return at + 2 < text.length()
        && text.charAt(at) == '%'
        && HexFormat.isHexDigit(text.charAt(at + 1))
        && HexFormat.isHexDigit(text.charAt(at + 2));
  }
}

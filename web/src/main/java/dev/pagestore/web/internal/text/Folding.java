package dev.pagestore.web.internal.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text without its letter case and accents, as a search compares it. */
public final class Folding {
  private static final Pattern ACCENTS = Pattern.compile("\\p{InCombiningDiacriticalMarks}+");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  private Folding() {}

  public static String fold(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        String bare =
            ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
        // By way of upper case, "ß" meets "ss" and the Turkish dotless i meets "i".
        return bare.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT).replace('ς', 'σ');
      }
    }
    return text.toLowerCase(Locale.ROOT);
  }

  /** The folded words of a search. Past the first few, more would only cost time. */
  public static List<String> words(String search) {
    return Arrays.stream(SPACES.split(fold(search)))
        .filter(word -> !word.isEmpty())
        .distinct()
        .limit(10)
        .toList();
  }
}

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

  /** Whether a text, once folded, has a folded word. ASCII is not copied for that. */
  public static boolean contains(String text, String word) {
    int last = text.length() - word.length();
    for (int start = 0; start < text.length(); start++) {
      if (text.charAt(start) > 127) {
        return fold(text).contains(word);
      } else if (start <= last && hasAt(text, start, word)) {
        return true;
      }
    }
    return word.isEmpty();
  }

  private static boolean hasAt(String text, int start, String word) {
    for (int i = 0; i < word.length(); i++) {
      char c = text.charAt(start + i);
      if (c > 127 || (c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c) != word.charAt(i)) {
        return false;
      }
    }
    return true;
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

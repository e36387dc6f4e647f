package dev.pagestore.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that was probably meant. */
public final class Names {
  private static final int MOST_LISTED = 20;

  private Names() {}

  /** A sentence that gives the nearest of the known names or, if none is near, lists them. */
  public static String suggest(@Nullable String given, List<String> known) {
    if (known.isEmpty()) {
      return "There are none.";
    }
    String typed = String.valueOf(given).toLowerCase(Locale.ROOT);
    String nearest = null;
    int least = Math.max(2, typed.length() / 3) + 1;
    for (String name : known) {
      if (Math.abs(name.length() - typed.length()) < least) {
        int distance = distance(typed, name.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          nearest = name;
        }
      }
    }
    return nearest == null ? "There are " + list(known) + "." : "Did you mean \"" + nearest + "\"?";
  }

  public static String list(List<String> names) {
    return names.size() <= MOST_LISTED
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_LISTED)) + ", ...";
  }

  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}

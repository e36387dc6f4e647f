package dev.pagestore.processor.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Phrases that many messages share. */
public final class Wording {
  private static final int LONGEST_QUOTE = 80;
  private static final int LONGEST_LIST = 12;

  private Wording() {}

  /** Quotes a user's text on one line, cut short if it is long. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    int next = 0;
    for (int shown = 0; shown < LONGEST_QUOTE && next < text.length(); shown++) {
      int c = text.codePointAt(next);
      next += Character.charCount(c);
      if (Character.isISOControl(c)) {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", c));
      } else {
        quoted.appendCodePoint(c);
      }
    }
    return quoted.append(next < text.length() ? "...\"" : "\"").toString();
  }

  /** Gives "a, b and c", or the first dozen and a count of the rest. */
  public static String list(List<String> items, String conjunction) {
    int size = items.size();
    if (size < 2) {
      return String.join("", items);
    }
    int shown = Math.min(size - 1, LONGEST_LIST);
    String last = shown == size - 1 ? items.get(shown) : (size - shown) + " more";
    return String.join(", ", items.subList(0, shown)) + " " + conjunction + " " + last;
  }

  /** Suggests the nearest name if one is near, or else lists them all, or else gives the mend. */
  public static String suggest(String wrong, List<String> names, String mendIfNone) {
    if (names.isEmpty()) {
      return mendIfNone;
    }
    return nearest(wrong, names)
        .map(name -> "Did you mean " + quote(name) + "?")
        .orElseGet(() -> "Use " + list(names.stream().map(Wording::quote).toList(), "or") + ".");
  }

  /** The name that a slip of the fingers could have turned into {@code wrong}. */
  public static Optional<String> nearest(String wrong, List<String> names) {
    String nearest = null;
    int least = Math.max(1, wrong.length() / 3) + 1;
    for (String name : names) {
      if (Math.abs(name.length() - wrong.length()) < least && name.length() <= LONGEST_QUOTE) {
        int distance = distance(wrong.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          nearest = name;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}

package dev.pagestore.manual;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Compares a code block with the file that it quotes, indentation and blank lines aside. */
final class Excerpt {
  private static final Set<String> GAPS = Set.of("// ...", "<!-- ... -->", "# ...");

  private Excerpt() {}

  /** Says where the block departs from the file, if it does. */
  static Optional<String> mismatch(String block, String file) {
    List<List<String>> runs = runs(lines(block));
    if (runs.isEmpty()) {
      return Optional.of("the block quotes nothing");
    }
    List<String> rest = lines(file);
    for (List<String> run : runs) {
      int start = Collections.indexOfSubList(rest, run);
      if (start < 0) {
        return Optional.of(firstDeparture(run, rest));
      }
      rest = rest.subList(start + run.size(), rest.size());
    }
    return Optional.empty();
  }

  private static String firstDeparture(List<String> run, List<String> rest) {
    int found = 0;
    while (Collections.indexOfSubList(rest, run.subList(0, found + 1)) >= 0) {
      found++;
    }
    return found == 0
        ? "`%s` is missing or out of order".formatted(run.get(0))
        : "`%s` does not follow `%s`".formatted(run.get(found), run.get(found - 1));
  }

  private static List<List<String>> runs(List<String> lines) {
    List<List<String>> runs = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= lines.size(); end++) {
      if (end == lines.size() || GAPS.contains(lines.get(end))) {
        if (end > start) {
          runs.add(lines.subList(start, end));
        }
        start = end + 1;
      }
    }
    return runs;
  }

  private static List<String> lines(String text) {
    return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }
}

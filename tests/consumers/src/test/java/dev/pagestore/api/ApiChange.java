package dev.pagestore.api;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Describes how two listings differ, breaks first. */
final class ApiChange {
  private ApiChange() {}

  static String describe(List<String> before, List<String> after) {
    Set<String> oldTypes = before.stream().map(ApiChange::owner).collect(toSet());
    List<String> added = without(after, before);
    List<String> demanded =
        added.stream()
            .filter(line -> oldTypes.contains(owner(line)) && line.matches(".* abstract .*\\(.*"))
            .toList();
    return section("BREAKS: removed or changed", "- ", without(before, after))
        + section("BREAKS: users must now supply", "+ ", demanded)
        + section("Added", "+ ", without(added, demanded));
  }

  private static List<String> without(List<String> lines, List<String> others) {
    Set<String> excluded = Set.copyOf(others);
    return lines.stream().filter(line -> !line.isEmpty() && !excluded.contains(line)).toList();
  }

  private static String owner(String line) {
    return line.split(": ", 2)[0];
  }

  private static String section(String title, String sign, List<String> lines) {
    return lines.isEmpty()
        ? ""
        : Stream.concat(Stream.of(title), lines.stream().map(line -> sign + line))
            .collect(joining("\n", "", "\n"));
  }
}

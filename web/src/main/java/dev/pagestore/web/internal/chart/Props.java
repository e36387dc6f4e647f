package dev.pagestore.web.internal.chart;

import dev.pagestore.web.internal.text.Mistake;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a chart's props, which the compiler has not checked if they came from {@code @Prop}. */
record Props(Map<String, String> all) {
  @Nullable String optional(String name) {
    String value = all.get(name);
    return value == null || value.isEmpty() ? null : value;
  }

  String text(String name) {
    return all.getOrDefault(name, "");
  }

  boolean flag(String name) {
    return text(name).equals("true");
  }

  List<String> list(String name) {
    String value = text(name);
    return value.isEmpty()
        ? List.of()
        : Arrays.stream(value.split(",", -1)).map(String::strip).toList();
  }

  int whole(String name, int fallback, int least, int greatest) {
    String value = text(name);
    if (value.isEmpty()) {
      return fallback;
    }
    try {
      int number = Integer.parseInt(value);
      if (number >= least && number <= greatest) {
        return number;
      }
    } catch (NumberFormatException notWhole) {
      // The same words serve.
    }
    throw new Mistake(
        "\""
            + name
            + "\" is "
            + value
            + ", but must be a whole number from "
            + least
            + " to "
            + greatest
            + ".");
  }
}

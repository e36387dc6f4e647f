package dev.pagestore.processor;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * A random page with hostile names and texts.
 *
 * @param texts the title, then each filter's label, prop, option labels and text default, then each
 *     chart's title and the caption of its widget
 * @param mutated whether it has a mistake planted in it
 */
record RandomPage(String source, List<String> texts, boolean mutated) {
  private static final List<String> KEYS =
      List.of(
          "value",
          "page",
          "store",
          "options",
          "engine",
          "p",
          "call",
          "v",
          "r",
          "java",
          "dev",
          "define",
          "filters",
          "snapshot",
          "id",
          "Id2",
          "$L",
          "a$b",
          "_x",
          "\u00e9t\u00e9",
          "\u540d\u524d",
          "\u0131",
          "\u00df",
          "record",
          "yield",
          "var",
          "String",
          "DEFINITION",
          "builder",
          "\ud835\udc65");
  private static final List<String> FRAGMENTS =
      List.of(
          "$L",
          "$",
          "%s",
          "*/",
          "/*",
          "/**",
          "<b>",
          "</p>",
          "&amp;",
          "&",
          "@link",
          "{@code",
          "}",
          "{",
          "\"",
          "'",
          "\n",
          "\r",
          "\t",
          "\\",
          "\\u",
          "\\u000a",
          "\0",
          "\u007f",
          "\u0085",
          "\u2028",
          "\ud83d\ude00",
          "\u00e9",
          " ",
          ". ",
          "x",
          "@joined",
          "<error>",
          "a long run of ordinary words");
  private static final Map<String, String> TYPES =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("boolean", "true"),
              Map.entry("int", "-007"),
              Map.entry("Long", "9223372036854775807"),
              Map.entry("double", "1.5e3"),
              Map.entry("BigDecimal", "0.10"),
              Map.entry("UUID", "123E4567-e89b-12d3-a456-426614174000"),
              Map.entry("LocalDate", "2024-02-29"),
              Map.entry("LocalTime", "23:59:59.5"),
              Map.entry("LocalDateTime", "2024-01-31T00:00"),
              Map.entry("Instant", "2024-01-31T14:30:00Z"),
              Map.entry("YearMonth", "2024-12"),
              Map.entry("Year", "0999"),
              Map.entry("List<DayOfWeek>", "FRIDAY"),
              Map.entry("Range<Long>", "-9223372036854775808..-1"),
              Map.entry("Range<Double>", "..1.5e3"),
              Map.entry("List<Range<BigDecimal>>", "0.10..0.1"),
              Map.entry("DateRange", "last-999-days"),
              Map.entry("Set<DateRange>", "2024-02-29.."),
              Map.entry("Set<Integer>", "0")));

  /** Each replaces the first match of a pattern, and leaves valid Java. */
  private static final List<Map.Entry<String, String>> MUTATIONS =
      List.of(
          Map.entry("@Page\\(", "@Page(key = \"no key\", "),
          Map.entry("@Page\\(", "@Page(routePath = \"/\", "),
          Map.entry("@Page\\(", "@Page(state = Object.class, "),
          Map.entry("public class", "public abstract class"),
          Map.entry("public record Filters\\(", "private record Filters("),
          Map.entry("record Filters\\(", "record Filters(int bare, "),
          Map.entry("record Filters\\(", "record Filters(@Filter(label = \"x\") Object thing, "),
          Map.entry("record Filters\\(", "record Filters(@Filter(label = \"x\") List<?> things, "),
          Map.entry(
              "record Filters\\(",
              "record Filters(@Filter(label = \"x\", defaultValue = \"x\") int bad, "),
          Map.entry("record State\\(", "record State(int twin, long Twin, "),
          Map.entry("record State\\(", "record State(String filterKeys, "),
          Map.entry("record State\\(", "record State(HashSet<String> set, "),
          Map.entry("record Charts\\(", "record Charts(@Chart(title = \"x\") long size, "),
          Map.entry("@AfterSet\\(\"", "@AfterSet(\"no such "),
          Map.entry("record Filters\\(", "record Filters(@FilterGroup Row rows, "),
          Map.entry("record Group\\(", "record Group(@FilterGroup Filters outer, "),
          Map.entry(
              "record Group\\(",
              "record Group(@Filter(label = \"x\", defaultValue = \"2..1\") Range<Long> back, "),
          Map.entry("static boolean valid", "boolean valid"),
          Map.entry("@Plot\\(x = \"", "@Plot(x = \"no such "),
          Map.entry("@Plot\\(", "@Plot(onClick = \"no such\", "),
          Map.entry("@Chart\\(", "@Chart(component = \"bar\", "),
          Map.entry("@Action", "@LoadSource void none() {} @Action"),
          Map.entry(
              "@Action",
              "@LoadSource int up(int down) { return 0; } @Computed int down(int up) { return 0; } @Action"),
          Map.entry("void hook\\(", "private void hook("),
          Map.entry("void hook\\(", "void hook(Thread stray, "),
          Map.entry("@LoadData", "@LoadData Charts again() { return null; } @LoadData"),
          Map.entry("@Action", "@Action void close(PageStore store) {} @Action"),
          Map.entry("@Action", "@Computed int loop(int loop) { return loop; } @Action"));

  static RandomPage next(Random random) {
    List<String> keys = new ArrayList<>(KEYS);
    Collections.shuffle(keys, random);
    Deque<String> free = new ArrayDeque<>(keys);
    List<String> texts = new ArrayList<>();
    String title = text(random, texts);

    List<String> filters = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    String watched = free.peek();
    for (int i = random.nextInt(4); i >= 0; i--) {
      String annotation =
          "@Filter(label = %s, props = @Prop(name = \"n\", value = %s)"
              .formatted(text(random, texts), text(random, texts));
      String type = random.nextBoolean() ? "String" : pick(random, List.copyOf(TYPES.keySet()));
      String label = text(random, texts);
      String value = type.equals("String") ? text(random, texts) : literal(TYPES.get(type));
      parameters.add(type + " " + free.pop());
      filters.add(
          "%s, options = @Option(key = %s, label = %s), defaultValue = %s, strict = %s) %s"
              .formatted(
                  annotation,
                  value,
                  label,
                  value,
                  random.nextBoolean(),
                  parameters.get(parameters.size() - 1)));
    }
    // Some neighbouring filters, if any, move into a group, which keeps their order.
    int start = random.nextInt(filters.size());
    List<String> moved = filters.subList(start, start + random.nextInt(filters.size() - start + 1));
    String group = "";
    if (!moved.isEmpty()) {
      String first = parameters.get(start);
      group =
          "public record Group(%s) { @ValidatorFor(\"%s\") static boolean valid(%s, Group own) { return true; } }"
              .formatted(String.join(",\n", moved), first.substring(first.indexOf(' ') + 1), first);
      parameters.add("Group " + free.pop());
      moved.clear();
      moved.add(
          "@FilterGroup(shared = %s) %s"
              .formatted(random.nextBoolean(), parameters.get(parameters.size() - 1)));
    }
    String column = pick(random, KEYS);
    String chart =
        "@Chart(title = %s) @Plot(x = \"%s\", caption = %s) List<Row> %s"
            .formatted(text(random, texts), column, text(random, texts), free.pop());
    String rows = free.pop();
    String state = free.pop();
    String source =
        """
        import dev.pagestore.ranges.*;
        @Page(title = %s) public class Sales {
          @WidgetType("plot") @interface Plot {
            @WidgetType.Column String x(); String caption(); @WidgetType.FilterKey String onClick() default "";
          }
          %s
          public record Row(String %s) {}
          public record Filters(%s) {}
          public record Charts(%s) {}
          public record State(int %s) {}
          @LoadSource List<Row> %s(%s, int twice) { return null; }
          @LoadData Charts load(List<Row> %s) { return null; }
          @AfterSet("%s") void hook(SalesStore store) {}
          @Computed int twice(int %s) { return 2; }
          @Action %s void act(SalesStore own, String %s) {}
        }"""
            .formatted(
                title,
                group,
                column,
                String.join(",\n", filters),
                chart,
                state,
                rows,
                String.join(", ", parameters),
                rows,
                watched,
                state,
                random.nextBoolean() ? "static" : "",
                pick(random, KEYS));

    int mutations = random.nextBoolean() ? 0 : 1 + random.nextInt(2);
    List<Map.Entry<String, String>> shuffled = new ArrayList<>(MUTATIONS);
    Collections.shuffle(shuffled, random);
    String mutated = source;
    for (Map.Entry<String, String> mutation : shuffled.subList(0, mutations)) {
      mutated = mutated.replaceFirst(mutation.getKey(), mutation.getValue());
    }
    return new RandomPage(mutated, texts, !mutated.equals(source));
  }

  private static String text(Random random, List<String> texts) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(6); i >= 0 || text.toString().isBlank(); i--) {
      text.append(pick(random, FRAGMENTS));
    }
    texts.add(text.toString());
    return literal(text.toString());
  }

  /** In octal escapes, so as to share nothing with the processor's own escaping. */
  private static String literal(String text) {
    return text.chars()
        .mapToObj(c -> c < 256 ? String.format(Locale.ROOT, "\\%03o", c) : Character.toString(c))
        .collect(joining("", "\"", "\""));
  }

  private static String pick(Random random, List<String> items) {
    return items.get(random.nextInt(items.size()));
  }
}

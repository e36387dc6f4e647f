package dev.pagestore.web.internal.filter;

import dev.pagestore.FilterHandle;
import dev.pagestore.FilterOption;
import dev.pagestore.web.internal.text.Folding;
import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of a filter's options, less the hidden ones.
 *
 * @param total how many there are in all
 */
public record Choices(List<Item> items, int total) {
  /** How many a browser gets at a time. */
  static final int STRETCH = 200;

  /**
   * One option.
   *
   * @param text its key as a link spells it
   */
  public record Item(String text, String label, boolean disabled) {}

  /** The options whose labels have every word of the search; first those that start with it. */
  static <K> Choices of(FilterHandle<?, K> filter, String search, int offset, int limit) {
    List<String> words = Folding.words(search);
    String start = String.join(" ", words);
    List<FilterOption<K>> found = new ArrayList<>();
    List<FilterOption<K>> inside = new ArrayList<>();
    for (FilterOption<K> option : filter.options()) {
      if (option.hidden()) {
        continue;
      }
      String label = words.isEmpty() ? "" : Folding.fold(option.label());
      if (label.startsWith(start)) {
        found.add(option);
      } else if (words.stream().allMatch(label::contains)) {
        inside.add(option);
      }
    }
    found.addAll(inside);
    List<Item> items =
        found.stream()
            .skip(offset)
            .limit(limit)
            .map(option -> new Item(filter.textOf(option.key()), option.label(), option.disabled()))
            .toList();
    return new Choices(items, found.size());
  }
}

package dev.pagestore.tests.links;

import dev.pagestore.PageStore;
import dev.pagestore.QueryProblem;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Manifest;
import dev.pagestore.annotations.Page;
import java.time.LocalDate;
import java.util.List;

/** The page that {@code version-1.tsv} was recorded on, so its filters must stay as they are. */
@Page(key = "linked", title = "Linked")
class LinkedPage {
  @Manifest(LinkedPage.class)
  interface Site {}

  record Filters(
      @Filter(
              label = "Text",
              defaultValue = "hi",
              formerly = {"search", "s[]"})
          String q,
      @Filter(label = "Tags", defaultValue = "sea") List<String> tags,
      @Filter(label = "Count", defaultValue = "7") int count,
      @Filter(label = "Year", defaultValue = "2024") Integer year,
      @Filter(label = "Day") LocalDate day,
      @Filter(label = "One") String sortBy,
      @Filter(label = "Other") String sortby,
      @Filter(label = "Private", inUrl = false) String note) {}

  /** All that opening a link comes to, on one line. */
  static String outcome(PageStore store, String link) {
    List<QueryProblem> problems = store.applyQuery(link);
    return (show(store.getFilterKeys().stream().map(store::getFilter).toList()) + " " + problems)
        .replace("\n", "\\n")
        .replace("\0", "\\0");
  }

  private static String show(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(LinkedPage::show).toList().toString();
    }
    return value instanceof String ? "\"" + value + "\"" : String.valueOf(value);
  }
}

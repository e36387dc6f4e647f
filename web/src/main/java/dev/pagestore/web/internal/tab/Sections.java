package dev.pagestore.web.internal.tab;

import dev.pagestore.ChartDefinition;
import dev.pagestore.PageDefinition;
import dev.pagestore.PageStore;
import dev.pagestore.web.internal.chart.CardLayout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tabs that a page's charts are sorted into. */
final class Sections {
  private Sections() {}

  static List<String> of(PageDefinition page) {
    return page.charts().stream()
        .map(CardLayout::sectionOf)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** Lets only the shown charts load. Returns the section: the first, if there is no such one. */
  static String show(PageStore store, @Nullable String wanted) {
    List<String> names = of(store.getPageDefinition());
    if (names.isEmpty()) {
      return "";
    }
    String section = wanted != null && names.contains(wanted) ? wanted : names.get(0);
    for (ChartDefinition chart : store.getPageDefinition().charts()) {
      store.chart(chart.key()).setActive(shows(section, chart));
    }
    return section;
  }

  static boolean shows(String section, ChartDefinition chart) {
    String own = CardLayout.sectionOf(chart);
    return own.isEmpty() || own.equals(section);
  }
}

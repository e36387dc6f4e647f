package dev.pagestore.web.internal.tab;

import dev.pagestore.FilterDefinition;
import dev.pagestore.PageDefinition;
import dev.pagestore.PageStore;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.routing.Router;
import dev.pagestore.web.internal.text.Link;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/** Makes the links to an open page. */
final class Addresses {
  private final PageStore store;
  private final String firstSection;
  private final List<String> notInUrl;
  private final boolean hasDateRange;

  Addresses(PageStore store) {
    PageDefinition page = store.getPageDefinition();
    this.store = store;
    this.firstSection = Sections.of(page).stream().findFirst().orElse("");
    this.notInUrl =
        page.filters().stream()
            .filter(filter -> !filter.isInUrl())
            .map(FilterDefinition::key)
            .toList();
    this.hasDateRange =
        page.filters().stream().anyMatch(filter -> filter.valueType() == DateRange.class);
  }

  /** The page with its filters as they are now. */
  Link current(Router router) {
    String routed = router.link();
    return new Link(
        store.getPageDefinition().routePath(), routed.substring(routed.indexOf('?') + 1));
  }

  String ofPage(Link current, String section) {
    return (section.equals(firstSection) ? current : current.with(Link.SECTION, section)).address();
  }

  /**
   * The query of a download. That starts from new stores, so there is none if the charts may rest
   * on something that a link leaves out: a filter that is not in the URL.
   */
  Optional<String> ofCsv(Link current, ZoneId zone) {
    if (notInUrl.stream().anyMatch(store::isFilterDirty)) {
      return Optional.empty();
    }
    return (hasDateRange ? current.with(Link.ZONE, zone.getId()) : current).requestQuery();
  }
}

package dev.pagestore.web.internal.tab;

import dev.pagestore.FilterDefinition;
import dev.pagestore.PageDefinition;
import dev.pagestore.PageStore;
import dev.pagestore.ranges.DateRange;
import dev.pagestore.routing.Router;
import dev.pagestore.web.internal.text.Link;
import java.time.ZoneId;
import java.util.Optional;

/** The links to the open page as it is now. */
final class Addresses {
  private final PageStore store;
  private final PageDefinition page;
  private final Link link;

  Addresses(PageStore store, Router router) {
    this.store = store;
    this.page = store.getPageDefinition();
    String routed = router.link();
    this.link = new Link(page.routePath(), routed.substring(routed.indexOf('?') + 1));
  }

  String ofPage(String section) {
    boolean first = section.isEmpty() || section.equals(Sections.of(page).get(0));
    return (first ? link : link.with(Link.SECTION, section)).address();
  }

  /**
   * The query of a download. That starts from new stores, so there is none if the charts may rest
   * on something that a link leaves out: a filter that is not in the URL.
   */
  Optional<String> ofCsv(ZoneId zone) {

    boolean relative = false;
    for (FilterDefinition filter : page.filters()) {
      if (!filter.isInUrl() && store.isFilterDirty(filter.key())) {
        return Optional.empty();
      }
      relative |= filter.valueType() == DateRange.class;
    }
    return (relative ? link.with(Link.ZONE, zone.getId()) : link).requestQuery();
  }
}

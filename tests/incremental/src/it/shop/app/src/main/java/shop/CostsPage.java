package shop;

import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.Page;

@Page(title = "Costs", key = Keys.COSTS)
class CostsPage {
  /**
   * @param year the year in which the bills were paid
   */
  record Filters(@Filter(label = "Year", defaultValue = "2024") int year) {}

  @Action
  void rewind(CostsPageStore store) {
    store.setYearFilter(2000);
  }
}

package shop;

import dev.pagestore.PageStore;
import dev.pagestore.annotations.Action;
import dev.pagestore.annotations.Page;

@Page(title = "Staff", filters = Common.class)
class StaffPage implements Rostered {
  @Override
  public String heading(String text) {
    return text;
  }

  /**
   * Starts afresh.
   *
   * @param reason why
   */
  @Action
  void forget(PageStore store, String reason) {
    store.reset();
  }
}

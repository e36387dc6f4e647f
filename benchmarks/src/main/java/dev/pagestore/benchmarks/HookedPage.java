package dev.pagestore.benchmarks;

import dev.pagestore.annotations.AfterSet;
import dev.pagestore.annotations.Page;

/** {@link NarrowPage}'s filters, the last of them with a hook that does nothing. */
@Page(title = "A hook", filters = NarrowPage.Filters.class)
final class HookedPage {
  @AfterSet("f9")
  void heard() {}
}

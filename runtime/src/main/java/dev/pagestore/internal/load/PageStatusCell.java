package dev.pagestore.internal.load;

import dev.pagestore.internal.change.Draft;
import dev.pagestore.internal.store.Frame;
import dev.pagestore.internal.store.NewsCell;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds a part of how the loading of a whole page stands. */
final class PageStatusCell<T> extends NewsCell<@Nullable T> {
  private final String page;
  private final boolean onlyPresenceCounts;

  PageStatusCell(Frame frame, boolean onlyPresenceCounts) {
    super(frame.owner, null);
    this.page = frame.page.key;
    this.onlyPresenceCounts = onlyPresenceCounts;
  }

  @Override
  protected boolean isNews(Draft last) {
    return onlyPresenceCounts
        ? (last.committed() == null) != (last.value == null)
        : last.committed() != last.value;
  }

  @Override
  protected void describe(Draft last, Aspect aspect, Set<String> keys) {
    if (aspect == Aspect.PAGE_STATUS) {
      keys.add(page);
    }
  }
}

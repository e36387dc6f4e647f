package dev.pagestore.internal.load;

import dev.pagestore.internal.change.Draft;
import dev.pagestore.internal.change.Owner;
import dev.pagestore.internal.definition.Loader;
import dev.pagestore.internal.store.NewsCell;
import java.util.Set;

/** Holds one loader's progress. */
final class ProgressCell extends NewsCell<Progress> {
  private final Loader loader;

  ProgressCell(Owner owner, Loader loader) {
    super(owner, Progress.NONE);
    this.loader = loader;
  }

  @Override
  protected boolean isNews(Draft last) {
    return !loader.targets.isEmpty()
        && last.committed() instanceof Progress before
        && last.value instanceof Progress now
        && (before.isBusy() != now.isBusy() || before.error() != now.error());
  }

  @Override
  protected void describe(Draft last, Aspect aspect, Set<String> keys) {
    if (aspect == Aspect.STATUS) {
      loader.targets.forEach(target -> keys.add(target.name));
    }
  }
}

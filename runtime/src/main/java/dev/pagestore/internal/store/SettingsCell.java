package dev.pagestore.internal.store;

import dev.pagestore.internal.change.Draft;
import dev.pagestore.internal.change.Owner;
import dev.pagestore.internal.definition.FilterSettings;
import dev.pagestore.internal.definition.Key;
import java.util.Set;

/** One filter's label, options and declared default in one store. */
final class SettingsCell extends NewsCell<FilterSettings> {
  private final Key filter;

  SettingsCell(Owner owner, Key filter, FilterSettings initial) {
    super(owner, initial);
    this.filter = filter;
  }

  @Override
  protected boolean isLasting() {
    return true;
  }

  @Override
  protected boolean isNews(Draft last) {
    return differs(last, Aspect.LABEL) || differs(last, Aspect.OPTIONS);
  }

  @Override
  protected void describe(Draft last, Aspect aspect, Set<String> keys) {
    if (differs(last, aspect)) {
      keys.add(filter.name);
    }
  }

  private static boolean differs(Draft last, Aspect aspect) {
    return last.committed() instanceof FilterSettings before
        && last.value instanceof FilterSettings now
        && switch (aspect) {
          case LABEL -> !before.label().equals(now.label());
          case OPTIONS ->
              before.options() != now.options() && !before.options().all.equals(now.options().all);
          case VALUE, STATUS, PAGE_STATUS -> false;
        };
  }
}

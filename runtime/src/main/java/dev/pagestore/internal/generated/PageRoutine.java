package dev.pagestore.internal.generated;

import dev.pagestore.internal.definition.Routine;
import dev.pagestore.spi.PageHook;
import dev.pagestore.spi.PageMethod;

/** A method of the page, as generated code calls it. */
public record PageRoutine(PageMethod<Object> method) implements Routine {
  @SuppressWarnings("unchecked") // It is only ever given its own page.
  static PageRoutine of(PageMethod<?> method) {
    return new PageRoutine((PageMethod<Object>) method);
  }

  /** A hook of the page, as generated code calls it. */
  public record Hook(PageHook<Object> hook) implements Routine {
    @SuppressWarnings("unchecked") // It is only ever given its own page.
    static Hook of(PageHook<?> hook) {
      return new Hook((PageHook<Object>) hook);
    }
  }
}

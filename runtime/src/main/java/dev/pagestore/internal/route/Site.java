package dev.pagestore.internal.route;

import dev.pagestore.internal.definition.Blueprint;
import dev.pagestore.internal.definition.Routine;
import dev.pagestore.internal.page.StoreParts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pages that a navigator moves between.
 *
 * @param <R> a place, as users know it
 */
public interface Site<R> {
  /**
   * What a guard decided.
   *
   * @param redirect where to go instead; null to stay
   */
  record Refusal(@Nullable String redirect) {}

  List<Blueprint> pages();

  /** A page's store, made if need be. */
  StoreParts open(Blueprint page);

  /** The latest store of a page that has been visited. It may be closed. */
  StoreParts visited(Blueprint page);

  /** Null is the place before the first navigation. */
  R routeOf(@Nullable Place place);

  /** Runs a guard. Null lets the visitor in. */
  @Nullable Refusal ask(StoreParts store, Routine guard, R to, R from) throws Throwable;
}

package dev.pagestore.sample.pages;

import static dev.pagestore.sample.data.Attribute.AIRPORT;
import static dev.pagestore.sample.data.Attribute.STATE;

import dev.pagestore.RequestCache;
import dev.pagestore.annotations.OptionsFor;
import dev.pagestore.sample.data.Selection;
import dev.pagestore.sample.data.StrikeRepository;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What every page with a {@link Scope} needs: the repository, and the options of its filters. */
abstract class ScopedPage {
  final StrikeRepository strikes;

  ScopedPage(StrikeRepository strikes) {
    this.strikes = strikes;
  }

  @OptionsFor("state")
  List<String> states(RequestCache cache) {
    return cache.get("states", () -> strikes.values(STATE, Selection.ALL));
  }

  /** Taking {@code state} is all that makes one list follow the other. */
  @OptionsFor("airport")
  List<String> airports(@Nullable String state, RequestCache cache) {
    Selection inState = Selection.ALL.where(STATE, state);
    return cache.get(List.of("airports", inState), () -> strikes.values(AIRPORT, inState));
  }
}

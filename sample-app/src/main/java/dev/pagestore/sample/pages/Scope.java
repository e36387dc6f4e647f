package dev.pagestore.sample.pages;

import static dev.pagestore.sample.data.Attribute.AIRPORT;
import static dev.pagestore.sample.data.Attribute.STATE;

import dev.pagestore.annotations.Filter;
import dev.pagestore.annotations.ValidatorFor;
import dev.pagestore.sample.data.Selection;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where and when: the filters that follow a visitor from page to page. An empty {@code
 * defaultValue} is no choice, which here means all.
 */
public record Scope(
    @Filter(
            label = "State",
            defaultValue = {})
        @Nullable String state,
    @Filter(
            label = "Airport",
            defaultValue = {})
        @Nullable String airport,
    @Filter(label = "From") @Nullable LocalDate from,
    @Filter(label = "To") @Nullable LocalDate to) {

  @ValidatorFor("to")
  static Optional<String> inOrder(@Nullable LocalDate from, @Nullable LocalDate to) {
    return from != null && to != null && to.isBefore(from)
        ? Optional.of("The range ends before it starts.")
        : Optional.empty();
  }

  Selection strikes() {
    return Selection.ALL.where(STATE, state).where(AIRPORT, airport).between(from, to);
  }
}
